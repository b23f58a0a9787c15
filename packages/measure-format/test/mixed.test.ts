import { FormatWidth, Measure, MeasureFormat, MeasureUnit } from '@x/measure-format';
import { DecimalFormat, type Numeric } from '@x/number-format';
import { createRequire } from 'node:module';
import { expect, test } from 'vitest';
import { KINDS } from '../src/unit/sizes.js';

const coded = (code: string) => expect.objectContaining({ code });
const of = (number: Numeric, unit = 'foot-and-inch') => new Measure(number, MeasureUnit.forIdentifier(unit));
const english = MeasureFormat.getInstance('en-US', FormatWidth.WIDE);

test("the sizes of units are CLDR's", () => {
  const { convertUnits, unitConstants } = createRequire(import.meta.url)(
    'cldr-core/supplemental/units.json',
  ).supplemental;
  // In CLDR's formulas, all that follows the slash divides.
  const product = (text = '1') =>
    text.split('*').reduce((all, term) => all * (+term || valueOf(unitConstants[term.trim()]._value)), 1);
  const valueOf = (formula = '1') => product(formula.split('/')[0]) / product(formula.split('/')[1]);
  for (const sizes of KINDS) {
    const [first] = Object.keys(sizes);
    for (const [unit, size] of Object.entries(sizes)) {
      const ratio = valueOf(convertUnits[unit]._factor) / valueOf(convertUnits[first]._factor);
      expect(convertUnits[unit]._baseUnit).toBe(convertUnits[first]._baseUnit);
      expect(size / ratio, unit).toBeCloseTo(1, 14);
    }
  }
});

test.each([
  [-0.5, '-0 feet, 6 inches'],
  [NaN, 'NaN feet'],
  [-Infinity, '-∞ feet'],
  [10n ** 20n, '100,000,000,000,000,000,000 feet, 0 inches'],
  ['12345678901234567890.25', '12,345,678,901,234,567,890 feet, 3 inches'],
  [5e-324, '0 feet, 0 inches'],
])('%s feet are %s', (number, text) => {
  expect(english.format(of(number))).toBe(text);
});

test("a caller's rounding mode rounds the smallest unit, and may carry into the others", () => {
  const numbers = new DecimalFormat('0');
  numbers.setRoundingMode('CEILING');
  const format = MeasureFormat.getInstance('en-US', FormatWidth.NARROW, numbers);
  const texts = [1.99999, -1.99999].map((hours) => format.format(of(hours, 'hour-and-minute-and-second')));
  expect(texts).toEqual(['2h 0m 0s', '-1h 59m 59s']);
});

test('before another measure, a mixed one loses the fraction of its smallest unit', () => {
  expect(english.formatMeasures(of(5.58), of(5.58))).toBe('5 feet, 6 inches, 5 feet, 6.96 inches');
});

test('binary prefixes count in 1,024s', () => {
  expect(MeasureUnit.forIdentifier('mebibyte-and-kibibyte-and-bit').sizes()).toEqual([8n << 20n, 8n << 10n, 1n]);
});

test('mixed units are equal only in the same order', () => {
  expect(of(1).equals(of(1))).toBe(true);
  expect(of(1).equals(of(1, 'inch-and-foot'))).toBe(false);
  expect(of(1).equals(of(1, 'foot-inch'))).toBe(false);
});

test.each([
  ['UNKNOWN_UNIT', () => of(1, 'month-and-day')],
  ['UNKNOWN_UNIT', () => of(1, 'foot-and-')],
  ['UNKNOWN_UNIT', () => english.format(of(1, 'pow4-meter'))],
  ['UNSUPPORTED_OPERATION', () => english.formatMeasurePerUnit(of(1), MeasureUnit.SECOND)],
  ['UNSUPPORTED_OPERATION', () => english.getUnitDisplayName(of(1).getUnit())],
  ['TOO_MANY_DIGITS', () => english.format(of('1e999999999'))],
])('%s is the error of %s', (code, run) => {
  expect(run).toThrow(coded(code));
});
