import { attempt, replay } from '@x-tools/oracle';
import { getCandidateLocales, IllformedLocaleError, LanguageRange, Locale } from '@x/locale';
import { expect, test } from 'vitest';

const localeOf = ({ tag, fields }) => (fields ? new Locale(...fields) : Locale.forLanguageTag(tag));
const baseFields = (locale) => [locale.getLanguage(), locale.getScript(), locale.getCountry(), locale.getVariant()];

function describe(locale) {
  return [
    ...baseFields(locale),
    locale.toString(),
    locale.toLanguageTag(),
    [...locale.getExtensionKeys()].map((key) => `${key}=${locale.getExtension(key)}`),
    [...locale.getUnicodeLocaleAttributes()],
    [...locale.getUnicodeLocaleKeys()].map((key) => `${key}=${locale.getUnicodeLocaleType(key)}`),
  ];
}

replay('locale-fields', (recorded) => describe(localeOf(recorded)));

replay(
  'locale-candidates',
  (recorded) =>
    getCandidateLocales(localeOf(recorded)).map(
      (each) => baseFields(each).join('/') + (each.hasExtensions() ? '+' : ''),
    ),
  {
    maxExcused: 0.09,
    differences: [
      {
        reason: 'Java lists a candidate twice for a variant that begins with an underscore',
        gives: ({ fields, expect }) => (fields?.[2][0] === '_' ? [...new Set(expect)] : undefined),
      },
    ],
  },
);

replay(
  'locale-builder',
  ({ calls }) => {
    const builder = new Locale.Builder();
    const answers = calls.map(([method, ...given]) => {
      try {
        builder[method](...(method === 'setLocale' ? [new Locale(...given[0])] : given));
        return null;
      } catch (error) {
        if (error instanceof IllformedLocaleError) return error.getErrorIndex();
        throw error;
      }
    });
    return [...answers, describe(builder.build())];
  },
  {
    maxExcused: 0.04,
    differences: [
      {
        reason: "Against its documentation, Java refuses an empty tag, and keeps the underscore of a keyword's type",
        gives: ({ mended }) => mended,
      },
    ],
  },
);

replay('locale-case-fold', ({ tag }) => Locale.caseFoldLanguageTag(tag));

replay(
  'locale-match',
  ({ header, map, tags, mode }) => {
    const ranges = LanguageRange.parse(header, map ? new Map(Object.entries(map)) : undefined);
    return [ranges.map(String), attempt(() => Locale.filterTags(ranges, tags, mode)), Locale.lookupTag(ranges, tags)];
  },
  {
    maxExcused: 0.01,
    maxSkipped: 0.01,
    differences: [
      {
        reason: 'A weight is written as JavaScript writes numbers',
        gives: ({ expect }) =>
          expect.with?.(
            0,
            expect[0].map((range) => range.replace(/(?<=;q=).*/, (weight) => Number(weight) || '0.0')),
          ),
      },
    ],
  },
);

test.each([
  ['zh-de-fr', ['zh-de-fr', 'zh-dd-fr']],
  ['zh-dede-de', ['zh-dede-de', 'zh-dede-dd']],
])('where Java leaves it open, the first region of %s gets its other spelling', (header, ranges) => {
  expect(LanguageRange.parse(header).map(String)).toEqual(ranges);
});

replay('locale-names', (recorded) => {
  const locale = localeOf(recorded);
  return ['Language', 'Script', 'Country', 'Variant', 'Name'].map((part) => locale[`getDisplay${part}`](recorded.in));
});

replay('locale-iso', ({ letter }) => {
  const under = (codes) => [...codes].filter((code) => code[0].toLowerCase() === letter);
  return [
    under(Locale.getISOLanguages()).map((code) => `${code} ${new Locale(code).getISO3Language()}`),
    under(Locale.getISOCountries()).map((code) => `${code} ${new Locale('', code).getISO3Country()}`),
    Object.values(Locale.IsoCountryCode).map((type) => under(Locale.getISOCountries(type)).sort()),
  ];
});
