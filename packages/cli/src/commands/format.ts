import { builtInTypes, frameOf, printable } from '@x/catalog/internal';
import { TimeZone } from '@x/date-format';
import { PatternError } from '@x/format';
import { choiceType, compileMessage, type MessageOptions, type MessageSyntax, parseMessage } from '@x/message-format';
import { compileIcuMessage, parseIcuMessage } from '@x/message-format/icu';
import { addReadingOptions, type ReadingFlags } from '../catalog-options.js';
import type { AddCommand } from '../command.js';
import { readArguments } from '../format/arguments.js';
import { openBundle } from '../format/bundle.js';
import { UsageError } from '../mistake.js';
import type { Output } from '../terminal.js';

interface Flags extends ReadingFlags {
  readonly bundle?: string;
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
    .argument('[arguments...]', 'text, numbers, ISO dates or lists with commas; name=value in ICU syntax')
    .option('--bundle <path>', 'a bundle, such as i18n/Messages')
    .option('--locale <locale>', "such as pt-BR or pt_BR (default: the host's)")
    .option('--zone <id>', "a time zone such as Europe/Paris (default: the host's)");
  addReadingOptions(command)
    .addHelpText('after', EXAMPLES)
    .action((pattern: string, words: string[], flags: Flags) =>
      stdout.write(`${format(pattern, words, flags, stderr)}\n`),
    );
};

function format(patternOrKey: string, words: readonly string[], flags: Flags, stderr: Output): string {
  checkPlace(flags);
  const bundle = flags.bundle === undefined ? undefined : openBundle(flags.bundle, flags, stderr);
  const pattern = bundle?.getString(patternOrKey) ?? patternOrKey;
  if (flags.spring && words.length === 0) return pattern;

  const locale = bundle?.getRequestedLocale() ?? flags.locale;
  try {
    return formatPattern(pattern, words, flags.syntax === 'icu' ? 'icu' : 'java', { locale, timeZone: flags.zone });
  } catch (error) {
    if (!(error instanceof PatternError)) throw error;
    const frame = frameOf(error.pattern.replace(/[\r\n]/g, ' '), error.offset, error.offset + 1);
    throw new UsageError(`${printable(error.reason)}\n${frame.replace(/^/gm, '    ')}`);
  }
}

/** The libraries would format any odd locale as the root, and look at the zone only for a date. */
function checkPlace({ locale, zone }: Flags): void {
  if (locale && !/^[a-z]{2,3}([-_][\w#-]*)?$/i.test(locale)) {
    throw new UsageError(`--locale must be a tag such as de or pt-BR, but is ${JSON.stringify(locale)}`);
  }
  if (zone !== undefined) TimeZone.getTimeZone(zone);
}

function formatPattern(
  pattern: string,
  words: readonly string[],
  syntax: MessageSyntax,
  place: Pick<MessageOptions, 'locale'> & { readonly timeZone: string | undefined },
): string {
  const options = { ...place, types: builtInTypes(syntax) };
  if (syntax === 'icu') {
    const args = readArguments(words, parseIcuMessage(pattern), place.timeZone);
    return compileIcuMessage(pattern, options)(Object.fromEntries(args));
  }
  const args = readArguments(words, parseMessage(pattern), place.timeZone);
  return compileMessage(pattern, { ...options, types: { ...options.types, choice: choiceType } })([...args.values()]);
}
