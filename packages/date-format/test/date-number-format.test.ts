import { DateNumberFormat } from '@x/date-format';
import { FieldPosition, ParsePosition } from '@x/format';
import fc from 'fast-check';
import { expect, test } from 'vitest';

test.each([
  [1, 9, 1234567, '1234567'],
  [4, 9, 7, '0007'],
  [2, 2, 2025, '25'],
  [1, 2, 2005, '5'],
  [3, 9, -7, '-007'],
  [1, 99, 2n ** 70n, '1180591620717411303424'],
])('with %i to %i digits, %s is %s', (minimum, maximum, value, text) => {
  const format = new DateNumberFormat('en');
  format.setMinimumIntegerDigits(minimum);
  format.setMaximumIntegerDigits(maximum);
  expect(format.format(value)).toBe(text);
});

test("parse inverts format in the locale's digits, and in any ten", () => {
  const formats = ['ar-EG', 'en-u-nu-adlm', 'zh-u-nu-hanidec'].map((locale) => new DateNumberFormat(locale));
  expect(formats.map((format) => format.format(20))).toEqual(['٢٠', '𞥒𞥐', '二〇']);
  formats.push(new DateNumberFormat('en', 'abcdefghij'));
  fc.assert(
    fc.property(fc.constantFrom(...formats), fc.maxSafeInteger(), (format, value) => {
      expect(format.parse(format.format(value))).toBe(value);
    }),
  );
});

test('parsing stops at a separator, and can refuse a minus', () => {
  const format = new DateNumberFormat('en');
  const position = new ParsePosition(0);
  expect([format.parse('-12,345', position), position.getIndex()]).toEqual([-12, 3]);
  format.setParsePositiveOnly(true);
  expect(() => format.parse('-12')).toThrow(expect.objectContaining({ code: 'UNPARSEABLE', offset: 0 }));
});

test('the integer field leaves the sign out', () => {
  const position = new FieldPosition(0);
  new DateNumberFormat('en').format(-123, position);
  expect([position.getBeginIndex(), position.getEndIndex()]).toEqual([1, 4]);
});

test('a clone is equal until one changes', () => {
  const format = new DateNumberFormat('en');
  format.setMinimumIntegerDigits(3);
  const copy = format.clone();
  expect([copy.equals(format), copy.hashCode()]).toEqual([true, format.hashCode()]);
  copy.setZeroDigit('๐');
  expect([copy.equals(format), copy.getZeroDigit(), copy.format(9)]).toEqual([false, '๐', '๐๐๙']);
});

test.each([1.5, NaN, '1', null])('%s is refused', (value) => {
  expect(() => new DateNumberFormat('en').format(value as number)).toThrow(/^value must be/);
});
