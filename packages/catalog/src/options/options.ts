import { checkBoolean, checkOptions, checkString, outOfRange, wrongType } from '@x/base';
import type { Locale, LocaleLike } from '@x/locale';
import { toLocale } from '@x/locale/internal';
import type { MessageSyntax } from '@x/message-format';
import { parseProperties } from '@x/resource-bundle';
import { resolve } from 'node:path';
import { withSlashes } from '../disk/paths.js';
import { type RuleName, RULES } from '../report/rules.js';
import { Sources } from '../usage/sources.js';
import { pathMatcherOf } from './globs.js';
import { keyChoiceOf } from './key-choice.js';
import { type Placeholder, toPlaceholder } from './placeholder.js';
import { type MarkupOptions, type SafeList, toSafeList } from './safe-list.js';

/** How the messages of a file are written. With `'text'` they are no patterns, but may have a `placeholder`. */
export type CatalogSyntax = MessageSyntax | 'bean-validation' | 'wicket' | 'printf' | 'nls' | 'text';

/** How a project writes its bundles. Checking, compiling and the plugin take the same options. */
export interface CatalogOptions {
  /** The default is `'java'`. */
  readonly syntax?: CatalogSyntax | undefined;
  /** In the syntax `'text'`, how an argument is written, shown with the index 0 or the word `name`: `%0`, `{{name}}`. */
  readonly placeholder?: string | undefined;
  /** In ICU's syntax, reads `<b>…</b>` as a tag. */
  readonly tags?: boolean | undefined;
  /** Spring's habit: where the base message has no placeholder, the text is no pattern and stays as it is. */
  readonly rawWithoutArguments?: boolean | undefined;
  /** The locale that the base files are written in. The default is `'en'`. */
  readonly baseLocale?: LocaleLike | undefined;
  /** As for `parseProperties`. */
  readonly encoding?: string | undefined;
  /** The names of format types of your own, which you pass as `types` when you load the messages. */
  readonly customTypes?: readonly string[] | undefined;
  /** Styles of your own, by type and name: with `{ date: { verbose: '::yMMMMEEEEd' } }`, write `{d,date,verbose}`. */
  readonly styles?: Readonly<Record<string, Readonly<Record<string, string>>>> | undefined;
  /** Files and folders to pass over: names, in which `*` stands for anything, or globs with a `/`. */
  readonly exclude?: readonly string[] | undefined;
  /** Groups of folders whose files of one base name are one bundle, which is named for the folder of its base file. */
  readonly classPath?: readonly (readonly string[])[] | undefined;
  /** Rules to switch off. */
  readonly off?: readonly RuleName[] | undefined;
  /** Compiles in spite of faults, each of which becomes a warning. */
  readonly keepGoing?: boolean | undefined;
  /** The locale data to build in: `'cldr'`, or the path of a snapshot. Without it, messages use the host's `Intl`. */
  readonly data?: string | undefined;
  /** The locales that the application offers. The default is those that have files. */
  readonly locales?: readonly LocaleLike[] | undefined;
  /** The regions of the offered languages that get their own numbers and dates: all that the data has, or those listed. */
  readonly regions?: boolean | readonly LocaleLike[] | undefined;
  /** The keys to compile. `*` stands for anything, and a leading `!` leaves keys out. */
  readonly keys?: readonly string[] | undefined;
  /** Globs of source files. Only the keys that occur in them are compiled, and those of `keys`. */
  readonly usedIn?: readonly string[] | undefined;
  /** With `false`, a plain `{0}` takes no date, and the code for dates is left out unless a message has `{0,date}`. */
  readonly plainDates?: boolean | undefined;
  /** With `data`, also builds in what the fields of `@x/react` need for formats that no message has. */
  readonly fields?: boolean | undefined;
  /** Also compiles `en-XA`, whose accented and lengthened text shows what is untranslated or clipped. */
  readonly pseudoLocale?: boolean | undefined;
  /** What `toHtml` and `toNodes` may render besides the safe list. */
  readonly markup?: MarkupOptions | undefined;
  /** Other options for some files. A later override wins over an earlier one. */
  readonly overrides?: readonly CatalogOverride[] | undefined;
  /** The folder that `data`, `classPath` and the globs start from. Without it, a glob may start in any folder. */
  readonly root?: string | undefined;
}

/** Options for the files that a glob matches. Its `off` and `customTypes` add to the project's. */
export interface CatalogOverride extends Omit<CatalogOptions, 'exclude' | 'classPath' | 'data' | 'overrides' | 'root'> {
  /** Globs of files, of folders, or of bundles (`i18n/Messages`). One without a `/` is a name in any folder. */
  readonly files: string | readonly string[];
}

/** The options, checked and with their defaults. `settingsFor` gives those of one file. */
export interface Settings {
  /** With Spring's habit a message may have another than its file: see `syntaxOf`. */
  readonly fileSyntax: CatalogSyntax;
  /** Only where the file's syntax is `'text'`. */
  readonly placeholder: Placeholder | undefined;
  readonly tags: boolean;
  readonly rawWithoutArguments: boolean;
  readonly baseLocale: Locale;
  readonly encoding: string | undefined;
  readonly customTypes: ReadonlySet<string>;
  readonly styles: Readonly<Record<string, Readonly<Record<string, string>>>>;
  readonly exclude: readonly string[];
  /** The paths are absolute. */
  readonly classPath: readonly (readonly string[])[];
  readonly off: ReadonlySet<string>;
  readonly keepGoing: boolean;
  /** `'cldr'`, or the absolute path of a snapshot. */
  readonly data: string | undefined;
  /** Language tags, without the pseudo-locale. */
  readonly locales: readonly string[] | undefined;
  /** A list has language tags. */
  readonly regions: boolean | readonly string[];
  readonly usedIn: readonly string[] | undefined;
  readonly sources: Sources;
  /** Whether a key is compiled. */
  readonly includesKey: (key: string) => boolean;
  /** Whether the types offer it. */
  readonly declaresKey: (key: string) => boolean;
  readonly plainDates: boolean;
  readonly fields: boolean;
  readonly pseudoLocale: boolean;
  readonly markup: SafeList;
  readonly overrides: readonly Override[];
  readonly root: string | undefined;
  /** What these settings were made from. */
  readonly options: CatalogOptions;
}

export interface Override {
  readonly matches: (path: string) => boolean;
  readonly options: CatalogOptions;
}

export const SYNTAXES: readonly CatalogSyntax[] = ['java', 'icu', 'bean-validation', 'wicket', 'printf', 'nls', 'text'];

export const PSEUDO_LOCALE = 'en-XA';

const LOCALE_SHAPE = /^[a-z]{2,3}([-_][\w#-]*)?$/i;

export function toSettings(options: CatalogOptions, sources?: Sources): Settings {
  const settings = toPlainSettings(options, sources);
  const overrides = toOverrides(options);
  const all = [options, ...overrides.map((override) => override.options)];
  const has = (syntax: CatalogSyntax): boolean => all.some((each) => each.syntax === syntax);
  if (options.tags && !has('icu')) throw outOfRange('syntax', '"icu" for tags', settings.fileSyntax);
  if (all.some(({ placeholder }) => placeholder !== undefined) && !has('text')) {
    throw outOfRange('syntax', '"text" for a placeholder', settings.fileSyntax);
  }
  return { ...settings, overrides };
}

/** Without the overrides. */
export function toPlainSettings(options: CatalogOptions, sources: Sources = new Sources()): Settings {
  checkOptions(options);
  const { syntax = 'java', baseLocale = 'en', encoding, data, root } = options;
  if (!SYNTAXES.includes(syntax)) throw outOfRange('syntax', `one of ${SYNTAXES.join(', ')}`, syntax);
  // The reader refuses an encoding that it does not know, whatever the input.
  parseProperties('', { encoding });
  if (root !== undefined) checkString('root', root);
  if (data !== undefined) checkString('data', data);
  if (data === '') throw outOfRange('data', '"cldr" or the path of a snapshot', data);
  const locales = options.locales === undefined ? undefined : toTags('locales', options.locales);
  const placeholder = options.placeholder === undefined ? undefined : toPlaceholder(options.placeholder);
  const keys = stringsOf('keys', options.keys);
  const usedIn = options.usedIn === undefined ? undefined : stringsOf('usedIn', options.usedIn);

  return {
    fileSyntax: syntax,
    placeholder: syntax === 'text' ? placeholder : undefined,
    tags: flagOf('tags', options.tags) && syntax === 'icu',
    rawWithoutArguments: flagOf('rawWithoutArguments', options.rawWithoutArguments),
    baseLocale: toLocale(baseLocale),
    encoding,
    customTypes: new Set(stringsOf('customTypes', options.customTypes).map((name) => name.toLowerCase())),
    styles: toStyles(options.styles),
    exclude: stringsOf('exclude', options.exclude),
    classPath: toClassPath(options.classPath, root),
    off: toRuleNames(options.off),
    keepGoing: flagOf('keepGoing', options.keepGoing),
    data: data === undefined || data === 'cldr' ? data : resolve(root ?? '', data),
    locales: locales?.filter((tag) => tag !== PSEUDO_LOCALE),
    regions: toRegions(options.regions),
    usedIn,
    sources,
    includesKey: keyChoiceOf(keys, usedIn && ((key) => sources.usageOf(usedIn, root).has(key))),
    declaresKey: keyChoiceOf(keys, usedIn && (() => true)),
    plainDates: options.plainDates === undefined || flagOf('plainDates', options.plainDates),
    fields: flagOf('fields', options.fields),
    pseudoLocale: flagOf('pseudoLocale', options.pseudoLocale) || locales?.includes(PSEUDO_LOCALE) === true,
    markup: toSafeList(options.markup),
    overrides: [],
    root,
    options,
  };
}

export function toOverrides({ overrides, root }: CatalogOptions): Override[] {
  return listOf('overrides', overrides).map((override) => toOverride(override, root));
}

function toOverride(override: unknown, root: string | undefined): Override {
  checkObject('Each item of overrides', override);
  const { files, ...options } = override as CatalogOverride;
  const globs = typeof files === 'string' ? [files] : stringsOf('In overrides, files', files ?? null);
  // Made only to be checked: an override that matches no file today must be right all the same.
  toPlainSettings(options);
  return { matches: pathMatcherOf(globs, root), options };
}

function toClassPath(classPath: unknown, root = ''): string[][] {
  const groups = listOf('classPath', classPath).map((group) =>
    stringsOf('Each group of classPath', group ?? null).map((folder) => resolve(root, withSlashes(folder))),
  );
  const folders = groups.flat();
  const repeated = folders.find((folder, index) => folders.indexOf(folder) < index);
  if (repeated !== undefined) throw outOfRange('Each folder of classPath', 'named once', repeated);
  return groups;
}

function toRuleNames(off: unknown): Set<string> {
  const names = new Set(stringsOf('off', off));
  for (const name of names) {
    if (Object.hasOwn(RULES, name)) continue;
    throw outOfRange('Each item of off', `one of ${Object.keys(RULES).join(', ')}`, name, 'UNKNOWN_RULE');
  }
  return names;
}

function toRegions(regions: unknown = false): Settings['regions'] {
  if (typeof regions === 'boolean') return regions;
  if (!Array.isArray(regions)) throw wrongType('regions', 'a boolean or an array', regions);
  return toTags('regions', regions);
}

function toTags(name: string, locales: unknown): string[] {
  const tags = listOf(name, locales).map((locale) => {
    // The formats would take any odd text for the root locale.
    if (typeof locale === 'string' && !LOCALE_SHAPE.test(locale)) {
      throw outOfRange(`Each item of ${name}`, 'a tag such as de or pt-BR', locale);
    }
    if (typeof locale !== 'string' && typeof locale !== 'object') {
      throw wrongType(`Each item of ${name}`, 'a string or a Locale', locale);
    }
    return toLocale(locale as LocaleLike).toLanguageTag();
  });
  if (tags.length === 0) throw outOfRange(`The length of ${name}`, 'at least 1', 0);
  return [...new Set(tags)];
}

function toStyles(styles: CatalogOptions['styles'] = {}): Settings['styles'] {
  checkObject('styles', styles);
  for (const [type, byName] of Object.entries(styles)) {
    checkObject(`styles.${type}`, byName);
    for (const [name, style] of Object.entries(byName)) checkString(`styles.${type}.${name}`, style);
  }
  return styles;
}

function checkObject(name: string, value: unknown): void {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) throw wrongType(name, 'an object', value);
}

function flagOf(name: string, value: unknown = false): boolean {
  checkBoolean(name, value);
  return value;
}

function listOf(name: string, list: unknown = []): readonly unknown[] {
  if (!Array.isArray(list)) throw wrongType(name, 'an array', list);
  return list;
}

export function stringsOf(name: string, list: unknown = []): readonly string[] {
  if (!Array.isArray(list)) throw wrongType(name, 'an array of strings', list);
  for (const item of list) checkString(`Each item of ${name}`, item);
  return list as string[];
}
