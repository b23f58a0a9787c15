import { DecimalDigits } from '@x/number-format/internal';
import { type Factor, parseIdentifier, unknownUnit } from './factors.js';
import { PREFIX_KEYS } from './prefixes.js';

// prettier-ignore
/** The units that a mixed unit may join, with their exact sizes. As in CLDR, months are no multiple of days. */
export const KINDS: readonly Readonly<Record<string, number>>[] = [
  { 'arc-second': 1, 'arc-minute': 60, degree: 3600, revolution: 1_296_000 },
  { bit: 1, byte: 8 },
  { second: 1, minute: 60, hour: 3600, day: 86_400, 'day-person': 86_400, week: 604_800, 'week-person': 604_800,
    fortnight: 1_209_600 },
  { month: 1, 'month-person': 1, quarter: 3, year: 12, 'year-person': 12, decade: 120, century: 1200 },
  { meter: 1, inch: 0.0254, foot: 0.3048, yard: 0.9144, fathom: 1.8288, furlong: 201.168, mile: 1609.344,
    'nautical-mile': 1852, 'mile-scandinavian': 10_000 },
  { gram: 1, ounce: 28.349523125, pound: 453.59237, stone: 6350.29318, ton: 907_184.74, tonne: 1e6 },
  { liter: 1, teaspoon: 0.00492892159375, tablespoon: 0.01478676478125, 'fluid-ounce': 0.0295735295625,
    cup: 0.2365882365, pint: 0.473176473, quart: 0.946352946, gallon: 3.785411784 },
];

/**
 * The sizes of units as whole multiples of one measure, or `undefined` unless they are of one kind. Any unit is of one
 * kind with itself under another prefix.
 */
export function sizesOf(factors: readonly Factor[]): bigint[] | undefined {
  const first = factors[0]!;
  const kind = KINDS.find((sizes) => first.base in sizes) ?? { [first.base]: 1 };
  if (factors.some(({ base, power }) => !(base in kind) || power !== first.power || power < 0)) return undefined;
  const sizes = factors.map(({ prefix, base }) => {
    const size = DecimalDigits.parse(kind[base]!);
    // A prefix's key is its radix, which is 10 or 1024, then `p` and its exponent.
    const [radix, exponent] = (PREFIX_KEYS[prefix] ?? '10p0').split('p').map(Number) as [number, number];
    const [tens, multiple] = radix === 10 ? [exponent, 1n] : [0, 1024n ** BigInt(exponent)];
    return { whole: BigInt(size.digits) * multiple, tens: tens + size.exponent };
  });
  const least = Math.min(...sizes.map(({ tens }) => tens));
  return sizes.map(({ whole, tens }) => (whole * 10n ** BigInt(tens - least)) ** BigInt(first.power));
}

/** Reads the identifier of a mixed unit, such as `foot-and-inch`, to a factor for each of its units. */
export function parseMixed(identifier: string): Factor[] {
  const units = identifier.split('-and-').map(parseIdentifier);
  const sizes = units.every((unit) => unit.length === 1) ? sizesOf(units.flat()) : undefined;
  if (!sizes || new Set(sizes).size < units.length) {
    throw unknownUnit(identifier, 'single units of one kind and different sizes, as in "foot-and-inch"');
  }
  return units.flat();
}
