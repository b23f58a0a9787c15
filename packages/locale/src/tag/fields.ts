/** What a locale consists of. An absent field is `''`. */
export interface LocaleFields {
  readonly language: string;
  readonly script: string;
  readonly country: string;
  /** Subtags joined by `_`, in the case that they were given. */
  readonly variant: string;
  /** As they stand in a canonical tag: `u-ca-japanese-x-java`. */
  readonly extensions: string;
}

export const NO_FIELDS: LocaleFields = { language: '', script: '', country: '', variant: '', extensions: '' };

// The subtags of BCP 47.
export const LANGUAGE: RegExp = /^[a-z]{2,8}$/i;
export const SCRIPT: RegExp = /^[a-z]{4}$/i;
export const REGION: RegExp = /^([a-z]{2}|\d{3})$/i;
export const VARIANT: RegExp = /^([a-z\d]{5,8}|\d[a-z\d]{3})$/i;
// BCP 47 also allows a digit; Java does not.
export const SINGLETON: RegExp = /^[a-z]$/i;
export const EXTENSION: RegExp = /^[a-z\d]{2,8}$/i;
export const PRIVATE_USE: RegExp = /^[a-z\d]{1,8}$/i;
export const UNICODE_KEY: RegExp = /^[a-z\d]{2}$/i;
export const UNICODE_TYPE: RegExp = /^[a-z\d]{3,8}$/i;

/** Gives each field its case, and replaces the three old ISO 639 codes. */
export function normalizeFields({ language, script, country, variant, extensions }: LocaleFields): LocaleFields {
  return {
    language: toLower(language).replace(/^iw$/, 'he').replace(/^ji$/, 'yi').replace(/^in$/, 'id'),
    script: toUpper(script.slice(0, 1)) + toLower(script.slice(1)),
    country: toUpper(country),
    variant,
    extensions,
  };
}

/** The extension that `ja_JP_JP` and `th_TH_TH` stand for, which are older than extensions. */
export function impliedExtension({ language, script, country, variant }: LocaleFields): string {
  if (script || variant !== country) return '';
  if (language === 'ja' && country === 'JP') return 'u-ca-japanese';
  return language === 'th' && country === 'TH' ? 'u-nu-thai' : '';
}

/** Whether this is `no_NO_NY`, Java's old name for `nn_NO`. */
export function isOldNynorsk({ language, country, variant }: LocaleFields): boolean {
  return language === 'no' && country === 'NO' && variant === 'NY';
}

/** Changes ASCII letters only, as Java does. */
export function toLower(text: string): string {
  return text.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());
}

function toUpper(text: string): string {
  return text.replace(/[a-z]+/g, (letters) => letters.toUpperCase());
}

/** How many of the `subtags`, from `start`, fit `syntax` in a row. */
export function countWellFormed(subtags: readonly string[], syntax: RegExp, start = 0): number {
  let end = start;
  while (syntax.test(subtags[end] ?? '')) end++;
  return end - start;
}

/** Where the subtag at `index` begins in the text that was split. */
export function offsetOf(subtags: readonly string[], index: number): number {
  return index === 0 ? 0 : subtags.slice(0, index).join('-').length + 1;
}

/** Joins the fields that are not empty. */
export function joinPresent(separator: string, ...fields: string[]): string {
  return fields.filter((field) => field !== '').join(separator);
}
