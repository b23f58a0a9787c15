import { checkedString } from '@x/base';
import { checkSubtag, IllformedLocaleError } from './illformed-locale-error.js';
import { type Locale, withFields } from './locale.js';
import type { LocaleLike } from './resolve-tag.js';
import { joinExtensions, joinKeywords, splitExtensions, splitKeywords } from './tag/extensions.js';
import {
  countWellFormed,
  EXTENSION,
  impliedExtension,
  isOldNynorsk,
  LANGUAGE,
  type LocaleFields,
  NO_FIELDS,
  offsetOf,
  PRIVATE_USE,
  REGION,
  SCRIPT,
  SINGLETON,
  UNICODE_KEY,
  UNICODE_TYPE,
  VARIANT,
} from './tag/fields.js';
import { fieldsOf } from './tag/from-locale-like.js';
import { completeFields, parseTag } from './tag/parse.js';

/**
 * `Locale.Builder`: makes a locale field by field. A setter throws an `IllformedLocaleError` for a value that breaks
 * the syntax of BCP 47, and then changes nothing. `null` or `''` removes a field.
 */
export class LocaleBuilder {
  /** Private use keeps its case here, as a variant may come of it. */
  #fields: LocaleFields = NO_FIELDS;

  /** Replaces all fields. `ja_JP_JP`, `th_TH_TH` and `no_NO_NY` become their well-formed equals. */
  setLocale(locale: LocaleLike): this {
    let fields = fieldsOf(locale);
    if (isOldNynorsk(fields)) fields = { ...fields, language: 'nn', variant: '' };
    if (impliedExtension({ ...fields, script: '' })) fields = { ...fields, variant: '' };
    field('language', fields.language, LANGUAGE);
    field('region', fields.country, REGION);
    if (fields.variant) subtags('variant', fields.variant, VARIANT, '_');
    return this.#set(fields);
  }

  /** Replaces all fields. Unlike `Locale.forLanguageTag`, it refuses an ill-formed tag. */
  setLanguageTag(languageTag: string | null): this {
    if (languageTag === null || languageTag === '') return this.clear();
    const [fields, offset] = parseTag(checkedString('languageTag', languageTag));
    if (offset >= 0) throw new IllformedLocaleError('languageTag', languageTag, offset);
    return this.#set(fields);
  }

  setLanguage(language: string | null): this {
    return this.#set({ language: field('language', language, LANGUAGE) });
  }

  setScript(script: string | null): this {
    return this.#set({ script: field('script', script, SCRIPT) });
  }

  setRegion(region: string | null): this {
    return this.#set({ country: field('region', region, REGION) });
  }

  /** One subtag or more, joined by `_` or `-`. */
  setVariant(variant: string | null): this {
    return this.#set({ variant: subtags('variant', variant, VARIANT).join('_') });
  }

  /** A value for `u` replaces all Unicode attributes and keywords. */
  setExtension(key: string, value: string | null): this {
    key = checkSubtag('key', key, SINGLETON);
    return this.#setExtension(key, subtags('value', value, key === 'x' ? PRIVATE_USE : EXTENSION).join('-'));
  }

  /** A `type` of `null` removes the keyword; `''` keeps the key alone. */
  setUnicodeLocaleKeyword(key: string, type: string | null): this {
    return this.#setKeyword(
      checkSubtag('key', key, UNICODE_KEY),
      type === null ? type : subtags('type', type, UNICODE_TYPE),
    );
  }

  addUnicodeLocaleAttribute(attribute: string): this {
    return this.#setKeyword(checkSubtag('attribute', attribute, UNICODE_TYPE), []);
  }

  removeUnicodeLocaleAttribute(attribute: string): this {
    return this.#setKeyword(checkSubtag('attribute', attribute, UNICODE_TYPE), null);
  }

  clear(): this {
    return this.#set(NO_FIELDS);
  }

  clearExtensions(): this {
    return this.#set({ extensions: '' });
  }

  build(): Locale {
    return withFields(completeFields(this.#fields));
  }

  #set(change: Partial<LocaleFields>): this {
    this.#fields = { ...this.#fields, ...change };
    return this;
  }

  #setExtension(key: string, value: string): this {
    const values = splitExtensions(this.#fields.extensions);
    return this.#set({ extensions: joinExtensions(values.set(key, key === 'x' ? value : value.toLowerCase())) });
  }

  #setKeyword(key: string, type: string[] | null): this {
    const keywords = splitKeywords(splitExtensions(this.#fields.extensions).get('u'));
    if (type) keywords.set(key, type.join('-'));
    else keywords.delete(key);
    return this.#setExtension('u', joinKeywords(keywords));
  }
}

function field(name: string, value: string | null, syntax: RegExp): string {
  return value === null || value === '' ? '' : checkSubtag(name, value, syntax);
}

function subtags(name: string, value: string | null, syntax: RegExp, separator: RegExp | string = /[-_]/): string[] {
  if (value === null || value === '') return [];
  const all = checkedString(name, value).split(separator);
  const count = countWellFormed(all, syntax);
  if (count < all.length) throw new IllformedLocaleError(name, value, offsetOf(all, count));
  return all;
}
