import { serializeMessages } from '@x/catalog/runtime';
import { TimeZone } from '@x/date-format';
import { Locale } from '@x/locale';
import { describe, expect, test } from 'vitest';
import { compile } from '../compile/compile.js';

/** In each file, `k` is the file's suffix. */
const filesOf = (suffixes: string) =>
  Object.fromEntries(
    suffixes.split(' ').map((suffix) => [`M_${suffix}.properties`.replace('_root', ''), `k=${suffix}`]),
  );

async function expectChoices(compiled, rows) {
  const chosen = [];
  for (const [request, , options] of rows) {
    const t = await compiled.load(request, options);
    chosen.push([request, `${t('k')} ${t.locale}`, ...(options ? [options] : [])]);
  }
  expect(chosen).toEqual(rows);
}

const FILES = filesOf('root de uk_UA pt pt_PT zh_CN zh_TW en_GB es es_419 no iw sr');

describe('which locale is chosen', () => {
  test("with the files on offer, one locale follows Java's chain and a list gets the best", () =>
    expectChoices(compile(FILES), [
      ['uk', 'root uk'],
      ['de_CH', 'de de-CH'],
      [Locale.GERMANY, 'de de-DE'],
      ['ja', 'de ja', { fallbackLocale: 'de' }],
      [['uk'], 'uk_UA uk-UA'],
      [['ja', 'de-CH', 'en'], 'de de-CH'],
      [['en-US', 'de'], 'root en-US'],
      [['en-AU'], 'en_GB en-GB'],
      [['es-MX'], 'es_419 es-419'],
      [['pt-AO'], 'pt_PT pt-PT'],
      [['pt-BR'], 'pt pt-BR'],
      [['zh'], 'zh_CN zh-CN'],
      [['zh-HK'], 'zh_TW zh-TW'],
      [['zh-Hans-TW'], 'zh_CN zh-CN'],
      [['nb-NO'], 'no nb-NO'],
      [['he'], 'iw he'],
      [['sr-Latn', 'de'], 'de de'],
      [['sr-Latn', 'ja'], 'sr sr-Latn'],
      [['ja', 'constructor', '*'], 'root en'],
      [['ja'], 'de de', { fallbackLocale: 'de' }],
      [[], 'root en'],
    ]));

  test('with locales, any other gets the nearest of them', () =>
    expectChoices(compile(FILES, { locales: ['de-DE', 'de-CH', 'fr-FR', 'en-US', 'uk-UA', 'pt-BR'] }), [
      ['de-CH', 'de de-CH'],
      ['de-AT', 'de de-DE'],
      ['de', 'de de-DE'],
      ['fr-CA', 'root fr-FR'],
      ['pt-PT', 'pt pt-BR'],
      ['en-GB', 'root en-US'],
      ['es', 'root en-US'],
      ['uk', 'root en-US'],
      ['ja', 'de de-CH', { fallbackLocale: 'de-CH' }],
      ['en-US', 'root en-US', { fallbackLocale: 'de' }],
      [['es', 'uk'], 'uk_UA uk-UA'],
      [['ja'], 'root en-US'],
    ]));

  test('with data alone, those that have files are on offer', () =>
    expectChoices(compile(filesOf('root de pt_BR'), { data: 'cldr' }), [
      ['de-AT', 'de de'],
      ['ja', 'root en'],
      [['pt-PT'], 'pt_BR pt-BR'],
    ]));

  test('without the base text on offer, the first locale is the default', () =>
    expectChoices(compile(filesOf('root de_DE fr_FR'), { locales: ['de-DE', 'fr-FR'] }), [
      ['fr', 'fr_FR fr-FR'],
      ['ja', 'de_DE de-DE'],
    ]));

  test('a single offer serves all', () =>
    expectChoices(compile(FILES, { locales: ['de-CH'] }), [
      ['ja', 'de de-CH'],
      [['uk'], 'de de-CH'],
    ]));
});

describe('the options of load', () => {
  test('onMissing gives the text of a key that is not there, as text', async () => {
    const { load } = compile({ 'M.properties': 'k=<b>a</b>' });
    const t = await load('de', {
      onMissing: (key, { baseName, locale, args }) => `<${key} ${baseName} ${locale} ${args}>`,
    });
    expect([t('z', [1]), t.toHtml('z', [2]), t.has('z')]).toEqual(['<z M de 1>', '&lt;z M de 2&gt;', false]);
    expect((await load('de', { onMissing() {} }))('z')).toBe('z');
  });

  test('onMissing stands in for a base file', async () => {
    const { load } = compile({ 'M_de.properties': 'Save=Speichern' });
    expect((await load('en', { onMissing: (key) => key }))('Save')).toBe('Save');
    await expect(load(['en'])).rejects.toMatchObject({ code: 'MISSING_BUNDLE' });
  });

  test.each([{}, { data: 'cldr' }])('currency names the money, with %j', async (options) => {
    const { load } = compile(
      { 'M.properties': 'k={0,number,currency}|{0,number,0.0 ¤¤}', 'M_de.properties': '' },
      options,
    );
    const text = async (currency) => (await load('de', { currency }))('k', [1234.5]).replaceAll('\xa0', ' ');
    expect(await text('EUR')).toBe('1.234,50 €|1234,5 EUR');
    expect(await text('JPY')).toBe('1.234 ¥|1234,5 JPY');
    expect(await text('KWD')).toBe('1.234,500 KWD|1234,5 KWD');
    await expect(text('euro')).rejects.toMatchObject({ code: 'UNKNOWN_CURRENCY' });
  });

  test('timeZone says what was given, or else the default', async () => {
    const { load } = compile({ 'M.properties': '' });
    const zoneOf = async (timeZone) => (await load('en', { timeZone })).timeZone;
    expect(await zoneOf('Asia/Tokyo')).toBe('Asia/Tokyo');
    expect(await zoneOf(TimeZone.getTimeZone('Europe/Oslo'))).toBe('Europe/Oslo');
    expect(await zoneOf(undefined)).toBe(TimeZone.getDefault().getID());
  });
});

test('messages come back from JSON with their locale, zone, currency and data', async () => {
  const files = { 'M.properties': 'a=<b>{0,number,currency}</b> {1,time,short}\nb=secret', 'N.properties': '' };
  const { load, open } = compile(files, { data: 'cldr', locales: ['en-US', 'is-IS'] });
  const t = await load('is', { timeZone: 'Asia/Tokyo', currency: 'USD' });
  const json = JSON.stringify(serializeMessages(t, ['a']));
  expect(json).not.toContain('secret');

  const restored = (await open()).restore(JSON.parse(json));
  expect(restored.toHtml('a', [1234.5, 0])).toBe('<b>1.234,50\xa0USD</b> 09:00');
  expect([restored.locale, restored.timeZone, restored.currency]).toEqual(['is-IS', 'Asia/Tokyo', 'USD']);
  const other = await open('N/index.js');
  expect(() => other.restore(JSON.parse(json))).toThrow('The bundle of serialized must be "N"');
});
