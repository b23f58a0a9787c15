// The ICU texts are ICU4J's, and the Java ones the JDK's.
import { ListFormat } from '@x/list-format';
import { compileMessage, dateType, MessageFormat } from '@x/message-format';
import { IcuMessageFormat } from '@x/message-format/icu';
import { Temporal } from 'temporal-polyfill';
import { expect, test, vi } from 'vitest';

const DAY = new Date('2025-04-30');
const icu = (pattern, locale) => new IcuMessageFormat(pattern, locale, { timeZone: 'UTC' });

test.each([
  ['fa', '۱۰ اردیبهشت ۱۴۰۴'],
  ['th', '30 เม.ย. 2568'],
  ['ar-SA', '٢ ذو القعدة ١٤٤٦ هـ'],
  ['zh-TW-u-ca-roc', '民國114年4月30日'],
  ['ja-JP-u-ca-japanese', '令和7年4月30日'],
  ['en-TH', 'Apr 30, 2568 BE'],
  ['th-US', '30 เม.ย. 2025'],
  ['th-TH-u-ca-iso8601', '30 เม.ย. 2025'],
  ['fa-u-ca-gregory', '۳۰ آوریل ۲۰۲۵'],
])('a skeleton in %s is %s', (locale, text) => {
  expect(icu('{0,date,::yMMMd}', locale).format([DAY])).toBe(text);
});

test('a plain argument is in the calendar too', () => {
  expect(icu('{0}', 'th').format([DAY])).toBe('30/4/68 00:00');
});

test('the first year of a Japanese era is 元 beside 年 alone', () => {
  const message = icu('{0,date,long} {0,date,short}', 'ja-u-ca-japanese');
  expect(message.format([new Date('2019-06-08')])).toBe('令和元年6月8日 R1/6/8');
});

test.each([
  'fa',
  'th',
  'th-TH',
  'th-TH-u-ca-iso8601',
  'ar-SA',
  'zh-TW-u-ca-roc',
  'ja-JP-u-ca-japanese',
  'en-u-ca-japanese',
])('the class reads what it writes in %s', (locale) => {
  for (const style of ['short', 'medium', 'long', 'full', 'G y-MM-dd']) {
    const message = icu(`<{0,date,${style}}>`, locale);
    for (const date of [DAY, new Date('2019-05-01'), new Date('1988-12-31')]) {
      expect(message.parseObject(message.format([date])), style).toEqual([date]);
    }
  }
});

test('a calendar that is missing is said once, and is Gregorian', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  expect(icu('{0,date,y} {0,date,::y}', 'en-u-ca-hebrew').format([DAY])).toBe('2025 2025');
  expect(warn.mock.calls).toEqual([[expect.stringContaining('hebrew')]]);
  warn.mockRestore();
});

test.each([
  ['fa', '۲۰۲۵'],
  ['th', '2025'],
  ['th-TH', '2568'],
  ['en-u-ca-persian', '2025'],
  ['en-u-ca-hebrew', '2025'],
])("Java's messages in %s keep the year %s", (locale, year) => {
  expect(compileMessage('{0,date,y}', { locale, timeZone: 'UTC', types: { date: dateType } })([DAY])).toBe(year);
  expect(new MessageFormat('{0,date,y}', locale, { timeZone: 'UTC' }).format([DAY])).toBe(year);
});

test("Java's lists ignore the keyword", () => {
  const listIn = (locale) => ListFormat.getInstance(locale, 'standard', 'full').format([DAY]);
  expect(listIn('en-US-u-ca-persian')).toBe(listIn('en-US'));
});

test.each([
  ['ar-SA', '::MMMMd', Temporal.PlainMonthDay.from('04-30'), '٣٠ أبريل'],
  ['en-IR', '::MMMMd', Temporal.PlainMonthDay.from('02-29'), 'February 29'],
  ['en-IR', 'MMMM y G', Temporal.PlainYearMonth.from('2025-04'), 'April 2025 AD'],
  ['en-TH', 'MMMM y G', Temporal.PlainYearMonth.from('2025-04'), 'April 2568 BE'],
])('in %s by %s, the part of a date %s keeps its Gregorian month', (locale, style, value, text) => {
  expect(icu(`{0,date,${style}}`, locale).format([value])).toBe(text);
});
