import { previewMessage, printable } from '@x/catalog/internal';
import { TimeZone } from '@x/date-format';
import { dirname } from 'node:path';
import { readArguments } from '../format/arguments.js';
import { printFindings } from '../report/text.js';
import { UsageError } from '../terminal/mistake.js';
import type { Output } from '../terminal/terminal.js';
import { addReadingOptions, type ReadingFlags, resolveFlags } from './catalog-options.js';
import type { AddCommand } from './command.js';

interface Flags extends ReadingFlags {
  readonly bundle?: string;
  readonly data?: string;
  readonly locale?: string;
  readonly zone?: string;
}

const EXAMPLES = `
Examples:
  x-text format '{0} owes {1,number,currency}' Ana 1234.5 --locale de-DE
  x-text format '{0,time,short}' 2025-04-30T14:05Z --zone Asia/Tokyo
  x-text format --syntax icu '{n, plural, one {# file} other {# files}}' n=2
  x-text format --bundle i18n/Messages greeting Ana --locale fr`;

export const addFormat: AddCommand = (program, { stdout, stderr }) => {
  const command = program
    .command('format')
    .description('format one pattern, or one key of a bundle')
    .argument('<pattern>', 'a message pattern, or with --bundle a key')
    .argument('[arguments...]', 'text, numbers, ISO dates or lists with commas; name=value where arguments have names')
    .option('--bundle <path>', 'a bundle, such as i18n/Messages')
    .option('--data <source>', "the locale data: cldr, or a snapshot (default: the config's, or the host's Intl)")
    .option('--locale <locale>', "such as pt-BR or pt_BR (default: the host's)")
    .option('--zone <id>', "a time zone such as Europe/Paris (default: the host's)");
  addReadingOptions(command)
    .addHelpText('after', EXAMPLES)
    .action((pattern: string, words: string[], flags: Flags) =>
      stdout.write(`${format(pattern, words, flags, stderr)}\n`),
    );
};

function format(text: string, words: readonly string[], flags: Flags, stderr: Output): string {
  checkPlace(flags);
  const { bundle, locale, zone } = flags;
  const { options } = resolveFlags(flags, bundle && dirname(bundle));
  const { warnings, notice, outcome } = previewMessage(
    { text, bundle, locale, hasArguments: words.length > 0 },
    options,
  );
  printFindings(warnings, stderr);
  if (notice) stderr.write(`${printable(notice)}\n`);
  if ('reason' in outcome)
    throw new UsageError(`${printable(outcome.reason)}\n${outcome.frame.replace(/^/gm, '    ')}`);
  return outcome.format(readArguments(words, outcome, zone), zone);
}

/** The libraries would format any odd locale as the root, and look at the zone only for a date. */
function checkPlace({ locale, zone }: Flags): void {
  if (locale && !/^[a-z]{2,3}([-_][\w#-]*)?$/i.test(locale)) {
    throw new UsageError(`--locale must be a tag such as de or pt-BR, but is ${JSON.stringify(locale)}`);
  }
  if (zone !== undefined) TimeZone.getTimeZone(zone);
}
