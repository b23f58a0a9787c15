import { InvalidArgumentError, Option } from 'commander';
import type { SnapshotRequest } from '../snapshot/take-snapshot.js';
import { UsageError } from '../terminal/mistake.js';
import { counted } from '../terminal/wording.js';
import type { AddCommand, Context } from './command.js';

interface SnapshotOptions extends SnapshotRequest {
  readonly all?: boolean;
  readonly out: string;
}

const DOMAINS = ['numbers', 'currencies', 'compact', 'dates', 'zones', 'lists', 'collation'];

export const addSnapshot: AddCommand = (program, context) => {
  program
    .command('snapshot')
    .description("save a JVM's locale data, so that formats give the same text as that JVM")
    .addOption(
      new Option('--locales <a,b>', 'the locales to save, such as de-DE,pt-BR').argParser(list).conflicts('all'),
    )
    .option('--all', 'save every locale that the JVM has')
    .option('--regions', 'also save the regions of those languages, each as what differs from its parent')
    .option('--allow-unknown', 'for a locale that the JVM cannot know, save the data that it falls back to')
    .option('--collation', "also save the JVM's sort order, for RuleBasedCollator")
    .option('--only <a,b>', `save only these domains, of ${DOMAINS.join(', ')}`, domainList)
    .option('--zones <id,id>', 'the time zones whose names to save (default: all)', list)
    .option('--java <path>', 'a JDK, 11 or later, or its java command (default: JAVA_HOME, then the PATH)')
    .requiredOption('--out <file>', 'the JSON file to write')
    .action((options: SnapshotOptions) => snapshot(options, context));
};

/** An option that is given twice adds to its list. */
function list(text: string, earlier: readonly string[] = []): string[] {
  const items = text.split(',').map((item) => item.trim());
  if (items.some((item) => /^(-|$)/.test(item))) throw new InvalidArgumentError('Expected names between commas.');
  return [...new Set([...earlier, ...items])];
}

function domainList(text: string, earlier?: readonly string[]): string[] {
  const domains = list(text, earlier);
  const unknown = domains.find((domain) => !DOMAINS.includes(domain));
  if (unknown) throw new InvalidArgumentError(`Expected some of ${DOMAINS.join(', ')}, but found ${unknown}.`);
  return domains;
}

async function snapshot(options: SnapshotOptions, { stdout, stderr }: Context): Promise<void> {
  if (!options.locales && !options.all) throw new UsageError('Say which locales to save, with --locales a,b or --all.');
  const { saveSnapshot } = await import('../snapshot/save-snapshot.js');
  const { locales, source } = await saveSnapshot(options, options.out, stderr);
  stdout.write(`Saved ${counted(locales, 'locale')} of ${source} in ${options.out}\n`);
}
