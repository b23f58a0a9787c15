import { memoize } from '@x/base';
import { hostTag } from './resolve-tag.js';
import { splitExtensions, splitKeywords } from './tag/extensions.js';
import { isOldNynorsk, type LocaleFields, VARIANT } from './tag/fields.js';

const namesOf = /* @__PURE__ */ memoize(
  (_key, tag: string, type: Intl.DisplayNamesType) =>
    new Intl.DisplayNames(hostTag(tag) ?? 'en', { type, fallback: 'none', languageDisplay: 'standard' }),
);

/** The name of a code in the locale `inTag`, else in English, else the code. */
export function displayCode(type: Intl.DisplayNamesType, code: string, inTag: string, fallbackTag = 'en'): string {
  // No code this long has a name, and Intl takes quadratic time to say so.
  if (code.length > 100) return code;
  const find = (tag: string): string | undefined => namesOf(`${type} ${tag}`, tag, type).of(code);
  try {
    return find(inTag) ?? find(fallbackTag) ?? code;
  } catch {
    // Intl refuses codes that Java allows, the empty one among them.
    return code;
  }
}

export function displayVariant(fields: LocaleFields, inTag: string): string {
  return listVariants(fields, inTag).join(separatorOf(inTag));
}

/** The first field that there is, then the others and the Unicode keywords in brackets. */
export function displayName(fields: LocaleFields, inTag: string): string {
  const names = [
    displayCode('language', fields.language, inTag),
    displayCode('script', fields.script, inTag),
    displayCode('region', fields.country, inTag),
  ].filter(Boolean);
  if (!names.length) return displayVariant(fields, inTag);
  const keywords = [...splitKeywords(splitExtensions(fields.extensions).get('u'))].map(([key, type]) => {
    const isAttribute = key.length > 2;
    if (isAttribute) return key;
    const name = key === 'ca' ? displayCode('calendar', type, inTag) : type;
    return name === type ? `${key}: ${type}` : name;
  });
  const [first, ...rest] = [...names, ...listVariants(fields, inTag), ...keywords];
  return rest.length ? `${first} (${rest.join(separatorOf(inTag))})` : first!;
}

function listVariants(fields: LocaleFields, inTag: string): string[] {
  if (isOldNynorsk(fields)) return ['Nynorsk'];
  return (fields.variant.match(/[^_]+/g) ?? []).map((variant) => {
    // Intl names a variant only inside a locale's name. Java knows the variants in capitals alone.
    const isNamed = VARIANT.test(variant) && variant === variant.toUpperCase() && hostTag(inTag);
    const name = isNamed && /[(（](.*)[)）]/.exec(displayCode('language', `eo-${variant}`, inTag, inTag))?.[1];
    return name ? name.replace('[', '(').replace(']', ')') : variant;
  });
}

/** What stands between the script and the region in a locale's name. */
const separatorOf = /* @__PURE__ */ memoize(
  (inTag) =>
    /Qaaa(.+)QM/.exec(new Intl.DisplayNames(hostTag(inTag) ?? 'en', { type: 'language' }).of('eo-Qaaa-QM')!)?.[1] ??
    ', ',
);
