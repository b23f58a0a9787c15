import { FieldPosition, ParseError, ParsePosition } from '@x/format';
import { registerLocaleData } from '@x/locale';
import currencies from '@x/locale-data/currencies/it';
import asuUnits from '@x/locale-data/units/asa';
import units from '@x/locale-data/units/it';
import { CurrencyAmount, FormatWidth, Measure, MeasureFormat, MeasureUnit } from '@x/measure-format';
import { DecimalFormat, NumberFormat, type Numeric } from '@x/number-format';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const { WIDE, SHORT, NUMERIC } = FormatWidth;
const coded = (code: string) => expect.objectContaining({ code });
const of = (number: Numeric, unit: string) => new Measure(number, MeasureUnit.forIdentifier(unit));
const english = MeasureFormat.getInstance('en-US', WIDE);
const plainSpaces = (text: string) => text.replace(/\s/g, ' ');

test("without records, Intl's units and their quotients read as in Intl", () => {
  const unit = fc.constantFrom(...Intl.supportedValuesOf('unit').filter((each) => each !== 'percent'));
  const identifier = fc.oneof(
    unit,
    fc.tuple(unit, unit).map((pair) => pair.join('-per-')),
  );
  const number = fc.oneof(
    fc.nat(120),
    fc.nat(4000).map((quarters) => quarters / 4),
  );
  const width = fc.constantFrom(['WIDE', 'long'], ['SHORT', 'short'], ['NARROW', 'narrow']);
  const locale = fc.constantFrom('en', 'de', 'fr', 'ru', 'ja');
  fc.assert(
    fc.property(locale, width, identifier, number, (locale, [width, unitDisplay], unit, number) => {
      expect(MeasureFormat.getInstance(locale, width).format(of(number, unit))).toBe(
        new Intl.NumberFormat(locale, { style: 'unit', unit, unitDisplay }).format(number),
      );
    }),
  );
});

test("measures are joined by the locale's list of units", () => {
  const text = MeasureFormat.getInstance('fr', WIDE).formatMeasures(of(70, 'foot'), of(5.3, 'inch'));
  expect(plainSpaces(text)).toBe('70 pieds et 5,3 pouces');
});

test('a unit that Intl lacks names the import to add, and works once that is registered', () => {
  const format = (unit: string) => MeasureFormat.getInstance('it-IT', SHORT).format(of(2, unit));
  for (const unit of ['kilowatt-hour', 'square-meter', 'kibibyte', 'gram-meter']) {
    expect(() => format(unit)).toThrow(coded('MISSING_UNIT_DATA'));
  }
  expect(() => format('volt')).toThrow("'@x/locale-data/units/it-IT'");
  registerLocaleData(units);
  expect(plainSpaces(format('kilowatt-hour'))).toBe('2 kWh');
  for (const unit of MeasureUnit.getAvailable()) expect(format(unit.getIdentifier())).toMatch(/2.*\S|\S.*2/);
});

test("a currency's name is the same from the host and from a record", () => {
  const format = () => MeasureFormat.getInstance('it', WIDE).format(new CurrencyAmount(2.5, 'USD'));
  expect(format()).toBe('2,50 dollari statunitensi');
  registerLocaleData(currencies);
  expect(format()).toBe('2,50 dollari statunitensi');
});

test('bigints and decimals keep every digit, and lose their fraction before another measure', () => {
  expect(english.formatMeasures(of('98765432109876543210.9', 'foot'), of(10n ** 20n, 'inch'))).toBe(
    '98,765,432,109,876,543,210 feet, 100,000,000,000,000,000,000 inches',
  );
  expect(MeasureFormat.getInstance('en', NUMERIC).formatMeasures(of('1.9', 'hour'), of(9n, 'second'))).toBe('1:00:09');
});

test('parts name the number and the unit, and join to the text', () => {
  expect(english.formatToParts([of(1, 'foot'), of(2.5, 'inch')]).map(({ type, value }) => [type, value])).toEqual([
    ['integer', '1'],
    ['literal', ' '],
    ['unit', 'foot'],
    ['literal', ', '],
    ['integer', '2'],
    ['decimal', '.'],
    ['fraction', '5'],
    ['literal', ' '],
    ['unit', 'inches'],
  ]);
});

test.each([
  ['unit', MeasureFormat.UNIT, 3, 10],
  ['decimal separator', NumberFormat.Field.DECIMAL_SEPARATOR, 13, 14],
  ['empty fraction of the first number', NumberFormat.FRACTION_FIELD, 2, 2],
  ['absent sign', NumberFormat.Field.SIGN, 0, 0],
])('a field position finds the %s', (_, field, begin, end) => {
  const position = new FieldPosition(field);
  expect(english.format([of(11, 'minute'), of(2.5, 'second')], position)).toBe('11 minutes, 2.5 seconds');
  expect([position.getBeginIndex(), position.getEndIndex()]).toEqual([begin, end]);
});

test('the character iterator nests a separator in its integer', () => {
  const iterator = english.formatToCharacterIterator([of(1, 'foot'), of(1234, 'inch')]);
  const texts = (field) => [...iterator.runs(field)].filter((run) => run.attributes.has(field)).map((run) => run.text);
  expect(texts(NumberFormat.Field.INTEGER)).toEqual(['1', '1,234']);
  expect(texts(NumberFormat.Field.GROUPING_SEPARATOR)).toEqual([',']);
  expect(texts(MeasureFormat.UNIT)).toEqual(['foot', 'inches']);
});

test("a caller's number format is copied both ways, and decides the plural", () => {
  const numbers = new DecimalFormat('0.0');
  const format = MeasureFormat.getInstance('en-US', WIDE, numbers);
  numbers.applyPattern('0');
  format.getNumberFormat().setMinimumFractionDigits(3);
  expect(format.format(of(1, 'meter'))).toBe('1.0 meters');
  const compact = MeasureFormat.getInstance('en-US', WIDE, NumberFormat.getCompactNumberInstance('en-US'));
  expect(compact.format(of(1000, 'meter'))).toBe('1K meters');
});

test("a user's subclass of NumberFormat serves", () => {
  class Tally extends NumberFormat {
    format = (value: Numeric) => '|'.repeat(Number(value));
    parse = (text: string) => text.length;
  }
  const format = MeasureFormat.getInstance('en', WIDE, new Tally());
  expect(format.formatMeasures(of(1, 'day'), of(3, 'hour'))).toBe('| day, ||| hours');
});

test('formats are equal by locale, width and number format', () => {
  const same = MeasureFormat.getInstance('en_US', WIDE);
  expect([same.equals(english), same.hashCode() === english.hashCode()]).toEqual([true, true]);
  const others = [
    MeasureFormat.getInstance('en-GB', WIDE),
    MeasureFormat.getInstance('en-US', SHORT),
    MeasureFormat.getInstance('en-US', WIDE, new DecimalFormat('0')),
    MeasureFormat.getCurrencyFormat('en-US'),
  ];
  expect(others.filter((other) => other.equals(english))).toEqual([]);
});

test.each([
  ['$3.50', '3.5 USD'],
  ['-CA$1,200.00', '-1200 CAD'],
  ['CHF 3', '3 CHF'],
  ['EUR3', '3 EUR'],
])('the currency format reads %s as %s', (text, amount) => {
  expect(`${MeasureFormat.getCurrencyFormat('en-US').parseObject(text)}`).toBe(amount);
});

test('parsing fails on text that is no money, and in any other format', () => {
  const position = new ParsePosition(2);
  expect(MeasureFormat.getCurrencyFormat('en-US').parseObject('a €x', position)).toBe(null);
  expect([position.getIndex(), position.getErrorIndex()]).toEqual([2, 2]);
  expect(() => MeasureFormat.getCurrencyFormat('en-US').parseObject('3.50')).toThrow(ParseError);
  expect(() => english.parseObject('1 meter')).toThrow(coded('UNSUPPORTED_OPERATION'));
});

test.each([
  ['number', () => new Measure(null, MeasureUnit.METER)],
  ['unit', () => new Measure(1, 'meter')],
  ['currency', () => new CurrencyAmount(1, null)],
  ['identifier', () => MeasureUnit.forIdentifier(undefined)],
  ['width', () => MeasureFormat.getInstance('en', 'long')],
  ['numberFormat', () => MeasureFormat.getInstance('en', WIDE, new Intl.NumberFormat())],
  ['value', () => english.format(5)],
  ['measures[1]', () => english.formatMeasures(of(1, 'foot'), null)],
  ['perUnit', () => english.formatMeasurePerUnit(of(1, 'foot'), 'second')],
])('a bad %s is named in the error', (name, call) => {
  expect(call).toThrow(`${name} must be`);
});

test.each([
  ['dot', '2 px'],
  ['dot-per-inch', '2 ppi'],
  ['foodcalorie', '2 kcal'],
])('in a language without a name for it, %s is written as in ICU4J: %s', (unit, text) => {
  registerLocaleData(asuUnits);
  expect(MeasureFormat.getInstance('asa', SHORT).format(of(2, unit))).toBe(text);
});

// The texts are ICU4J's.
test.each([
  ['pl', WIDE, 2055, '2055,00 dolara amerykańskiego'],
  ['pl', SHORT, 2055, '2055,00 USD'],
  ['pl', SHORT, 9999.999, '10 000,00 USD'],
  ['es', SHORT, -2055, '-2055,00 USD'],
  ['de', SHORT, 2055, '2.055,00 USD'],
  ['de-AT', WIDE, 2055, '2.055,00 US-Dollar'],
  ['lo', SHORT, 1, 'USD 1,00'],
  ['lo', SHORT, -1, 'USD-1,00'],
])('in %s, %s money of %d is %s', (locale, width, amount, text) => {
  expect(plainSpaces(MeasureFormat.getInstance(locale, width).format(new CurrencyAmount(amount, 'USD')))).toBe(text);
});

test('the space between a currency and its digits is a literal, as in Intl', () => {
  const parts = MeasureFormat.getInstance('en-US', SHORT).formatToParts(new CurrencyAmount(5, 'CHF'));
  expect(parts).toEqual(new Intl.NumberFormat('en-US', { style: 'currency', currency: 'CHF' }).formatToParts(5));
});
