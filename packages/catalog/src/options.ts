import { checkBoolean, checkOptions, checkString, outOfRange, wrongType } from '@x/base';
import type { Locale, LocaleLike } from '@x/locale';
import { toLocale } from '@x/locale/internal';
import type { MessageSyntax } from '@x/message-format';
import { checkEncoding } from '@x/resource-bundle/internal';
import { type RuleName, RULES } from './rules.js';

/** How a project writes its bundles. Checking, compiling and the plugin take the same options. */
export interface CatalogOptions {
  /** The default is `'java'`. */
  readonly syntax?: MessageSyntax | undefined;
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
  /** Names of files and folders to pass over, in which `*` stands for anything. */
  readonly exclude?: readonly string[] | undefined;
  /** Rules to switch off. */
  readonly off?: readonly RuleName[] | undefined;
}

/** The options, checked and with their defaults. */
export interface Settings {
  readonly syntax: MessageSyntax;
  readonly tags: boolean;
  readonly rawWithoutArguments: boolean;
  readonly baseLocale: Locale;
  readonly encoding: string | undefined;
  readonly customTypes: ReadonlySet<string>;
  readonly exclude: readonly string[];
  readonly off: ReadonlySet<string>;
}

export function toSettings(options: CatalogOptions): Settings {
  checkOptions(options);
  const { syntax = 'java', tags = false, rawWithoutArguments = false, baseLocale = 'en', encoding } = options;
  if (syntax !== 'java' && syntax !== 'icu') throw outOfRange('syntax', '"java" or "icu"', syntax);
  checkBoolean('tags', tags);
  if (tags && syntax !== 'icu') throw outOfRange('syntax', '"icu" for tags', syntax);
  checkBoolean('rawWithoutArguments', rawWithoutArguments);
  checkEncoding(encoding);

  const off = new Set(stringsOf('off', options.off));
  for (const rule of off) {
    if (Object.hasOwn(RULES, rule)) continue;
    throw outOfRange('Each item of off', `one of ${Object.keys(RULES).join(', ')}`, rule, 'UNKNOWN_RULE');
  }
  return {
    ...{ syntax, tags, rawWithoutArguments, encoding, off },
    baseLocale: toLocale(baseLocale),
    customTypes: new Set(stringsOf('customTypes', options.customTypes).map((name) => name.toLowerCase())),
    exclude: stringsOf('exclude', options.exclude),
  };
}

export function stringsOf(name: string, list: unknown = []): readonly string[] {
  if (!Array.isArray(list)) throw wrongType(name, 'an array of strings', list);
  for (const item of list) checkString(`Each item of ${name}`, item);
  return list as string[];
}
