import { checkString, checkType, checkValue, memoize, wrongType } from '@x/base';

/** A `Locale`, an `Intl.Locale`, a language tag (`'pt-BR'`) or Java's spelling (`'pt_BR'`). */
export type LocaleLike = string | Intl.Locale | { toLanguageTag(): string };

let defaultTag: string | undefined;

/** Sets the locale of formats that are given none. */
export function setDefaultTag(tag: string): void {
  defaultTag = tag;
}

/**
 * The one spelling that formats use to find data: a language tag in lower case, with `und` for no language.
 * `'pt_BR'` gives `'pt-br'`. It need not be well formed, as lookups drop subtags until something fits.
 */
export function resolveTag(locale: LocaleLike = currentDefault()): string {
  if (typeof locale === 'string') return respell(locale);
  const tag = (locale as { toLanguageTag?(): string } | null)?.toLanguageTag?.() ?? locale;
  if (typeof tag === 'string' || tag instanceof Intl.Locale) return respell(String(tag));
  throw wrongType('locale', 'a string or a Locale', tag);
}

function currentDefault(): string {
  return (defaultTag ??= new Intl.NumberFormat().resolvedOptions().locale);
}

const respell = /* @__PURE__ */ memoize((text: string): string =>
  text
    .toLowerCase()
    // Locale.toString puts the script last: zh_TW_#Hant.
    .replace(/^([a-z]*)(_[^#]*)#([a-z]{4})/, '$1_$3$2')
    .replace(/[-_#]+/g, '-')
    .replace(/^(?![^-])/, 'und')
    // Java's three locales from before BCP 47.
    .replace(/^ja-jp(-x-lvariant)?-jp\b.*/, 'ja-jp-u-ca-japanese')
    .replace(/^th-th(-x-lvariant)?-th\b.*/, 'th-th-u-nu-thai')
    .replace(/^no-no(-x-lvariant)?-ny\b.*/, 'nn-no')
    .replace(/-$/, ''),
);

// Subtags past this length select no data; dropping them at once keeps a walk up a huge tag linear.
const MAX_USEFUL_LENGTH = 200;

/** `'de-at'` gives `'de'`, and `'de'` gives `''`. */
export function parentTag(tag: string): string {
  return tag.substring(0, tag.lastIndexOf('-', MAX_USEFUL_LENGTH));
}

/** The nearest parent that the host's Intl has data for, or `undefined`: Intl would silently use the host's locale. */
export function hostTag(
  locale: LocaleLike,
  service: { supportedLocalesOf(tag: string): string[] } = Intl.NumberFormat,
): string | undefined {
  checkType(typeof service?.supportedLocalesOf === 'function', 'service', "one of Intl's classes", service);
  // The first step only cuts a huge tag, on which Intl takes quadratic time.
  for (let parent = parentTag(`${resolveTag(locale)}-`); parent; parent = parentTag(parent)) {
    try {
      return service.supportedLocalesOf(parent)[0];
    } catch {
      // Intl refuses tags that Java allows, such as en_US_WIN.
    }
  }
  return undefined;
}

/** The value of a Unicode keyword: `keywordOf('ar-u-nu-latn', 'nu')` gives `'latn'`. It may have parts: `'islamic-civil'`. */
export function keywordOf(locale: LocaleLike, key: string): string | undefined {
  checkString('key', key);
  checkValue(/^[a-z\d]{2}$/.test(key), 'key', 'two small letters', key);
  const tag = resolveTag(locale);
  if (!tag.includes('-u-')) return undefined;
  const [beforePrivateUse] = tag.split('-x-');
  return RegExp(`-u(?:-\\w{2,8})*?-${key}-(\\w{3,8}(?:-\\w{3,8})*)`).exec(beforePrivateUse!)?.[1];
}

/** The region in capitals, or `''`. As in Java, an `rg` keyword wins: `'en-us-u-rg-gbzzzz'` gives `'GB'`. */
export function regionOf(locale: LocaleLike): string {
  const tag = resolveTag(locale);
  const match = /^([a-z]{2})/.exec(keywordOf(tag, 'rg') ?? '') ?? /^\w+(?:-[a-z]{4})?-([a-z]{2}|\d{3})\b/.exec(tag);
  return match?.[1]!.toUpperCase() ?? '';
}
