import {
  createNumberFormatter,
  Currency,
  DecimalFormat,
  DecimalFormatSymbols,
  NumberFormat,
  NumericShaper,
  overrideCurrencies,
  RoundingMode,
} from '@x/number-format';
import { expect, test, vi } from 'vitest';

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
  expect([1200n, 0n, '1200', 0.06].map((value) => format.format(value))).toEqual(['.12E4', 'E0', 'E0', '.1E0']);
});

test('the empty pattern is the same in both faces', () => {
  const values = [1234567.123456789, 0.5, 0, -1e-20];
  const texts = ['1,234,567.123456789', '.5', '0', '-.00000000000000000001'];
  const format = new DecimalFormat('', DecimalFormatSymbols.getInstance('en-US'));
  expect(values.map((value) => format.format(value))).toEqual(texts);
  expect(values.map(createNumberFormatter({ pattern: '', locale: 'en-US' }))).toEqual(texts);
});

test.each([
  ['ESP', '12'],
  ['XAU', '12.50'],
])('the function knows the fraction digits of %s', (currency, digits) => {
  expect(createNumberFormatter({ style: 'currency', currency, locale: 'en' })(12.5)).toBe(currency + digits);
});

test('formats of one pattern share no setting', () => {
  const symbols = new DecimalFormatSymbols('en');
  const first = new DecimalFormat('0.0', symbols);
  first.setRoundingMode('UP');
  symbols.setDecimalSeparator('_');
  const later = [new DecimalFormat('0.0', symbols), new DecimalFormat('0.0', new DecimalFormatSymbols('en'))];
  expect([first, ...later].map((format) => format.format(1.21))).toEqual(['1.3', '1_2', '1.2']);
});

test('the enums list and find their constants', () => {
  expect(RoundingMode.values()).toEqual(Object.keys(RoundingMode));
  expect(NumberFormat.Style.values()).toEqual(['SHORT', 'LONG']);
  expect(NumericShaper.Range.valueOf('THAI')).toBe('THAI');
});

test("another copy's values are refused as such", async () => {
  vi.resetModules();
  const other = await import('@x/number-format');
  const twoCopies = expect.objectContaining({ code: 'TWO_COPIES' });
  expect(() => new DecimalFormat().setCurrency(other.Currency.getInstance('EUR'))).toThrow(twoCopies);
  expect(() => new DecimalFormat('0', new other.DecimalFormatSymbols())).toThrow(twoCopies);
  expect(() => new DecimalFormat().equals(new other.DecimalFormat())).toThrow(twoCopies);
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
