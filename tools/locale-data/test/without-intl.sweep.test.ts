import { registerLocaleData } from '@x/locale';
import { afterAll, expect, test, vi } from 'vitest';
import { loadPacks, locales } from './packs.js';
import { sampleTexts } from './samples.js';

/** Takes all locale data from this process. The one format stays that tells a zone's offset and whether it is daylight time. */
function removeHostData() {
  const refuse = (name) =>
    new Proxy(function () {}, {
      apply: () => expect.unreachable(`${name} was called`),
      construct: () => expect.unreachable(`${name} was constructed`),
      get: (_, member) => (member === 'supportedLocalesOf' ? refuse(`${name}.${member}`) : Function.prototype[member]),
    });
  const { DateTimeFormat } = Intl;
  const services = ['Collator', 'DisplayNames', 'ListFormat', 'NumberFormat', 'PluralRules', 'RelativeTimeFormat'];
  vi.stubGlobal('Intl', {
    ...Object.fromEntries(services.map((name) => [name, refuse(`Intl.${name}`)])),
    Locale: class {},
    DateTimeFormat: function (locale, options) {
      expect(locale).toBe('en');
      expect(options).toEqual({ timeZone: expect.any(String), timeZoneName: expect.any(String), second: 'numeric' });
      return new DateTimeFormat(locale, options);
    },
  });
  vi.spyOn(Number.prototype, 'toLocaleString').mockImplementation(refuse('toLocaleString'));
}

afterAll(() => {
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
});

test('with the packs registered, no locale needs data from the host', () => {
  removeHostData();
  expect(() => sampleTexts('de')).toThrow(/Intl/);

  registerLocaleData(...locales.flatMap(loadPacks));
  for (const locale of locales) sampleTexts(locale);
  expect(sampleTexts('de')['long months'][2]).toBe('März 15');
});
