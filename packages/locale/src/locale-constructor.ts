import { checkConstant, checkList, checkedString } from '@x/base';
import { availableLocales } from './available.js';
import { LocaleBuilder } from './builder.js';
import { Category, defaultFields, setDefaultFields } from './defaults.js';
import { IsoCountryCode, languageCodes, listCountries } from './iso-codes.js';
import { Locale as LocaleClass, toLocale, withFields } from './locale.js';
import { LanguageRange } from './matching/language-range.js';
import { filter, FilteringMode, lookup } from './matching/match.js';
import type { LocaleLike } from './resolve-tag.js';
import { foldCase } from './tag/fold-case.js';
import { fieldsOf } from './tag/from-locale-like.js';
import { completeFields, parseTag } from './tag/parse.js';

/** The constructor and the static members of {@link Locale}. */
export interface LocaleConstructor {
  /** As in Java, the fields get their case but no check of syntax. For a tag such as `'pt-BR'`, use {@link from}. */
  new (language: string, country?: string, variant?: string): Locale;
  readonly prototype: Locale;

  readonly ROOT: Locale;
  readonly ENGLISH: Locale;
  readonly FRENCH: Locale;
  readonly GERMAN: Locale;
  readonly ITALIAN: Locale;
  readonly JAPANESE: Locale;
  readonly KOREAN: Locale;
  readonly CHINESE: Locale;
  readonly SIMPLIFIED_CHINESE: Locale;
  readonly TRADITIONAL_CHINESE: Locale;
  readonly FRANCE: Locale;
  readonly GERMANY: Locale;
  readonly ITALY: Locale;
  readonly JAPAN: Locale;
  readonly KOREA: Locale;
  readonly CHINA: Locale;
  readonly PRC: Locale;
  readonly TAIWAN: Locale;
  readonly UK: Locale;
  readonly US: Locale;
  readonly CANADA: Locale;
  readonly CANADA_FRENCH: Locale;
  readonly PRIVATE_USE_EXTENSION: 'x';
  readonly UNICODE_LOCALE_EXTENSION: 'u';

  readonly Builder: typeof LocaleBuilder;
  readonly Category: typeof Category;
  readonly FilteringMode: typeof FilteringMode;
  readonly IsoCountryCode: typeof IsoCountryCode;
  readonly LanguageRange: typeof LanguageRange;

  /** The same as the constructor. */
  of(language: string, country?: string, variant?: string): Locale;
  /** From a `Locale`, an `Intl.Locale`, a language tag, or what `toString` writes (`de__POSIX`, `_GB`). */
  from(locale: LocaleLike): Locale;
  /** Reads a BCP 47 tag up to its first ill-formed subtag. `Locale.Builder` refuses such a tag instead. */
  forLanguageTag(languageTag: string): Locale;
  /** BCP 47's customary case for a tag, which is otherwise left as it is: `EN-latn-us` gives `en-Latn-US`. */
  caseFoldLanguageTag(languageTag: string): string;

  /** The general default, or that of a category. Each starts as the host's locale. */
  getDefault(category?: Category): Locale;
  /** Sets the general default and that of both categories, for the whole process. Existing formats keep their locale. */
  setDefault(locale: LocaleLike): void;
  /** Sets the default of one category alone. */
  setDefault(category: Category, locale: LocaleLike): void;

  /** The root, the host's locales, and those of registered records. */
  getAvailableLocales(): Locale[];
  /** The same locales as {@link getAvailableLocales}. */
  availableLocales(): IterableIterator<Locale>;
  /** The two-letter codes of ISO 639, old ones included. */
  getISOLanguages(): string[];
  /** The two-letter codes of ISO 3166. */
  getISOCountries(): string[];
  /** The codes of one part of ISO 3166. */
  getISOCountries(type: IsoCountryCode): Set<string>;

  /** Every locale that a range matches (RFC 4647), by the order of the ranges. */
  filter(priorityList: Iterable<LanguageRange>, locales: Iterable<LocaleLike>, mode?: FilteringMode): Locale[];
  /** {@link filter} for tags, which keep their case. */
  filterTags(priorityList: Iterable<LanguageRange>, tags: Iterable<string>, mode?: FilteringMode): string[];
  /** The one locale that serves the ranges best (RFC 4647), or `null`. `de-CH` is served by `de`. */
  lookup(priorityList: Iterable<LanguageRange>, locales: Iterable<LocaleLike>): Locale | null;
  /** {@link lookup} for tags, which keep their case. */
  lookupTag(priorityList: Iterable<LanguageRange>, tags: Iterable<string>): string | null;
}

/** A language with an optional script, country, variant and extensions: Java's `java.util.Locale`. It is immutable. */
export type Locale = LocaleClass;

// The same class as in locale.ts, so `instanceof` holds for the locales that formats return. Only a program that
// imports this name pays for the builder, matching and the lists.
export const Locale: LocaleConstructor = /* @__PURE__ */ addStatics();

function addStatics(): LocaleConstructor {
  const of = (language: string, country?: string, variant?: string): Locale =>
    new LocaleClass(language, country, variant);
  const [CHINA, TAIWAN] = [of('zh', 'CN'), of('zh', 'TW')];
  const statics: Omit<LocaleConstructor, 'prototype'> = {
    ROOT: of(''),
    ENGLISH: of('en'),
    FRENCH: of('fr'),
    GERMAN: of('de'),
    ITALIAN: of('it'),
    JAPANESE: of('ja'),
    KOREAN: of('ko'),
    CHINESE: of('zh'),
    SIMPLIFIED_CHINESE: CHINA,
    TRADITIONAL_CHINESE: TAIWAN,
    FRANCE: of('fr', 'FR'),
    GERMANY: of('de', 'DE'),
    ITALY: of('it', 'IT'),
    JAPAN: of('ja', 'JP'),
    KOREA: of('ko', 'KR'),
    CHINA,
    PRC: CHINA,
    TAIWAN,
    UK: of('en', 'GB'),
    US: of('en', 'US'),
    CANADA: of('en', 'CA'),
    CANADA_FRENCH: of('fr', 'CA'),
    PRIVATE_USE_EXTENSION: 'x',
    UNICODE_LOCALE_EXTENSION: 'u',
    Builder: LocaleBuilder,
    Category,
    FilteringMode,
    IsoCountryCode,
    LanguageRange,
    of,
    from: toLocale,
    forLanguageTag: (tag) => withFields(completeFields(parseTag(checkedString('languageTag', tag))[0])),
    caseFoldLanguageTag: (tag) => foldCase(checkedString('languageTag', tag)),
    getDefault,
    setDefault,
    getAvailableLocales: availableLocales,
    availableLocales: () => availableLocales().values(),
    getISOLanguages: () => [...languageCodes().keys()],
    getISOCountries,
    filter: (ranges, locales, mode) => filter(ranges, checkList('locales', locales).map(toLocale), tagOf, mode),
    filterTags: (ranges, tags, mode) => filter(ranges, checkList('tags', tags), checkTag, mode),
    lookup: (ranges, locales) => lookup(ranges, checkList('locales', locales).map(toLocale), tagOf),
    lookupTag: (ranges, tags) => lookup(ranges, checkList('tags', tags), checkTag),
  };
  return Object.assign(LocaleClass, statics);
}

function getDefault(category?: Category): Locale {
  if (category !== undefined) checkConstant('category', category, Category);
  return withFields(defaultFields(category));
}

function setDefault(...given: [LocaleLike] | [Category, LocaleLike]): void {
  const [category, locale] = given.length === 2 ? given : [undefined, given[0]];
  if (given.length === 2) checkConstant('category', category, Category);
  setDefaultFields(fieldsOf(locale), category);
}

function getISOCountries(): string[];
function getISOCountries(type: IsoCountryCode): Set<string>;
function getISOCountries(type?: IsoCountryCode): string[] | Set<string> {
  if (type === undefined) return listCountries('PART1_ALPHA2');
  checkConstant('type', type, IsoCountryCode);
  return new Set(listCountries(type));
}

function tagOf(locale: Locale): string {
  return locale.toLanguageTag();
}

function checkTag(tag: string): string {
  return checkedString('Each item of tags', tag);
}
