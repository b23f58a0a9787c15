import type { CatalogOptions } from '@x/catalog';
import type { MessageSyntax } from '@x/message-format';
import { type Command, Option } from 'commander';

/** What `addReadingOptions` gives an action. */
export interface ReadingFlags {
  readonly syntax: MessageSyntax;
  readonly spring?: boolean;
  readonly encoding?: string;
}

/** What `addCatalogOptions` gives an action. */
export interface CatalogFlags extends ReadingFlags, Pick<CatalogOptions, 'tags' | 'baseLocale' | 'exclude' | 'off'> {
  readonly customType?: readonly string[];
}

/** How files and patterns are read. */
export function addReadingOptions(command: Command): Command {
  return command
    .addOption(new Option('--syntax <name>', 'the syntax of messages').choices(['java', 'icu']).default('java'))
    .option('--spring', 'leave a message without arguments untouched, as Spring does')
    .option('--encoding <name>', 'the encoding of the files (default: UTF-8, or else Windows-1252)');
}

/** The options that `check` and `compile` share. */
export function addCatalogOptions(command: Command): Command {
  return addReadingOptions(command)
    .option('--tags', 'with --syntax icu, read <b>…</b> as a tag')
    .option('--base-locale <locale>', 'the locale of the base files (default: en)')
    .option('--custom-type <names>', 'format types of your own, separated by commas', collect)
    .option('--exclude <names>', 'files and folders to pass over, separated by commas; * is any text', collect)
    .option('--off <rules>', 'rules to switch off, separated by commas', collect);
}

export function toCatalogOptions(flags: CatalogFlags): CatalogOptions {
  const { syntax, tags, spring, baseLocale, encoding, customType, exclude, off } = flags;
  return { syntax, tags, rawWithoutArguments: spring, baseLocale, encoding, customTypes: customType, exclude, off };
}

/** Lets an option be given many times. */
function collect(list: string, earlier: readonly string[] = []): string[] {
  return [...earlier, ...list.split(',').flatMap((item) => item.trim() || [])];
}
