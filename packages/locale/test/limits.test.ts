import { defineDomain, getCandidateLocales, hostTag, LanguageRange, Locale, LocaleData, resolveTag } from '@x/locale';
import { expect, test, vi } from 'vitest';

const many = (count, subtag) => Array.from({ length: count }, (_, index) => subtag(index));
const distinct = (index) => `v${index.toString(36).padStart(4, '0')}`;
const data = new LocaleData({ schema: 1, domain: 'limits', locale: 'de', source: 'test', data: { from: 'de' } });

test.each([
  ['variants', `de-CH-${many(170_000, distinct).join('-')}`],
  ['Unicode attributes', `de-CH-u-${many(170_000, distinct).join('-')}`],
  ['private use', `de-CH-x${'-a'.repeat(500_000)}`],
])('a tag of a million characters of %s is kept whole, and still finds data', (_kind, tag) => {
  const locale = Locale.forLanguageTag(tag);
  expect(locale.toLanguageTag() === tag).toBe(true);
  expect(Locale.from(String(locale)).equals(locale)).toBe(true);
  expect(getCandidateLocales(locale).slice(-3).map(String)).toEqual(['de_CH', 'de', '']);
  expect(hostTag(resolveTag(locale))).toMatch(/^de-CH/);
  expect(defineDomain('limits', () => ({}))(resolveTag(locale), data)).toEqual({ from: 'de' });
});

test('a calendar of a million characters is shown as its code', () => {
  const type = many(170_000, distinct).join('-');
  expect(Locale.from(`de-u-ca-${type}`).getDisplayName('en') === `German (ca: ${type})`).toBe(true);
});

test('a header of 100,000 ranges, and a range of 100,000 subtags, are read and matched', () => {
  const ranges = LanguageRange.parse(many(100_000, (index) => `en-${distinct(index)}`).join());
  expect([ranges.length, Locale.lookupTag(ranges, ['fr', 'en'])]).toEqual([100_000, 'en']);
  expect(Locale.filterTags(LanguageRange.parse(`en${'-*'.repeat(100_000)}`), ['en-US'])).toEqual(['en-US']);
});

test('after 100,000 tags the first has left the caches, and a huge tag never enters them', () => {
  const fromHost = vi.fn(() => ({}));
  const read = defineDomain('limits', fromHost);
  const huge = `en-x${'-a'.repeat(1_000)}`;
  for (const tag of [...many(100_000, (index) => `en-${distinct(index)}`), `en-${distinct(0)}`, huge, huge]) {
    read(resolveTag(tag));
  }
  expect(fromHost).toHaveBeenCalledTimes(100_003);
});
