import { IllformedLocaleError } from '../illformed-locale-error.js';
import { normalizeFields, NO_FIELDS, REGION, SCRIPT, VARIANT } from './fields.js';
import { replaceLegacyTag } from './legacy.js';
import { parseTag } from './parse.js';

/** The case that RFC 5646 recommends, except that Java's variants keep theirs. */
export function foldCase(tag: string): string {
  const offset = parseTag(tag)[1];
  if (offset >= 0) throw new IllformedLocaleError('languageTag', tag, offset);
  const isLegacy = replaceLegacyTag(tag) !== tag;
  let section: 'main' | 'extension' | 'private' | 'lvariant' = 'main';
  return tag.replace(/[^-]+/g, (subtag, at: number) => {
    const lower = subtag.toLowerCase();
    if (section === 'lvariant') return subtag;
    if (section === 'private') section = lower === 'lvariant' ? lower : section;
    else if (subtag.length < 2) section = lower === 'x' ? 'private' : 'extension';
    if (section !== 'main' || !at) return lower;
    const { script, country } = normalizeFields({ ...NO_FIELDS, script: subtag, country: subtag });
    return SCRIPT.test(subtag)
      ? script
      : REGION.test(subtag)
        ? country
        : VARIANT.test(subtag) && !isLegacy
          ? subtag
          : lower;
  });
}
