import { createRequire } from 'node:module';
import { CurrencyAmount, Measure, MeasureUnit } from '@x/measure-format';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const coded = (code: string) => expect.objectContaining({ code });

test('every unit of the pinned CLDR is a named unit of its type, with a constant', () => {
  const { long } = createRequire(import.meta.url)('cldr-units-full/main/en/units.json').main.en.units;
  const keys = Object.keys(long).filter((key) => /^[a-z]+-/.test(key));
  expect(keys.length).toBeGreaterThan(200);
  for (const key of keys) {
    const identifier = key.slice(key.indexOf('-') + 1);
    const unit = MeasureUnit.forIdentifier(identifier);
    expect(unit.toString()).toBe(key);
    expect(MeasureUnit[identifier.toUpperCase().replaceAll('-', '_')]).toBe(unit);
  }
});

test("ICU4J's own names for constants lead to the same units", () => {
  expect(MeasureUnit.METRIC_TON).toBe(MeasureUnit.TONNE);
  expect(MeasureUnit.METER_PER_SECOND_SQUARED.getIdentifier()).toBe('meter-per-square-second');
});

test('units are listed by type', () => {
  expect(MeasureUnit.getAvailableTypes()).toContain('torque');
  expect(MeasureUnit.getAvailable('torque')).toEqual(new Set([MeasureUnit.NEWTON_METER, MeasureUnit.POUND_FOOT]));
  expect(MeasureUnit.getAvailable('none').size).toBe(0);
});

test.each([
  ['meter-meter', 'square-meter', 'area'],
  ['hour-kilowatt', 'kilowatt-hour', 'energy'],
  ['meter-per-second-per-second', 'meter-per-square-second', 'acceleration'],
  ['meter-per-meter', 'meter-per-meter', null],
  ['per-second', 'per-second', null],
  ['kibibyte', 'kibibyte', null],
])('%s is %s, of the type %s', (written, identifier, type) => {
  const unit = MeasureUnit.forIdentifier(written);
  expect([unit.getIdentifier(), unit.getType()]).toEqual([identifier, type]);
});

test('products and reciprocals find named units, and the order of factors does not count', () => {
  const { METER, SECOND, GRAM } = MeasureUnit;
  expect(METER.product(SECOND.reciprocal())).toBe(MeasureUnit.METER_PER_SECOND);
  expect(METER.product(GRAM).equals(GRAM.product(METER))).toBe(true);
  expect(METER.product(GRAM).hashCode()).toBe(GRAM.product(METER).hashCode());
  expect(METER.product(GRAM).equals(METER.product(SECOND))).toBe(false);
});

test.each(['', 'Meter', 'meter-', 'meter-per', 'square', 'pow16-meter', 'pow15-meter-meter', '1e6', '__proto__'])(
  '"%s" is no unit',
  (identifier) => {
    expect(() => MeasureUnit.forIdentifier(identifier)).toThrow(coded('UNKNOWN_UNIT'));
  },
);

test('any identifier gives a unit whose own identifier reads back, or a coded error', () => {
  const words = fc.constantFrom('per', 'square', 'cubic', 'meter', 'kilogram', 'pound', 'force', 'foot', '1e6', 'part');
  fc.assert(
    fc.property(fc.array(words, { maxLength: 5 }), (drawn) => {
      let unit;
      try {
        unit = MeasureUnit.forIdentifier(drawn.join('-'));
      } catch (error) {
        return void expect(error).toEqual(coded('UNKNOWN_UNIT'));
      }
      expect(MeasureUnit.forIdentifier(unit.getIdentifier()).equals(unit)).toBe(true);
    }),
  );
});

test('measures are equal by value and unit', () => {
  const one = new Measure(1, MeasureUnit.METER);
  const same = [1n, '1.00'].map((number) => new Measure(number, MeasureUnit.METER));
  expect(same.map((each) => each.equals(one) && each.hashCode() === one.hashCode())).toEqual([true, true]);
  expect([new Measure(10, MeasureUnit.METER), new Measure(1, MeasureUnit.FOOT)].some((each) => each.equals(one))).toBe(
    false,
  );
  expect(new CurrencyAmount(1, 'EUR').equals(new CurrencyAmount(1, 'EUR'))).toBe(true);
  expect(new CurrencyAmount(1, 'EUR').equals(new CurrencyAmount(1, 'USD'))).toBe(false);
});
