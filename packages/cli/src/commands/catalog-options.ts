import { type CatalogOptions, type CatalogSyntax, resolveConfig, type ResolvedConfig } from '@x/catalog';
import { type Command, Option } from 'commander';
import { statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { fromHere } from '../terminal/wording.js';

/** What `addReadingOptions` gives an action. */
export interface ReadingFlags extends Pick<CatalogOptions, 'syntax' | 'placeholder' | 'encoding'> {
  readonly config?: string | false;
  readonly spring?: boolean;
}

/** What `addCatalogOptions` gives an action, and the flags of `compile`. Most have the name of their option. */
export interface CatalogFlags extends ReadingFlags, Pick<CatalogOptions, (typeof SAME_NAMES)[number]> {
  readonly customType?: readonly string[];
  readonly data?: string;
}

const SAME_NAMES = [
  'syntax',
  'placeholder',
  'encoding',
  'tags',
  'baseLocale',
  'exclude',
  'off',
  'keepGoing',
  'locales',
  'regions',
  'keys',
  'usedIn',
  'plainDates',
  'fields',
  'pseudoLocale',
] as const;
const SYNTAXES: readonly CatalogSyntax[] = ['java', 'icu', 'bean-validation', 'wicket', 'printf', 'nls', 'text'];

/** How files and patterns are read. No flag has a default here, which would win over the config file. */
export function addReadingOptions(command: Command): Command {
  return command
    .option('--config <file>', 'the config file (default: the nearest x-text.config.json)')
    .option('--no-config', 'read no config file')
    .addOption(new Option('--syntax <name>', 'the syntax of messages (default: java)').choices(SYNTAXES))
    .option('--placeholder <example>', 'with --syntax text, how an argument is written, such as %0 or {{name}}')
    .option('--spring', 'leave a message without arguments untouched, as Spring does')
    .option('--no-spring', 'read every message as a pattern')
    .option('--encoding <name>', 'the encoding of the files (default: UTF-8, or else Windows-1252)');
}

/** The options that `check` and `compile` share. */
export function addCatalogOptions(command: Command): Command {
  return addReadingOptions(command)
    .option('--tags', 'with --syntax icu, read <b>…</b> as a tag')
    .option('--base-locale <locale>', 'the locale of the base files (default: en)')
    .option('--custom-type <names>', 'format types of your own, separated by commas', collect)
    .option('--exclude <globs>', 'files and folders to pass over, separated by commas; * is any text', collect)
    .option('--off <rules>', 'rules to switch off, separated by commas', collect);
}

/**
 * The flags, laid over the config file in or above the current folder. Failing that, the file above `path` serves, so
 * that a project is read the same from outside it.
 */
export function resolveFlags(flags: CatalogFlags, path?: string): ResolvedConfig {
  const given = {
    ...Object.fromEntries(SAME_NAMES.map((name) => [name, flags[name]])),
    rawWithoutArguments: flags.spring,
    customTypes: flags.customType,
    config: flags.config,
    data: flags.data && flags.data !== 'cldr' ? resolve(flags.data) : flags.data,
  };
  const config = resolveConfig(given);
  const stats = config.file || path === undefined ? undefined : statSync(path, { throwIfNoEntry: false });
  if (!stats) return config;
  return resolveConfig(given, stats.isDirectory() ? path : dirname(path!));
}

/** The folder of the bundles, if there is a config file to say. */
export function sourceOf({ file, source }: ResolvedConfig): string | undefined {
  return file && fromHere(source ?? dirname(file));
}

/** Lets an option be given many times. A comma between braces belongs to its glob. */
export function collect(list: string, earlier: readonly string[] = []): string[] {
  return [...earlier, ...list.split(/,(?![^{]*\})/).flatMap((item) => item.trim() || [])];
}
