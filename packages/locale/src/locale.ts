import { checkedString, checkValue, hashString } from '@x/base';
import { defaultFields, resolveTagFor } from './defaults.js';
import { displayCode, displayName, displayVariant } from './display-names.js';
import { checkSubtag } from './illformed-locale-error.js';
import { countryCodes, languageCodes } from './iso-codes.js';
import type { LocaleLike } from './resolve-tag.js';
import { splitExtensions, splitKeywords } from './tag/extensions.js';
import {
  impliedExtension,
  type LocaleFields,
  NO_FIELDS,
  normalizeFields,
  SINGLETON,
  UNICODE_KEY,
} from './tag/fields.js';
import { FIELDS, fieldsOf } from './tag/from-locale-like.js';
import { toIntlLocale } from './tag/intl.js';
import { printName, printTag } from './tag/print.js';

// The static members are in locale-constructor.ts, so that a format that only returns locales does not bring them.
export class Locale {
  /** @internal An own property, so that deep equality and debuggers tell locales apart. */
  declare [FIELDS]: LocaleFields;

  constructor(language: string, country = '', variant = '') {
    const fields = normalizeFields({
      ...NO_FIELDS,
      language: checkedString('language', language),
      country: checkedString('country', country),
      variant: checkedString('variant', variant),
    });
    this[FIELDS] = { ...fields, extensions: impliedExtension(fields) };
  }

  getLanguage(): string {
    return this[FIELDS].language;
  }

  getScript(): string {
    return this[FIELDS].script;
  }

  getCountry(): string {
    return this[FIELDS].country;
  }

  getVariant(): string {
    return this[FIELDS].variant;
  }

  hasExtensions(): boolean {
    return !!this[FIELDS].extensions;
  }

  stripExtensions(): Locale {
    return this.hasExtensions() ? withFields({ ...this[FIELDS], extensions: '' }) : this;
  }

  /** The value of the extension with this one-character key, or `null`. */
  getExtension(key: string): string | null {
    return splitExtensions(this[FIELDS].extensions).get(checkSubtag('key', key, SINGLETON)) ?? null;
  }

  getExtensionKeys(): Set<string> {
    return new Set([...splitExtensions(this[FIELDS].extensions).keys()].sort());
  }

  getUnicodeLocaleAttributes(): Set<string> {
    return new Set([...keywordsOf(this).keys()].filter((key) => key.length > 2));
  }

  getUnicodeLocaleKeys(): Set<string> {
    return new Set([...keywordsOf(this).keys()].filter((key) => key.length === 2));
  }

  /** `'thai'` for `'nu'` in `th-u-nu-thai`; `''` for a key with no type; `null` for an absent key. */
  getUnicodeLocaleType(key: string): string | null {
    return keywordsOf(this).get(checkSubtag('key', key, UNICODE_KEY)) ?? null;
  }

  /** The ISO 639-2/T code. Throws for a language that has none. */
  getISO3Language(): string {
    const { language } = this[FIELDS];
    return language.length === 3 ? language : longCode('language', language, languageCodes());
  }

  /** The three-letter ISO 3166 code. Throws for a region that has none, such as `419`. */
  getISO3Country(): string {
    return longCode('country', this[FIELDS].country, countryCodes());
  }

  /** The language's name in `inLocale`, by default the `DISPLAY` locale; else in English; else its code. */
  getDisplayLanguage(inLocale?: LocaleLike): string {
    return displayCode('language', this[FIELDS].language, resolveTagFor('DISPLAY', inLocale));
  }

  getDisplayScript(inLocale?: LocaleLike): string {
    return displayCode('script', this[FIELDS].script, resolveTagFor('DISPLAY', inLocale));
  }

  getDisplayCountry(inLocale?: LocaleLike): string {
    return displayCode('region', this[FIELDS].country, resolveTagFor('DISPLAY', inLocale));
  }

  getDisplayVariant(inLocale?: LocaleLike): string {
    return displayVariant(this[FIELDS], resolveTagFor('DISPLAY', inLocale));
  }

  /** All fields by name: `Locale.US.getDisplayName('fr')` gives `anglais (États-Unis)`. */
  getDisplayName(inLocale?: LocaleLike): string {
    return displayName(this[FIELDS], resolveTagFor('DISPLAY', inLocale));
  }

  /** A well-formed BCP 47 tag. What BCP 47 cannot hold is left out, or follows `x-lvariant`. */
  toLanguageTag(): string {
    return printTag(this[FIELDS]);
  }

  /** The same locale for Intl, or its nearest parent that Intl accepts. */
  toIntlLocale(): Intl.Locale {
    return toIntlLocale(this[FIELDS]);
  }

  /** Java's form: `en_US`, `de__POSIX`, `zh_TW_#Hant`. `Locale.from` reads it back. */
  toString(): string {
    return printName(this[FIELDS]);
  }

  /** The language tag. */
  toJSON(): string {
    return this.toLanguageTag();
  }

  equals(other: unknown): boolean {
    // By the shared key and not by class, so that the locale of a second copy of this package can be equal too.
    return JSON.stringify(this[FIELDS]) === JSON.stringify((other as Partial<Locale> | null | undefined)?.[FIELDS]);
  }

  hashCode(): number {
    return hashString(this.toString());
  }

  /** A locale is immutable, so its copy is itself. */
  clone(): Locale {
    return this;
  }
}

/** The locale with these fields, which must be normalized. */
export function withFields(fields: LocaleFields): Locale {
  const locale = Object.create(Locale.prototype) as Locale;
  locale[FIELDS] = fields;
  return locale;
}

/** `Locale.from`. */
export function toLocale(locale: LocaleLike): Locale {
  return locale instanceof Locale ? locale : withFields(fieldsOf(locale));
}

/** For a `locale` parameter that may be left out: then the default `FORMAT` locale. */
export function localeOrDefault(locale?: LocaleLike): Locale {
  return locale === undefined ? withFields(defaultFields('FORMAT')) : toLocale(locale);
}

function keywordsOf(locale: Locale): Map<string, string> {
  return splitKeywords(locale.getExtension('u') ?? '');
}

function longCode(name: string, code: string, codes: ReadonlyMap<string, string>): string {
  checkValue(!code || codes.has(code), name, 'one with a three-letter ISO code', code, 'NO_ISO3_CODE');
  return codes.get(code) ?? '';
}
