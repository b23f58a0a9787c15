import { createDateFormatter, createDateParser, DateNumberFormat, SimpleDateFormat } from '@x/date-format';
import { LimitError, MAX_DIGITS, MAX_PATTERN_LENGTH } from '@x/format';
import { expect, test } from 'vitest';

test.each([
  ['d ', '1 '],
  ["''", "'"],
])('a pattern of %j may have a million units and no more', { timeout: 30_000 }, (piece, shown) => {
  const pattern = piece.repeat(MAX_PATTERN_LENGTH / 2);
  const format = new SimpleDateFormat(pattern, 'en-US');
  format.setTimeZone('UTC');
  const text = format.format(0);
  expect(text === shown.repeat(MAX_PATTERN_LENGTH / 2)).toBe(true);
  expect(format.parse(text)).toEqual(new Date(0));
  expect(format.toLocalizedPattern() === pattern).toBe(true);
  expect(() => createDateFormatter({ pattern: `${pattern} ` })).toThrow(LimitError);
  expect(() => format.applyLocalizedPattern(`${pattern} `)).toThrow(LimitError);
});

test('a field is padded to 309 digits at most, as in Java', () => {
  expect(
    createDateFormatter({ pattern: 'd'.repeat(MAX_PATTERN_LENGTH), locale: 'en', timeZone: 'UTC' })(0),
  ).toHaveLength(309);
});

test.each(['9', ' ', '\u200f'])('a text of a million times %j is refused', (piece) => {
  const parse = createDateParser({ pattern: 'y MMM', locale: 'en-US' });
  expect(() => parse(piece.repeat(1_000_000))).toThrow(expect.objectContaining({ name: 'ParseError' }));
});

test('a DateNumberFormat writes 10,000 digits and no more', () => {
  const format = new DateNumberFormat('en');
  format.setMinimumIntegerDigits(MAX_DIGITS);
  expect(format.format(1)).toHaveLength(MAX_DIGITS);
  format.setMinimumIntegerDigits(MAX_DIGITS + 1);
  expect(() => format.format(1)).toThrow(LimitError);
});

test.each<[string, (pattern: string) => unknown]>([
  ['createDateParser', (pattern) => createDateParser({ pattern })('1')],
  ['applyLocalizedPattern', (pattern) => new SimpleDateFormat().applyLocalizedPattern(pattern)],
])('%s takes the longest pattern, and no longer one', (_, use) => {
  expect(() => use('d'.repeat(MAX_PATTERN_LENGTH))).not.toThrow();
  expect(() => use('d'.repeat(MAX_PATTERN_LENGTH + 1))).toThrow(LimitError);
});
