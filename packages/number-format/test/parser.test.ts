import { createNumberParser, NumberFormat } from '@x/number-format';
import { parseDecimal } from '@x/number-format/decimal';
import { expect, test } from 'vitest';

const dollars = { locale: 'en-US', style: 'currency', currency: 'USD' };

test.each([
  [{ locale: 'en' }, ' 1234 ', 1234],
  [{ locale: 'en' }, '+1,234.', 1234],
  [{ locale: 'en' }, '−.5', -0.5],
  [{ locale: 'en' }, '١٢', 12],
  [{ locale: 'fr' }, '3 400,5 ', 3400.5],
  [{ locale: 'en-IN' }, '12,34,567', 1234567],
  [{ locale: 'en', style: 'percent' }, '7 %', 0.07],
  [{ locale: 'de', style: 'percent' }, '7', 0.07],
  [dollars, '-$1,234.50', -1234.5],
  [dollars, '5 USD', 5],
  [{ locale: 'en', pattern: '0.0 kg;(0)' }, '(2)', -2],
  [{ locale: 'en', pattern: '0.0 kg' }, '1,200kg', 1200],
])('%j reads %j', (options, text, value) => {
  expect(createNumberParser(options)(text)).toBe(value);
});

test.each([
  [{ locale: 'en' }, '4,,2kg', 'MISPLACED_SEPARATOR', 2],
  [{ locale: 'de' }, '7.25', 'MISPLACED_SEPARATOR', 1],
  [{ locale: 'de' }, '0.125', 'MISPLACED_SEPARATOR', 1],
  [{ locale: 'en' }, '1,', 'MISPLACED_SEPARATOR', 1],
  [{ locale: 'en' }, '12kg', 'TRAILING_TEXT', 2],
  [{ locale: 'en' }, '5%', 'TRAILING_TEXT', 1],
  [{ locale: 'en' }, '', 'EXPECTED_DIGIT', 0],
  [{ locale: 'en' }, '--1', 'EXPECTED_DIGIT', 1],
  [dollars, '$5$', 'TRAILING_TEXT', 2],
  [{ locale: 'en', style: 'integer' }, '1.5', 'UNEXPECTED_FRACTION', 1],
  [{ locale: 'en', pattern: '0E0' }, '1E400', 'NUMBER_TOO_LARGE', 0],
])('%j refuses %j', (options, text, code, offset) => {
  expect(() => createNumberParser(options)(text)).toThrow(expect.objectContaining({ code, offset }));
});

test.each([
  ['fr-FR', '3 400', 3400],
  ['nb-NO', '-8', -8],
  ['de-CH', "12'500", 12500],
  ['de-CH', '12’500', 12500],
  ['he-IL', '-5', -5],
])('a lenient format for %s reads the typed %j', (locale, text, value) => {
  expect(NumberFormat.getInstance(locale).parse(text)).toBe(value);
});

test('every digit survives format and parseDecimal', () => {
  const format = NumberFormat.getInstance('de-DE');
  const text = format.format('98765432109876543210.55');
  expect(parseDecimal(format, text).toFixed()).toBe('98765432109876543210.55');
  expect(parseDecimal(createNumberParser({ locale: 'de' }), text).toFixed()).toBe('98765432109876543210.55');
  expect(format.isParseBigDecimal()).toBe(false);
});
