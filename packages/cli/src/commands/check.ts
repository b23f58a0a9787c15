import { checkBundles, RULES } from '@x/catalog';
import { counted } from '@x/catalog/internal';
import { Option } from 'commander';
import { addCatalogOptions, type CatalogFlags, toCatalogOptions } from '../catalog-options.js';
import type { AddCommand, Context } from '../command.js';
import { printFindings } from '../print-findings.js';

interface Flags extends CatalogFlags {
  readonly format: 'text' | 'json';
  readonly errorsOnly?: boolean;
}

export const addCheck: AddCommand = (program, context) => {
  const command = program
    .command('check')
    .description('find faults in bundles and their translations')
    .argument('<paths...>', 'folders to search, or single .properties files');
  addCatalogOptions(command)
    .option('--errors-only', 'report no warnings')
    .addOption(new Option('--format <name>', 'the form of the report').choices(['text', 'json']).default('text'))
    .addHelpText('after', listRules)
    .action((paths: string[], flags: Flags) => check(paths, flags, context));
};

function check(paths: readonly string[], flags: Flags, context: Context): void {
  const { files, bundles, ...result } = checkBundles(paths, toCatalogOptions(flags));
  const findings = result.findings.filter(({ severity }) => severity === 'error' || !flags.errorsOnly);
  const errors = findings.filter(({ severity }) => severity === 'error').length;
  const warnings = findings.length - errors;
  if (findings.length > 0) context.reportFindings();

  const { stdout } = context;
  if (flags.format === 'json') {
    stdout.write(`${JSON.stringify({ files, bundles, errors, warnings, findings }, null, 2)}\n`);
    return;
  }
  printFindings(findings, stdout);
  const found = flags.errorsOnly
    ? counted(errors, 'error')
    : `${counted(errors, 'error')} and ${counted(warnings, 'warning')}`;
  stdout.write(`${found} in ${counted(files, 'file')} of ${counted(bundles, 'bundle')}\n`);
  if (!flags.spring && findings.some(({ rule }) => rule === 'lost-apostrophe')) {
    stdout.write(
      'If Spring shows these messages, add --spring: it keeps the apostrophes of those without arguments.\n',
    );
  }
}

function listRules(): string {
  const rows = Object.entries(RULES).map(
    ([name, rule]) => `  ${name.padEnd(23)}${rule.severity.padEnd(9)}${rule.summary}`,
  );
  return `\nRules:\n${rows.join('\n')}`;
}
