import { createDateParser, type DateParserOptions } from '@x/date-format';
import { expect, test } from 'vitest';

const parse = (pattern: string, text: string, options: DateParserOptions = {}) =>
  createDateParser({ pattern, locale: 'en-US', timeZone: 'UTC', ...options })(text);

test.each([
  ['yyyy-MM-dd', ' 2025-04-30\n', '2025-04-30T00:00Z'],
  ['yyyy-MM-dd', '2025‑4‑3', '2025-04-03T00:00Z'],
  ['yyyy-MM-dd', '٢٠٢٥-٠٤-٣٠', '2025-04-30T00:00Z'],
  ['yyyyMMdd', '20240229', '2024-02-29T00:00Z'],
  ['MMM d, y', 'sept 3 2025', '2025-09-03T00:00Z'],
  ['MMM d, y', 'SEPTEMBER   3 , 2025', '2025-09-03T00:00Z'],
  ['h:mm\u202fa', '5:04pm', '1970-01-01T17:04Z'],
  ["d MMM y 'at' H", '3 May 2025 AT 7', '2025-05-03T07:00Z'],
  ['d MMM. y', '3 May. 2025', '2025-05-03T00:00Z'],
  ['y-M-d H:mm z', '2025-01-15 09:00 PST', '2025-01-15T17:00Z'],
  ['yyyy', '0025', '0024-12-30T00:00Z'],
])('%s reads %j', (pattern, text, instant) => {
  expect(parse(pattern, text)).toEqual(new Date(instant));
});

test.each([
  ['fr-FR', '3 janv 2025'],
  ['fr-FR', '3 janv. 2025'],
  ['ru-RU', '3 январь 2025'],
  ['ru-RU', '3 ЯНВАРЯ 2025'],
])('in %s, any form of the month will do: %s', (locale, text) => {
  expect(parse('d MMM y', text, { locale })).toEqual(new Date('2025-01-03'));
});

test('a name may end in the dot that the pattern has after it', () => {
  expect(parse('d MMM. y', '3 janv. 2025', { locale: 'fr-FR' })).toEqual(new Date('2025-01-03'));
});

test.each([
  ['yyyy-MM-dd', '2025-04-31', 'NO_SUCH_DATE', 8, 'The day "31"'],
  ['yyyy-MM-dd', '2025-13-01', 'NO_SUCH_DATE', 5, 'The month "13"'],
  ['EEE yyyy-MM-dd', 'Mon 2025-04-30', 'NO_SUCH_DATE', 0, 'The weekday "Mon"'],
  ['HH:mm', '10:4294967296', 'NO_SUCH_DATE', 3, 'The minute'],
  ['yyyy-MM-dd', '2025:04:30', 'EXPECTED_TEXT', 4, 'Expected "-", found ":04:30"'],
  ['yyyy-MM-dd', '2025-04-', 'EXPECTED_FIELD', 8, 'Expected the day, found the end'],
  ['yyyy-MM-dd', '2025--4-30', 'EXPECTED_FIELD', 5, 'Expected the month'],
  ['yyyy-MM-dd', '', 'EXPECTED_FIELD', 0, 'Expected the year'],
  ['h:mm a', '13:00 PM', 'EXPECTED_FIELD', 0, 'Expected the hour'],
  ['yyyy-MM-dd', '2025-04-30 x', 'TRAILING_TEXT', 11, 'found "x"'],
  ['yyyy-MM-dd', '2025-04-1E1', 'TRAILING_TEXT', 9, 'found "E1"'],
  ['d.M.yyyy', '1.2.25', 'INCOMPLETE_YEAR', 4, 'whole year'],
])('%s refuses %j with %s at %i', (pattern, text, code, offset, words) => {
  expect(() => parse(pattern, text)).toThrow(
    expect.objectContaining({ name: 'ParseError', code, offset, reason: expect.stringContaining(words) }),
  );
});

test('a time in a daylight-saving gap is refused, but a day that starts in one is not', () => {
  expect(() => parse('y-M-d H:mm', '2024-03-10 2:30', { timeZone: 'America/New_York' })).toThrow('The hour "2"');
  expect(parse('y-M-d', '2017-10-15', { timeZone: 'America/Sao_Paulo' })).toEqual(new Date('2017-10-15T03:00Z'));
});

test('two digits are a date in the hundred years from twoDigitYearStart', () => {
  const options = { twoDigitYearStart: Date.UTC(1950, 5, 1) };
  expect(parse('d.M.yy', '1.6.50', options)).toEqual(new Date('1950-06-01'));
  expect(parse('d.M.yy', '31.5.50', options)).toEqual(new Date('2050-05-31'));
});

test('arguments of the wrong type are refused by name', () => {
  expect(() => parse('y', null as never)).toThrow(/^text must be/);
  expect(() => parse('y', '1', { twoDigitYearStart: new Date(NaN) })).toThrow(/^twoDigitYearStart must be/);
});
