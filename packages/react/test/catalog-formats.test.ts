import { compileBundles } from '@x/catalog';
import { restoreCatalog, serializeMessages } from '@x/catalog-runtime';
import { LocaleData } from '@x/locale';
import icelandic from '@x/locale-data/numbers/is';
import { MessagesProvider, useDateField, useNumberField } from '@x/react';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createElement } from 'react';
import { describe, expect, test, vi } from 'vitest';
import { folderOf } from '../../resource-bundle/test/folder.js';
import { resultOf } from './in-component.js';

const FIXTURES = join(import.meta.dirname, '../../catalog/test/fixtures');
const SNAPSHOT = join(FIXTURES, '../runtime/jvm/fixtures/jvm.json');
const DAY = new Date('2025-03-05T14:30Z');

/** For each style of a message, the field's options and a value that neither rounds. */
const NUMBERS = {
  number: [{}, -1234567.125],
  'number,integer': [{ style: 'integer' }, -1234567],
  'number,percent': [{ style: 'percent' }, -12.25],
  'number,currency': [{ style: 'currency' }, -1234567],
  'number,#,##0.00': [{ pattern: '#,##0.00' }, 1234.5],
};
const DATES = {
  'date,short': [{}, DAY],
  date: [{ dateStyle: 'medium' }, DAY],
  'date,full': [{ dateStyle: 'full' }, DAY],
  'time,short': [{ timeStyle: 'short' }, DAY],
  'date,d MMM y G': [{ pattern: 'd MMM y G' }, DAY],
};
const STYLES = Object.keys({ ...NUMBERS, ...DATES });

async function compile(styles, options) {
  const lines = styles.map((style) => `${style.replaceAll(' ', '\\ ')}={0,${style}}`);
  const folder = folderOf({ 'M.properties': ['title=Shop', ...lines].join('\n') });
  expect(compileBundles(folder, join(folder, 'out'), options).errors).toEqual([]);
  return { folder, ...(await import(join(folder, 'out/M/index.js'))) };
}

const under = (messages, hook) => resultOf(hook, (child) => createElement(MessagesProvider, { messages }, child));

function shownBy(messages, style) {
  const [useField, [options, value]] =
    style in NUMBERS ? [useNumberField, NUMBERS[style]] : [useDateField, DATES[style]];
  return under(messages, () => useField({ ...options, value })).inputProps.value;
}

/** A field shows the whole year, where a stock pattern has two digits of it. */
function expectSame(shown, messages, style) {
  const written = messages(style, [(NUMBERS[style] ?? DATES[style])[1]]);
  const isShort = style in DATES && shown.length > written.length;
  expect(isShort ? shown.replace(/(?:20|25|٢٠|۲۰|২০)(?=25|68|٢٥|۲۵|২৫)/, '') : shown, style).toBe(written);
}

const CLDR_LOCALES = ['nb-NO', 'de-AT', 'de-CH', 'fr-CH', 'en-IN', 'ar-EG', 'he', 'fa', 'bn', 'th-TH', 'es-MX', 'tr'];

describe.each([
  ['CLDR', { data: 'cldr', locales: CLDR_LOCALES }],
  ['CLDR in ICU messages', { data: 'cldr', locales: ['en-US', 'nb-NO'], syntax: 'icu' }],
  [
    'a JVM',
    { data: SNAPSHOT, locales: ['en-US', 'de-CH', 'fr-FR', 'is-IS', 'he-IL', 'zh-TW', 'th-TH', 'ar-EG', 'es-AR'] },
  ],
])('on the data of %s', (_, options) => {
  test('a field writes as the message of its style does', async () => {
    const { load } = await compile(STYLES, options);
    for (const locale of options.locales) {
      for (const currency of ['EUR', 'CHF', 'JPY', 'USD']) {
        const t = await load(locale, { currency, timeZone: 'UTC' });
        for (const style of STYLES) expectSame(shownBy(t, style), t, style);
      }
    }
  });

  test.each(STYLES)('also where %s is the only style', async (style) => {
    const { load } = await compile([style], options);
    for (const locale of options.locales) {
      const t = await load(locale, { currency: 'CHF', timeZone: 'UTC' });
      expectSame(shownBy(t, style), t, style);
    }
  });

  test('with `fields`, as a Java message would that the bundle lacks', async () => {
    const [all, none] = [
      await compile(STYLES, { ...options, syntax: 'java' }),
      await compile([], { ...options, fields: true }),
    ];
    for (const locale of options.locales) {
      const [t, bare] = await Promise.all(
        [all, none].map(({ load }) => load(locale, { currency: 'USD', timeZone: 'UTC' })),
      );
      const restored = restoreCatalog('M', JSON.parse(JSON.stringify(serializeMessages(bare))));
      for (const style of STYLES) expectSame(shownBy(restored, style), t, style);
    }
  });
});

describe.each([{}, { data: 'cldr' }, { data: 'cldr', fields: true }])('ICU messages compiled with %j', (options) => {
  const locales = ['fa', 'ar-SA', 'th', 'zh-TW-u-ca-roc', 'fa-u-nu-latn'];
  const styles = ['date', 'date,full', 'date,d MMM y G'];

  test("have the locale's calendar, and so has a field, which submits the Gregorian day", async () => {
    const { load } = await compile(styles, { ...options, syntax: 'icu', locales });
    for (const locale of locales) {
      const t = await load(locale, { timeZone: 'UTC' });
      for (const style of styles) expect(shownBy(t, style)).toBe(t(style, [DAY]));
      expect(under(t, () => useDateField({ value: DAY })).hiddenInputProps.value).toBe('2025-03-05');
    }
  });
});

test("a field in a calendar that Java's messages lack takes no names from them", async () => {
  const locale = 'en-u-ca-persian';
  const t = await (
    await compile(['date,d MMM y G'], { data: 'cldr', locales: [locale] })
  ).load(locale, { timeZone: 'UTC' });
  // 1 Farvardin 1404 is 21 March 2025, and the Esfand before it has 30 days.
  expect(shownBy(t, 'date,d MMM y G')).toBe('15 Esfand 1403 AP');
});

test("a field follows a kept catalog whose ICU messages have Java's calendar", async () => {
  const { load } = await import(join(FIXTURES, 'v2/Day/index.js'));
  for (const locale of ['fa', 'th-TH']) {
    const t = await load(locale, { timeZone: 'UTC' });
    expect(under(t, () => useDateField({ dateStyle: 'long', value: DAY })).inputProps.value).toBe(t('long', [DAY]));
  }
});

test("a provider's keyword for a calendar that is missing gets a warning, and the messages' calendar", async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const t = await (await compile(['date,full'], {})).load('en-u-ca-hebrew', { timeZone: 'UTC' });
  expect(shownBy(t, 'date,full')).toBe('Wednesday, March 5, 2025');
  expect(warn.mock.calls).toEqual([[expect.stringContaining('hebrew')]]);
  warn.mockRestore();
});

test('without `fields`, a module holds nothing for them', async () => {
  const { folder } = await compile([], { data: 'cldr', locales: ['nb-NO'] });
  expect(readFileSync(join(folder, 'out/M/nb_NO.js'), 'utf8')).not.toMatch(/numbers|dates/);
});

test('a catalog that an earlier release compiled serves a field', async () => {
  const t = await (await import(join(FIXTURES, 'v2/Shop/index.js'))).load('de-DE', { currency: 'EUR' });
  expect(shownBy(t, 'number,currency')).toBe('-1.234.567,00\xa0€');
});

test("a field follows the `data` of `load`, and its own `data` or `locale` before the catalog's", async () => {
  const data = new LocaleData({ ...icelandic, locale: 'en-US' });
  const hosted = await (await compile([], {})).load('en-US', { data });
  const builtIn = await (await compile(['number'], { data: 'cldr', locales: ['en-US'] })).load();
  const shown = (messages, options) =>
    under(messages, () => useNumberField({ ...options, value: 1234.5 })).inputProps.value;
  expect(shown(hosted, {})).toBe('1.234,5');
  expect(shown(builtIn, { data })).toBe('1.234,5');
  expect(shown(builtIn, { locale: 'de' })).toBe('1.234,5');
});
