// The dates are ICU4J's. 30 April 2025 is 10 Ordibehesht 1404, 2 Dhu al-Qi'dah 1446, and in the Minguo year 114.
import {
  createDateFormatter,
  createDateParser,
  minguoCalendar,
  persianCalendar,
  SimpleDateFormat,
  TimeZone,
  ummAlQuraCalendar,
} from '@x/date-format';
import { Locale, LocaleData } from '@x/locale';
import calendarsOfTaiwan from '@x/locale-data/calendars/zh-TW';
import datesOfTaiwan from '@x/locale-data/dates/zh-TW';
import fc from 'fast-check';
import { Temporal } from 'temporal-polyfill';
import { describe, expect, onTestFinished, test, vi } from 'vitest';

const calendars = [minguoCalendar, persianCalendar, ummAlQuraCalendar];
const DAY = new Date('2025-04-30');
const [PERSIAN, MINGUO, HIJRI] = ['fa-IR-u-ca-persian', 'zh-TW-u-ca-roc', 'ar-SA-u-ca-islamic-umalqura'];

const formatter = (locale, options) => createDateFormatter({ locale, calendars, timeZone: 'UTC', ...options });
const parser = (locale, options) => createDateParser({ locale, calendars, timeZone: 'UTC', ...options });
const coded = (code, text = '') => expect.objectContaining({ code, message: expect.stringContaining(text) });

describe('createDateFormatter', () => {
  test.each([
    [PERSIAN, { dateStyle: 'long' }, '۱۰ اردیبهشت ۱۴۰۴'],
    [MINGUO, { dateStyle: 'short' }, '民國114/4/30'],
    [HIJRI, { dateStyle: 'long' }, '٢ ذو القعدة ١٤٤٦ هـ'],
    ['en-u-ca-persian', { pattern: 'EEEE, d MMMM y G, D' }, 'Wednesday, 10 Ordibehesht 1404 AP, 41'],
    ['th-TH-u-ca-iso8601', { pattern: 'y' }, '2025'],
    ['fa-IR', { pattern: 'y' }, '۲۰۲۵'],
  ])('in %s with %j writes %s', (locale, options, text) => {
    expect(formatter(locale, options)(DAY)).toBe(text);
  });

  test('has the parts of any date', () => {
    expect(formatter('en-u-ca-roc', { pattern: 'y G' }).toParts(DAY)).toMatchObject([
      { type: 'year', value: '114' },
      { type: 'literal', value: ' ' },
      { type: 'era', value: 'Minguo' },
    ]);
  });

  test('turns the day in the zone, and shows the day of a plain value', () => {
    const write = formatter('en-u-ca-persian', { pattern: 'y/M/d', timeZone: 'Asia/Tehran' });
    expect(write(new Date('2025-03-20T20:29Z'))).toBe('1403/12/30');
    expect(write(new Date('2025-03-20T20:30Z'))).toBe('1404/1/1');
    expect(write(Temporal.PlainDate.from('2025-03-20'))).toBe('1403/12/30');
  });

  test('refuses a value without its year or its day, unless the months are the Gregorian ones', () => {
    for (const value of [Temporal.PlainMonthDay.from('04-30'), Temporal.PlainYearMonth.from('2025-04')]) {
      expect(() => formatter(PERSIAN, { pattern: 'M' })(value)).toThrow(coded('MISSING_FIELD', 'persian'));
      expect(formatter(MINGUO, { pattern: 'M' })(value)).toBe('4');
    }
  });

  test('takes names and patterns from a record', () => {
    const record = { ...calendarsOfTaiwan, data: { roc: { eras: { short: ['before', 'after'] } } } };
    const data = new LocaleData(datesOfTaiwan, record);
    expect(formatter(MINGUO, { dateStyle: 'long', data })(DAY)).toBe('after114年4月30日');
  });
});

// As in Java, which passes over a keyword for a calendar that it lacks.
describe('without the option calendars', () => {
  function listenForWarnings() {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    onTestFinished(() => warn.mockRestore());
    return warn.mock.calls;
  }

  test.each([
    ['en-u-ca-persian', '2025-04-30', /Import persianCalendar .* in the calendar gregory$/],
    ['en-u-ca-hebrew', '2025-04-30', /"hebrew"\. Use Intl\.DateTimeFormat/],
    ['th-TH-u-ca-roc', '2568-04-30', /Import minguoCalendar .* in the calendar buddhist$/],
  ])('%s writes and reads %s, and says so once', (locale, text, warning) => {
    const warnings = listenForWarnings();
    const options = { locale, pattern: 'yyyy-MM-dd', timeZone: 'UTC' };
    expect(createDateFormatter(options)(DAY)).toBe(text);
    expect(createDateParser(options)(text)).toEqual(DAY);
    expect(warnings).toEqual([[expect.stringMatching(warning)]]);
  });

  test('a keyword of the default locale is no reason to throw', () => {
    const warnings = listenForWarnings();
    const usual = Locale.getDefault();
    onTestFinished(() => Locale.setDefault(usual));
    Locale.setDefault(Locale.forLanguageTag('en-u-ca-islamic-umalqura'));
    expect(createDateFormatter({ pattern: 'y', timeZone: 'UTC' })(DAY)).toBe('2025');
    expect(warnings).toEqual([[expect.stringContaining('Import ummAlQuraCalendar')]]);
  });
});

describe.each([createDateFormatter, createDateParser])('$name', (create) => {
  test.each([
    [PERSIAN, 'persianCalendar'],
    [MINGUO, 'minguoCalendar'],
    [HIJRI, 'ummAlQuraCalendar'],
  ])('says what to import for %s', (locale, name) => {
    expect(() => create({ locale, calendars: [] })).toThrow(coded('MISSING_CALENDAR', `Import ${name}`));
  });

  test.each(['hebrew', 'islamic', 'islamic-civil', 'chinese'])('refuses the calendar %s', (id) => {
    expect(() => create({ locale: `en-u-ca-${id}`, calendars })).toThrow(coded('MISSING_CALENDAR', id));
  });

  test('needs no calendar for a time or a weekday', () => {
    expect(create({ locale: 'en-u-ca-hebrew', calendars, pattern: 'EEE HH:mm' }).pattern).toBe('EEE HH:mm');
    expect(create({ locale: PERSIAN, calendars: [], timeStyle: 'short' }).pattern).toBe('H:mm');
  });

  test('refuses a name in place of a calendar', () => {
    expect(() => create({ calendars: ['persian'] })).toThrow(coded('WRONG_TYPE', 'calendars[0]'));
  });
});

test('SimpleDateFormat ignores the keyword, as Java does', () => {
  const format = new SimpleDateFormat('y', 'en-u-ca-persian');
  format.setTimeZone(TimeZone.getTimeZone('UTC'));
  expect(format.format(DAY)).toBe('2025');
});

describe('createDateParser', () => {
  const SHORT = { dateStyle: 'short' };

  test.each([
    [PERSIAN, SHORT, '1404/2/10', '2025-04-30'],
    [PERSIAN, SHORT, '۱۴۰۳/۱۲/۳۰', '2025-03-20'],
    [PERSIAN, { ...SHORT, twoDigitYearStart: new Date('1950-01-01') }, '04/2/10', '2025-04-30'],
    [PERSIAN, { dateStyle: 'long' }, '10 اردیبهشت 1404', '2025-04-30'],
    [PERSIAN, { pattern: 'M/d', referenceDate: new Date('2026-01-01') }, '2/10', '2025-04-30'],
    [PERSIAN, { pattern: 'y D' }, '1404 41', '2025-04-30'],
    [PERSIAN, SHORT, '2025-04-30', '2025-04-30'],
    [PERSIAN, SHORT, '1404-02-10', '2025-04-30'],
    [PERSIAN, { pattern: 'y/M', min: DAY }, '1404/2', '2025-04-21'],
    [MINGUO, SHORT, '2025-04-30', '2025-04-30'],
    [MINGUO, SHORT, '99/4/30', '2010-04-30'],
    [MINGUO, SHORT, '民國114/4/30', '2025-04-30'],
    [MINGUO, SHORT, '5/4/30', '1916-04-30'],
    [MINGUO, SHORT, '民國前1/12/31', '1911-12-31'],
    [MINGUO, { pattern: 'yyyMMdd' }, '0990430', '2010-04-30'],
    [MINGUO, { pattern: 'yy/MM/dd', twoDigitYearStart: new Date('1950-01-01') }, '14/04/30', '2025-04-30'],
    [HIJRI, SHORT, '2/11/1446', '2025-04-30'],
    ['en-u-ca-islamic-umalqura', { dateStyle: 'long' }, "Dhu'l-Qi'dah 2, 1446", '2025-04-30'],
    ['ja-JP-u-ca-japanese', SHORT, 'R7/4/30', '2025-04-30'],
    ['ja-JP-u-ca-japanese', { pattern: 'Gy.M.d' }, 'h31.4.30', '2019-04-30'],
    ['en-u-ca-islamic-umalqura', { pattern: 'Y w EEE' }, '1446 43 Wed', '2025-04-30'],
  ])('in %s with %j reads %s', (locale, options, text, day) => {
    expect(parser(locale, options)(text)).toEqual(new Date(day));
  });

  test.each([
    [PERSIAN, SHORT, '1404/12/30', 'NO_SUCH_DATE', 8],
    [PERSIAN, SHORT, '1404/7/31', 'NO_SUCH_DATE', 7],
    [PERSIAN, SHORT, '2025/4/30', 'NO_SUCH_DATE', 0],
    [MINGUO, SHORT, '2025/4/30', 'NO_SUCH_DATE', 0],
    [PERSIAN, SHORT, '404/2/10', 'INCOMPLETE_YEAR', 0],
    [MINGUO, SHORT, '114/2/29', 'NO_SUCH_DATE', 6],
    [MINGUO, SHORT, '民國0/4/30', 'NO_SUCH_DATE', 2],
    ['en-u-ca-persian', { pattern: 'EEE y/M/d' }, 'Thu 1404/2/10', 'NO_SUCH_DATE', 0],
  ])('in %s with %j refuses %s', (locale, options, text, code, offset) => {
    expect(parser(locale, options).tryParse(text).error).toMatchObject({ code, offset });
  });

  test('knows what more typing can finish', () => {
    const { isPartial } = parser(PERSIAN, { ...SHORT, min: new Date('2025-03-21'), max: new Date('2026-03-20') });
    expect(['14', '1404/', '1404/2/3', '1404/12/29'].filter(isPartial)).toHaveLength(4);
    expect(['1403/', '1405/', '13', '1404/13', '1404/12/30'].filter(isPartial)).toEqual([]);
  });

  test.each([PERSIAN, MINGUO, HIJRI, 'en-u-ca-roc', 'de-u-ca-persian'])('reads what is written in %s', (locale) => {
    for (const dateStyle of ['full', 'long', 'medium', 'short']) {
      const options = { dateStyle, timeStyle: 'short', twoDigitYearStart: new Date('1960-01-01') };
      const [write, read] = [formatter(locale, options), parser(locale, options)];
      const minutes = fc.integer({ min: -5_000_000, max: 44_000_000 });
      fc.assert(
        fc.property(minutes, (minute) => {
          const text = write(minute * 60_000);
          expect(read(text).getTime(), text).toBe(minute * 60_000);
        }),
        { numRuns: 25 },
      );
    }
  });
});
