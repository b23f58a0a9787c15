import { agreesLoosely, attempt, replayLoosely } from '@x-tools/oracle';
import { getCandidateLocales, IllformedLocaleError, LanguageRange, Locale } from '@x/locale';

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

replayLoosely('locale-fields', (recorded) => describe(localeOf(recorded)));

replayLoosely(
  'locale-candidates',
  (recorded) =>
    getCandidateLocales(localeOf(recorded)).map(
      (each) => baseFields(each).join('/') + (each.hasExtensions() ? '+' : ''),
    ),
  [
    {
      reason: 'Java lists a candidate twice for a variant that begins with an underscore',
      explains: ({ fields, expect }, got) => fields?.[2][0] === '_' && agreesLoosely(got, [...new Set(expect)]),
    },
  ],
);

replayLoosely(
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
  [
    {
      reason: "Java keeps the underscore of a keyword's type, and so writes an ill-formed tag",
      explains: ({ calls }) =>
        calls.some(([method, , type]) => method === 'setUnicodeLocaleKeyword' && type?.includes('_')),
    },
    {
      reason: 'Java refuses an empty tag, though its documentation says that one clears the builder',
      explains: ({ calls }) => calls.some(([method, tag]) => method === 'setLanguageTag' && tag === ''),
    },
  ],
);

replayLoosely('locale-case-fold', ({ tag }) => Locale.caseFoldLanguageTag(tag));

replayLoosely(
  'locale-match',
  ({ header, map, tags, mode }) => {
    const ranges = LanguageRange.parse(header, map ? new Map(Object.entries(map)) : undefined);
    return [ranges.map(String), attempt(() => Locale.filterTags(ranges, tags, mode)), Locale.lookupTag(ranges, tags)];
  },
  [
    {
      reason: 'A weight is written as JavaScript writes numbers',
      explains: ({ expect }) => /q=-0|E-/.test(expect[0]),
    },
    {
      reason: 'Java misses a region that follows a subtag which begins with the same letters',
      explains: ({ header, expect }, got) =>
        /-(de|fr)\w[^,]*-\1\b/i.test(header) &&
        agreesLoosely(
          got.with(
            0,
            got[0].filter((range) => !/-(dd|fx)\b/.test(range) || expect[0].includes(range)),
          ),
          expect,
        ),
    },
    {
      reason: 'Of two regions in one range, or subtags that begin like one, the first gets its other spelling',
      explains: ({ header }) => /(-(bu|mm|dd|de|fx|fr|tp|tl|yd|ye|zr|cd)[^,]*){2}/i.test(header.replaceAll(' ', '')),
    },
  ],
);

replayLoosely('locale-names', (recorded) => {
  const locale = localeOf(recorded);
  return ['Language', 'Script', 'Country', 'Variant', 'Name'].map((part) => locale[`getDisplay${part}`](recorded.in));
});

replayLoosely('locale-iso', ({ letter }) => {
  const under = (codes) => [...codes].filter((code) => code[0].toLowerCase() === letter);
  return [
    under(Locale.getISOLanguages()).map((code) => `${code} ${new Locale(code).getISO3Language()}`),
    under(Locale.getISOCountries()).map((code) => `${code} ${new Locale('', code).getISO3Country()}`),
    Object.values(Locale.IsoCountryCode).map((type) => under(Locale.getISOCountries(type)).sort()),
  ];
});
