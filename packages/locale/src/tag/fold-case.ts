import { IllformedLocaleError } from '../illformed-locale-error.js';
import { normalizeFields, NO_FIELDS, REGION, SCRIPT, VARIANT } from './fields.js';
import { replaceLegacyTag } from './legacy.js';
import { parseTag } from './parse.js';

/** The case that RFC 5646 recommends, except that Java's variants keep theirs. */
export function foldCase(tag: string): string {
  const offset = parseTag(tag)[1];
  if (offset >= 0) throw new IllformedLocaleError('languageTag', tag, offset);
  const isLegacy = replaceLegacyTag(tag) !== tag;
  let inExtensions = false;
  let inJavaVariant = false;
  return tag.replace(/[^-]+/g, (subtag, at: number) => {
    if (inJavaVariant) return subtag;
    inExtensions ||= subtag.length < 2;
    // Java takes the marker in lower case only, and in any extension.
    inJavaVariant = inExtensions && subtag === 'lvariant';
    if (inExtensions || !at) return subtag.toLowerCase();
    if (VARIANT.test(subtag) && !isLegacy) return subtag;
    const { script, country } = normalizeFields({ ...NO_FIELDS, script: subtag, country: subtag });
    if (SCRIPT.test(subtag)) return script;
    return REGION.test(subtag) ? country : subtag.toLowerCase();
  });
}
