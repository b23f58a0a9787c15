import type { LocaleRecord } from '@x/locale';
import { InvalidArgumentError, Option } from 'commander';
import type { AddCommand, Context } from './command.js';
import { UsageError } from '../terminal/mistake.js';
import type { SnapshotRequest } from '../snapshot/take-snapshot.js';

interface SnapshotOptions extends SnapshotRequest {
  readonly all?: boolean;
  readonly out: string;
}

const DOMAINS = ['numbers', 'currencies', 'compact', 'dates', 'zones', 'lists', 'collation'];
const ERASE_LINE = '\r\x1b[K';

export const addSnapshot: AddCommand = (program, context) => {
  program
    .command('snapshot')
    .description("save a JVM's locale data, so that formats give the same text as that JVM")
    .addOption(
      new Option('--locales <a,b>', 'the locales to save, such as de-DE,pt-BR').argParser(list).conflicts('all'),
    )
    .option('--all', 'save every locale that the JVM has')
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
  const { checkDestination, writeSnapshot } = await import('../snapshot/snapshot-file.js');
  const { takeSnapshot } = await import('../snapshot/take-snapshot.js');
  checkDestination(options.out);

  const showProgress = (text: string): void => {
    if (stderr.isInteractive) stderr.write(ERASE_LINE + text);
  };
  const saved: LocaleRecord[] = [];
  let count = 0;
  try {
    showProgress('Starting Java');
    for await (const { locale, records, total } of takeSnapshot(options)) {
      saved.push(...records);
      count++;
      showProgress(`${count}/${total} ${locale}`);
    }
  } finally {
    showProgress('');
  }
  if (saved.length === 0) throw new UsageError(`This JVM has no data for --only ${options.only?.join(',')}.`);
  writeSnapshot(options.out, saved);
  stdout.write(`Saved ${count} ${count === 1 ? 'locale' : 'locales'} of ${saved[0]!.source} in ${options.out}\n`);
}
