import { invalidateCaches, memoize } from '@x/base';
import { hostTag, keywordOf, Locale, regionOf, resolveTag } from '@x/locale';
import { expect, test, vi } from 'vitest';

test.each([
  ['pt_BR', 'pt-br', 'pt-BR', 'BR'],
  ['', 'und', undefined, ''],
  ['_GB', 'und-gb', undefined, 'GB'],
  ['xx-CH', 'xx-ch', undefined, 'CH'],
  ['iw', 'iw', 'he', ''],
  ['en_US_WIN', 'en-us-win', 'en-US', 'US'],
  ['en-US-x-lvariant-WIN', 'en-us-x-lvariant-win', 'en-US', 'US'],
  ['de__POSIX', 'de-posix', 'de-u-va-posix', ''],
  ['sr__#Latn', 'sr-latn', 'sr-Latn', ''],
  ['zh_TW_#Hant_x-java', 'zh-hant-tw-x-java', 'zh-Hant-TW-x-java', 'TW'],
  ['es_419_#u-nu-thai', 'es-419-u-nu-thai', 'es-419-u-nu-thai', '419'],
  ['en-US-u-rg-gbzzzz', 'en-us-u-rg-gbzzzz', 'en-US-u-rg-gbzzzz', 'GB'],
  ['en-US-u-rg-g1zzzz', 'en-us-u-rg-g1zzzz', 'en-US-u-rg-g1zzzz', 'US'],
  [new Intl.Locale('de-AT'), 'de-at', 'de-AT', 'AT'],
])('%s resolves to %s, which is %s to the host, in region %j', (given, tag, host, region) => {
  expect([resolveTag(given), hostTag(tag), regionOf(tag)]).toEqual([tag, host, region]);
});

test.each([
  ['th', 'TH', 'TH', 'th-th-u-nu-thai'],
  ['ja', 'JP', 'JP', 'ja-jp-u-ca-japanese'],
  ['no', 'NO', 'NY', 'nn-no'],
])('every spelling of %s_%s_%s reaches %s', (language, country, variant, tag) => {
  const locale = new Locale(language, country, variant);
  const spellings = [
    locale,
    String(locale),
    `${language}_${country}_${variant}`,
    `${language}-${country}-x-lvariant-${variant}`,
  ];
  for (const spelling of spellings) expect(resolveTag(spelling).split('-x-')[0]).toBe(tag);
});

test.each([
  ['ar-u-ca-islamic-nu-latn', 'nu', 'latn'],
  ['ar-u-ca-islamic-umalqura-nu-latn', 'ca', 'islamic-umalqura'],
  ['en-us-win-u-nu-thai', 'nu', 'thai'],
  ['ar-u-nu', 'nu', undefined],
  ['ar-x-u-nu-latn', 'nu', undefined],
  ['ar-u-kn-t-nu-latn', 'nu', undefined],
])('in %s the keyword %s is %s', (tag, key, type) => {
  expect(keywordOf(tag, key)).toBe(type);
});

test('a cache computes once, drops its oldest entry when full, and empties on request', () => {
  const compute = vi.fn((key) => key.length);
  const cached = memoize(compute, 2);
  for (const key of ['a', 'a', 'b', 'c', 'b', 'a']) cached(key);
  invalidateCaches();
  cached('a');
  expect(compute.mock.calls.flat()).toEqual(['a', 'b', 'c', 'a', 'a']);
});
