import {
  defineDomain,
  getCandidateLocales,
  hostTag,
  LanguageRange,
  Locale,
  LocaleData,
  regionOf,
  resolveTag,
} from '@x/locale';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const SUBTAGS = 'en zh no nb nn und iw x u t i a Hant Latn US TW NO NY 419 POSIX 1996 ca nu thai lvariant * __proto__';
const piece = fc.oneof(
  { weight: 9, arbitrary: fc.constantFrom(...SUBTAGS.split(' ')) },
  fc.string({ unit: 'binary', maxLength: 2 }),
);
const joined = (...separators) =>
  fc.array(fc.tuple(fc.constantFrom(...separators), piece)).map((pairs) => pairs.flat().slice(1).join(''));
const tags = joined('-', '-', '-', '-', '-', '-', '_', '_#');

function orCodedError(call) {
  try {
    return call();
  } catch (error) {
    expect(error).toMatchObject({ code: expect.stringMatching(/^[A-Z_]+$/) });
  }
}

test('any text is a locale, with a well-formed tag, a name and a chain that ends in the root', () => {
  fc.assert(
    fc.property(tags, (text) => {
      const locale = Locale.from(text);
      expect(new Locale.Builder().setLanguageTag(locale.toLanguageTag()).build()).toBeInstanceOf(Locale);
      expect(locale.toIntlLocale()).toBeInstanceOf(Intl.Locale);
      expect(locale.getDisplayName(text)).toBeTypeOf('string');
      expect(getCandidateLocales(locale).at(-1)).toEqual(Locale.ROOT);
    }),
  );
});

test('from reads back what toString writes', () => {
  fc.assert(
    fc.property(joined('-'), (tag) => {
      const locale = Locale.forLanguageTag(tag);
      // These two forms read as the root.
      if (!['', 'und'].includes(String(locale))) expect(Locale.from(String(locale))).toEqual(locale);
    }),
  );
});

test('any text reaches data', () => {
  const read = defineDomain('fuzz', (tag) => ({ region: regionOf(hostTag(tag) ?? '') }));
  const data = new LocaleData({ schema: 1, domain: 'fuzz', locale: 'und', source: 'test', data: { region: '' } });
  fc.assert(fc.property(tags, (text) => void expect(read(resolveTag(text), data).region).toBeTypeOf('string')));
});

test('the strict readers of tags give a value or a coded error', () => {
  fc.assert(
    fc.property(tags, (text) => {
      orCodedError(() => new Locale.Builder().setLanguageTag(text).setExtension('u', text).build());
      const folded = orCodedError(() => Locale.caseFoldLanguageTag(text));
      if (folded !== undefined) expect(folded.toLowerCase()).toBe(text.toLowerCase());
    }),
  );
});

test('any header gives a coded error, or ranges by weight that select only among the tags offered', () => {
  fc.assert(
    fc.property(joined('-', '-', ',', ', ', ';q=0.5,', ';q=0,', ';q='), fc.array(tags), (header, offered) => {
      const ranges = orCodedError(() => LanguageRange.parse(header)) ?? [];
      const weights = ranges.map((range) => range.getWeight());
      expect(weights).toEqual(weights.toSorted((a, b) => b - a));
      const selected = [...Locale.filterTags(ranges, offered), Locale.lookupTag(ranges, offered)];
      expect([...offered, null]).toEqual(expect.arrayContaining(selected));
    }),
  );
});
