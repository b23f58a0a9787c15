import {
  createNumberFormatter,
  Currency,
  DecimalFormat,
  DecimalFormatSymbols,
  NumberFormat,
  NumericShaper,
  overrideCurrencies,
} from '@x/number-format';
import { expect, test } from 'vitest';

test('a setter changes neither a clone nor the next stock format', () => {
  const format = NumberFormat.getInstance('en-US');
  const copy = format.clone();
  expect([copy.equals(format), copy.hashCode()]).toEqual([true, format.hashCode()]);
  format.setMaximumIntegerDigits(3);
  expect([format, copy, NumberFormat.getInstance('en-US')].map((each) => each.format(12234.763443))).toEqual([
    '234.763',
    '12,234.763',
    '12,234.763',
  ]);
  expect(copy.equals(format)).toBe(false);
});

// The JDK's answers for a long and for doubles.
test('with an exponent and no digit allowed, an integer still shows all of its own', () => {
  const format = new DecimalFormat('0E0', DecimalFormatSymbols.getInstance('en-US'));
  format.setMaximumIntegerDigits(0);
  expect([9876n, 9876.5, 1234].map((value) => format.format(value))).toEqual(['.9876E4', '.1E5', 'E0']);
});

test('a refused pattern leaves the format as it was', () => {
  const format = new DecimalFormat('0.0', new DecimalFormatSymbols('de'));
  expect(() => format.applyLocalizedPattern('a 0,0,0')).toThrow(
    expect.objectContaining({ code: 'MISPLACED_SYMBOL', offset: 5 }),
  );
  expect(format.toPattern()).toBe('#0.0');
});

test("a user's subclass has Java's defaults", () => {
  class Hex extends NumberFormat {
    format = (value) => value.toString(16);
    parse = (text) => parseInt(text, 16);
  }
  const hex = new Hex().clone();
  expect([hex.format(255), hex.parseObject('ff'), hex.getMaximumIntegerDigits()]).toEqual(['ff', 255, 40]);
  expect(() => hex.getRoundingMode()).toThrow(expect.objectContaining({ code: 'UNSUPPORTED_OPERATION' }));
});

test("an application overrides a country's currency, all or nothing", () => {
  const price = () => NumberFormat.getCurrencyInstance('en-CA').format(1234.5);
  expect(() => overrideCurrencies('CA=CAD,124,0\nJP=?')).toThrow(/line 2/);
  expect(price()).toBe('$1,234.50');
  const undo = overrideCurrencies('# cents are gone\nCA=CAD,124,0\nJP=JPZ,999,0,2999-01-01T00:00:00');
  expect([price(), Currency.getInstance('ja-JP')]).toEqual(['$1,234', Currency.getInstance('JPY')]);
  undo();
  expect(price()).toBe('$1,234.50');
});

test.each([
  ['value', () => new DecimalFormat().format(null)],
  ['value', () => createNumberFormatter()('12x')],
  ['value', () => createNumberFormatter()([1])],
  ['options', () => createNumberFormatter(null)],
  ['style', () => createNumberFormatter({ style: 'money' })],
  ['currency', () => createNumberFormatter({ style: 'currency' })],
  ['fractionDigits', () => createNumberFormatter({ fractionDigits: -1 })],
  ['roundingMode', () => new DecimalFormat().setRoundingMode('toString')],
  ['pattern', () => new DecimalFormat(null)],
  ['symbols', () => new DecimalFormat('0', 'de')],
  ['text', () => new DecimalFormat().parse(undefined)],
  ['char', () => new DecimalFormatSymbols().setMinusSign('--')],
  ['range', () => NumericShaper.getShaper(3)],
])('a wrong %s is named', (name, run) => {
  expect(run).toThrow(
    expect.objectContaining({ code: expect.any(String), message: expect.stringContaining(`${name} must be`) }),
  );
});
