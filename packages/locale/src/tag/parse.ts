import { joinExtensions, splitExtensions } from './extensions.js';
import {
  countWellFormed,
  EXTENSION,
  impliedExtension,
  joinPresent,
  LANGUAGE,
  type LocaleFields,
  normalizeFields,
  offsetOf,
  PRIVATE_USE,
  REGION,
  SCRIPT,
  SINGLETON,
  VARIANT,
} from './fields.js';
import { replaceLegacyTag } from './legacy.js';

/**
 * Reads a language tag up to its first ill-formed subtag, whose offset comes second, or -1. The fields still have
 * the tag's case: {@link completeFields} makes them a locale's.
 */
export function parseTag(tag: string): [fields: LocaleFields, errorOffset: number] {
  const subtags = replaceLegacyTag(tag).split('-');
  let index = 0;
  const take = (syntax: RegExp, most = Infinity): string[] => {
    const start = index;
    index += Math.min(most, countWellFormed(subtags, syntax, start));
    return subtags.slice(start, index);
  };

  const [primary = ''] = take(LANGUAGE, 1);
  // Without a language, only private use may follow.
  const most = primary ? 1 : 0;
  // Java drops `und` only in lower case.
  const [language = primary === 'und' ? '' : primary] = take(/^[a-z]{3}$/i, 3 * most);
  const [script = ''] = take(SCRIPT, most);
  const [country = ''] = take(REGION, most);
  const variant = take(VARIANT, primary ? Infinity : 0).join('_');
  const extensions: string[] = [];
  while (SINGLETON.test(subtags[index] ?? '')) {
    const isPrivate = /x/i.test(subtags[index]!);
    const count = isPrivate || primary ? countWellFormed(subtags, isPrivate ? PRIVATE_USE : EXTENSION, index + 1) : 0;
    if (!count) break;
    const key = subtags[index]!.toLowerCase();
    const value = subtags.slice(index + 1, index + 1 + count).join('-');
    index += 1 + count;
    extensions.push(key, isPrivate ? value : value.toLowerCase());
  }
  const fields = { language, script, country, variant, extensions: extensions.join('-') };
  return [fields, index < subtags.length ? offsetOf(subtags, index) : -1];
}

/** Gives the fields their case and order, and moves what follows `lvariant` in private use to the variant. */
export function completeFields(parsed: LocaleFields): LocaleFields {
  const values = splitExtensions(parsed.extensions.toLowerCase());
  const privateUse = `-${values.get('x')}`;
  const marker = privateUse.indexOf('-lvariant-');
  let { variant } = parsed;
  if (marker >= 0) {
    const moved = parsed.extensions.slice(marker + '-lvariant-'.length - privateUse.length);
    variant = joinPresent('_', variant, moved.replaceAll('-', '_'));
    values.set('x', privateUse.slice(1, marker));
  }
  const fields = normalizeFields({ ...parsed, variant });
  return { ...fields, extensions: joinExtensions(values) || impliedExtension(fields) };
}

/** Reads a language tag, or the form that `Locale.toString` writes: `de__POSIX`, `_GB`, `zh_TW_#Hant_x-java`. */
export function parseLocale(text: string): LocaleFields {
  const [, language, country = '', variant = '', rest] =
    /^([^-_]*)_(?![a-z]{4}(?:_|$))([^-_]*)(?:_|$)([^#]*)(?:#(.*))?$/is.exec(text) ?? [];
  if (language === undefined) return completeFields(parseTag(text.replaceAll('_', '-'))[0]);
  const { script, extensions } = completeFields(parseTag(`und-${rest?.replace('_', '-') ?? ''}`)[0]);
  const fields = normalizeFields({
    language,
    script,
    country,
    variant: rest === undefined ? variant : variant.replace(/_$/, ''),
    extensions,
  });
  return { ...fields, extensions: extensions || impliedExtension(fields) };
}
