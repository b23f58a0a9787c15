import * as locales from '@x/locale';
import numbers from '@x/locale-data/numbers/ja';
import { called, integer, just, list, locale, nullable, optional, refusing, string } from '../kinds.js';
import { functions, methods, statics } from '../row.js';

const { LanguageRange, Locale, LocaleData } = locales;

const priorityList = list(just(new LanguageRange('de')));
const tags = list(locale);
const mode = optional(just('EXTENDED_FILTERING'));
const category = just('FORMAT');
const parts = { language: locale, country: optional(string('DE')), variant: optional(string('POSIX')) };
const map = refusing(just(new Map([['de', ['gsw']]])), {
  'no list': new Map([['de', 1]]),
  'no tag': new Map([['de', [1]]]),
});
const records = called('record', just(numbers));
const clearable = (good: string) => nullable(string(good));

export const localeRows = [
  ...functions(locales, { getCandidateLocales: { locale }, registerLocaleData: { records } }),
  ...statics('LocaleData', LocaleData, { new: { records } }),
  ...methods('LocaleData', () => new LocaleData(), { with: { records } }),
  ...statics('Locale', Locale, {
    'new of': parts,
    'caseFoldLanguageTag forLanguageTag': { languageTag: locale },
    from: { locale },
    filter: { priorityList, locales: called('locale', tags), mode },
    filterTags: { priorityList, tags, mode },
    lookup: { priorityList, locales: called('locale', tags) },
    lookupTag: { priorityList, tags },
    getDefault: { category: optional(category) },
    getISOCountries: { type: optional(just('PART3')) },
    setDefault: [{ locale: string('en-US') }, { category, locale: string('en-US') }],
  }),
  ...methods('Locale', () => Locale.GERMANY, {
    'getDisplayCountry getDisplayLanguage getDisplayName getDisplayScript getDisplayVariant': {
      inLocale: called('locale', optional(locale)),
    },
    getExtension: { key: just('u') },
    getUnicodeLocaleType: { key: just('ca') },
  }),
  ...methods('LocaleBuilder', () => new Locale.Builder(), {
    'addUnicodeLocaleAttribute removeUnicodeLocaleAttribute': { attribute: string('abc') },
    setExtension: { key: string('x'), value: clearable('abc') },
    setLanguage: { language: clearable('de') },
    setLanguageTag: { languageTag: clearable('de') },
    setLocale: { locale },
    setRegion: { region: clearable('DE') },
    setScript: { script: clearable('Latn') },
    setUnicodeLocaleKeyword: { key: string('ca'), type: clearable('japanese') },
    setVariant: { variant: clearable('POSIX') },
  }),
  ...statics('LanguageRange', LanguageRange, {
    new: { range: just('de'), weight: optional(integer(1)) },
    mapEquivalents: { priorityList, map: nullable(map) },
    parse: { ranges: string('de'), map: optional(nullable(map)) },
  }),
];
