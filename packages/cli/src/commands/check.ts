import {
  checkBundles,
  type CheckResult,
  type Finding,
  fixBundles,
  type FixOptions,
  type ResolvedConfig,
  RULES,
} from '@x/catalog';
import { compareWithBaseline, type Comparison, printable, writeBaseline } from '@x/catalog/internal';
import { Option } from 'commander';
import { existsSync } from 'node:fs';
import { printGithubCommands } from '../report/github.js';
import { describePassedOver } from '../report/passed-over.js';
import { toSarif } from '../report/sarif.js';
import { printFindings } from '../report/text.js';
import { UsageError } from '../terminal/mistake.js';
import type { Output } from '../terminal/terminal.js';
import { counted, fromHere, printJson } from '../terminal/wording.js';
import { addCatalogOptions, type CatalogFlags, resolveFlags, sourceOf } from './catalog-options.js';
import type { AddCommand, Context } from './command.js';

const FORMATS = ['text', 'json', 'github', 'sarif'] as const;

interface Flags extends CatalogFlags {
  readonly format: (typeof FORMATS)[number];
  readonly errorsOnly?: boolean;
  readonly fix?: boolean;
  readonly unsafeFixes?: boolean;
  readonly baseline?: string | false;
  readonly updateBaseline?: boolean;
}

export const addCheck: AddCommand = (program, context) => {
  const command = program
    .command('check')
    .description('find faults in bundles and their translations')
    .argument('[paths...]', "folders to search, or single files (default: the config's source)");
  addCatalogOptions(command)
    .option('--errors-only', 'report no warnings')
    .option('--fix', 'mend the findings that have one safe mend, and report the rest')
    .option('--unsafe-fixes', 'with --fix, also the mends that assume how a message is used')
    .option('--baseline <file>', 'let the findings in this file pass; the first run records them')
    .option('--no-baseline', "report the findings of the config's baseline too")
    .option('--update-baseline', 'record the present findings in the baseline')
    .addOption(new Option('--format <name>', 'the form of the report').choices(FORMATS).default('text'))
    .addHelpText('after', listRules)
    .action((paths: string[], flags: Flags) => check(paths, flags, context));
};

function check(given: readonly string[], flags: Flags, context: Context): void {
  const config = resolveFlags(flags, given[0]);
  const paths = given.length > 0 ? given : [sourceOf(config) ?? refuseNoPath()];
  const baseline = flags.baseline ?? config.baseline;
  if (flags.updateBaseline && !baseline) throw new UsageError('Name the file to update, with --baseline FILE.');
  if (flags.unsafeFixes && !flags.fix) throw new UsageError('--unsafe-fixes goes with --fix.');
  // Standard output must hold nothing but the document, if one is asked for.
  const notes = flags.format === 'json' || flags.format === 'sarif' ? context.stderr : context.stdout;

  const ofConfig = config.findings ?? [];
  // They may say why the source is not there.
  if (!paths.every((path) => existsSync(path))) printFindings(ofConfig, context.stderr);
  if (flags.fix) fix(paths, { ...config.options, unsafeFixes: flags.unsafeFixes }, notes, context);
  const checked = checkBundles(paths, config.options);
  const result = { ...checked, findings: [...ofConfig, ...checked.findings] };
  if (baseline) recordBaseline(result.findings, baseline, paths, flags, notes);
  const wanted = result.findings.filter(({ severity }) => severity === 'error' || !flags.errorsOnly);
  const comparison = compareWithBaseline(wanted, baseline || undefined);
  if (comparison.fresh.length > 0) context.reportFindings();

  report(result, comparison, flags, context.stdout);
  if (notes === context.stdout) notes.write(adviseOn(comparison.fresh, config, flags));
}

function refuseNoPath(): never {
  throw new UsageError('Name a folder or a file to check, or run x-text init to write a config.');
}

function fix(paths: readonly string[], options: FixOptions, notes: Output, { stderr }: Context): void {
  const { fixed, failed } = fixBundles(paths, options);
  for (const { file, reason } of failed) stderr.write(`${printable(`Cannot mend ${file}: ${reason}`)}\n`);
  const files = new Set(fixed.map(({ file }) => file));
  notes.write(`Mended ${counted(fixed.length, 'finding')} in ${counted(files.size, 'file')}\n`);
}

function recordBaseline(
  findings: readonly Finding[],
  file: string,
  paths: readonly string[],
  { updateBaseline }: Flags,
  notes: Output,
): void {
  if (!updateBaseline && existsSync(file)) return;
  // A misspelt or uncommitted baseline would let every run pass.
  if (!updateBaseline && process.env.CI) {
    throw new UsageError(`There is no baseline ${printable(file)}. In CI, only --update-baseline records one.`);
  }
  writeBaseline(findings, file, paths);
  notes.write(`Recorded ${counted(findings.length, 'finding')} in ${printable(fromHere(file))}\n`);
}

function report(result: CheckResult, { fresh: findings, known }: Comparison, flags: Flags, stdout: Output): void {
  const { files, bundles, passedOver } = result;
  const errors = findings.filter(({ severity }) => severity === 'error').length;
  const warnings = findings.length - errors;
  if (flags.format === 'sarif') return stdout.write(printJson(toSarif(findings)));
  if (flags.format === 'json')
    return stdout.write(printJson({ files, bundles, errors, warnings, findings, passedOver }));

  if (flags.format === 'github') stdout.write(printGithubCommands(findings));
  else printFindings(findings, stdout);
  const found = counted(errors, 'error') + (flags.errorsOnly ? '' : ` and ${counted(warnings, 'warning')}`);
  const besides = known > 0 ? `, besides ${counted(known, 'finding')} of the baseline` : '';
  stdout.write(describePassedOver(passedOver));
  stdout.write(`${found} in ${counted(files, 'file')} of ${counted(bundles, 'bundle')}${besides}\n`);
}

function adviseOn(findings: readonly Finding[], config: ResolvedConfig, flags: Flags): string {
  const lines: string[] = [];
  const losesApostrophes = findings.some(({ rule }) => rule === 'lost-apostrophe');
  if (losesApostrophes && flags.spring === undefined && !config.file) {
    lines.push('If Spring shows these messages, add --spring: it keeps the apostrophes of those without arguments.\n');
  }
  const fixable = findings.filter(({ isFixable }) => isFixable).length;
  if (fixable > 0 && !flags.fix) lines.push(`--fix mends ${counted(fixable, 'finding')}.\n`);
  const assuming = findings.filter(({ hasUnsafeFix }) => hasUnsafeFix).length;
  if (assuming > 0 && !flags.unsafeFixes) {
    lines.push(`--fix --unsafe-fixes mends ${counted(assuming, 'finding')}, assuming what each says.\n`);
  }
  return lines.join('');
}

function listRules(): string {
  const rows = Object.entries(RULES).map(
    ([name, rule]) => `  ${name.padEnd(23)}${rule.severity.padEnd(9)}${rule.summary}`,
  );
  return `\nRules:\n${rows.join('\n')}`;
}
