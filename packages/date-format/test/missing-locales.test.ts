// The host is made to lack Icelandic and Basque, as Chromium does. missing-locales.browser.test.ts tries the real one.
import { createDateFormatter, createDateParser, DateFormat, hasDateData, SimpleDateFormat } from '@x/date-format';
import { LocaleData } from '@x/locale';
import icelandic from '@x/locale-data/dates/is';
import { beforeAll, expect, test, vi } from 'vitest';

const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
const missing = expect.objectContaining({
  code: 'MISSING_LOCALE_DATA',
  message: expect.stringContaining('@x/locale-data/dates/is '),
});

beforeAll(() => {
  const { supportedLocalesOf } = Intl.DateTimeFormat;
  vi.spyOn(Intl.DateTimeFormat, 'supportedLocalesOf').mockImplementation((tag) =>
    /^(is|eu)\b/.test(tag) ? [] : supportedLocalesOf(tag),
  );
});

test('a caller can ask beforehand', () => {
  expect(['is-IS', 'de-DE', 'und', 'xx'].map((locale) => hasDateData({ locale }))).toEqual([false, true, true, true]);
  expect(hasDateData({ locale: 'is-IS', data: new LocaleData(icelandic) })).toBe(true);
});

test('a parser refuses names and stock patterns, and names the pack', () => {
  expect(() => createDateParser({ locale: 'is-IS', dateStyle: 'short' })).toThrow(missing);
  expect(() => createDateParser({ locale: 'is-IS', pattern: 'd. MMMM y' })).toThrow(missing);
  expect(() => new SimpleDateFormat('d. MMMM y', 'is-IS').parse('30. apríl 2025')).toThrow(missing);
  expect(() => DateFormat.getDateInstance(DateFormat.SHORT, 'is-IS').clone().parse('30-04-2025')).toThrow(missing);
});

test('numbers need nothing, and the pack brings the rest', () => {
  const options = { locale: 'is-IS', timeZone: 'UTC' };
  const day = new Date('2025-04-30');
  expect(createDateParser({ ...options, pattern: 'd.M.y' })('30.4.2025')).toEqual(day);
  expect(
    createDateParser({ ...options, dateStyle: 'long', data: new LocaleData(icelandic) })('30. april 2025'),
  ).toEqual(day);
});

test('a formatter warns once for a language, and only if it shows what is missing', () => {
  warn.mockClear();
  createDateFormatter({ locale: 'eu-ES', pattern: 'y-MM-dd' })(0);
  for (const locale of ['xx', 'und']) createDateFormatter({ locale, dateStyle: 'long' })(0);
  expect(warn).not.toHaveBeenCalled();
  for (const locale of ['eu-ES', 'eu']) createDateFormatter({ locale, dateStyle: 'long' })(0);
  new SimpleDateFormat('EEEE', 'eu-FR').format(0);
  expect(warn.mock.calls).toEqual([[expect.stringContaining('@x/locale-data/dates/eu')]]);
});
