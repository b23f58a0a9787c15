import { MAX_DIGITS, MAX_PATTERN_LENGTH } from '@x/format';
import {
  CompactNumberFormat,
  createNumberFormatter,
  createNumberParser,
  DecimalFormat,
  DecimalFormatSymbols,
} from '@x/number-format';
import { expect, test } from 'vitest';

const overLimit = (code: string) => expect.objectContaining({ name: 'LimitError', code });
const plain = createNumberFormatter({ pattern: '0', locale: 'en' });

test('a number may have as many digits as the limit, and no more', () => {
  expect(plain(`1e${MAX_DIGITS - 1}`)).toHaveLength(MAX_DIGITS);
  expect(() => plain(`1e${MAX_DIGITS}`)).toThrow(overLimit('TOO_MANY_DIGITS'));
  expect(() => plain('1e999999999')).toThrow(overLimit('TOO_MANY_DIGITS'));
  expect(() => createNumberFormatter({ fractionDigits: MAX_DIGITS })(1)).toThrow(overLimit('TOO_MANY_DIGITS'));
});

test('digits that are not written do not count', () => {
  expect(plain('1e-999999999')).toBe('0');
  expect(createNumberFormatter({ pattern: '0E0', locale: 'en' })('1e999999999')).toBe('1E999999999');
});

test.each(['x', "'", '#'])(
  'a pattern of %s may be as long as the limit, and no longer',
  { timeout: 30_000 },
  (unit) => {
    const pattern = `${unit.repeat(MAX_PATTERN_LENGTH - 2)}00`;
    expect(new DecimalFormat(pattern).format(7).slice(-2)).toBe('07');
    expect(() => new DecimalFormat(`${pattern}0`)).toThrow(overLimit('PATTERN_TOO_LONG'));
  },
);

test('a million digits are read', () => {
  const text = `0.${'3'.repeat(1e6)}`;
  expect(new DecimalFormat('0').parse(text)).toBe(1 / 3);
  expect(createNumberParser({ locale: 'en' }).exact(text)).toBe(text);
});

const symbols = new DecimalFormatSymbols('en');

test.each<[string, (length: number) => unknown]>([
  ['createNumberFormatter', (length) => createNumberFormatter({ pattern: '0'.padEnd(length) })(1)],
  ['createNumberParser', (length) => createNumberParser({ pattern: '0'.padStart(length, '#') })('1')],
  ['applyLocalizedPattern', (length) => new DecimalFormat().applyLocalizedPattern('0'.padStart(length, '#'))],
  ['a decimal pattern of compact numbers', (length) => new CompactNumberFormat('0'.padEnd(length), symbols, [])],
  ['a compact pattern', (length) => new CompactNumberFormat('0', symbols, ['0'.padEnd(length)]).format(1)],
  ['compact plurals', (length) => new CompactNumberFormat('0', symbols, [`${'{one:0 other:0'.padEnd(length - 1)}}`])],
  ['plural rules', (length) => new CompactNumberFormat('0', symbols, [], 'one:i = 1'.padEnd(length))],
])('%s takes the longest pattern, and no longer one', (_, use) => {
  expect(() => use(MAX_PATTERN_LENGTH)).not.toThrow();
  expect(() => use(MAX_PATTERN_LENGTH + 1)).toThrow(overLimit('PATTERN_TOO_LONG'));
});

test('a bigint, and the zeros that a setter asks for, count as digits', () => {
  const format = new DecimalFormat('0', symbols);
  expect(format.format(10n ** BigInt(MAX_DIGITS - 1))).toHaveLength(MAX_DIGITS);
  expect(() => format.format(10n ** BigInt(MAX_DIGITS))).toThrow(overLimit('TOO_MANY_DIGITS'));
  format.setMinimumIntegerDigits(MAX_DIGITS);
  expect(format.format(1n)).toHaveLength(MAX_DIGITS);
  format.setMinimumIntegerDigits(MAX_DIGITS + 1);
  expect(() => format.format(1n)).toThrow(overLimit('TOO_MANY_DIGITS'));
});
