import { outOfRange } from '@x/base';
import { PREFIX_KEYS } from './prefixes.js';
import { namedUnits } from './table.js';

/** One factor of a unit: `kilometer-per-square-second` is kilo-meter to the power 1, and second to the power -2. */
export interface Factor {
  /** Empty for none. */
  readonly prefix: string;
  readonly base: string;
  readonly power: number;
}

/** From the power 2 on. */
const POWER_NAMES = ['square', 'cubic'];
const MAX_POWER = 15;
/** Words in the longest base, `british-thermal-unit-it`. */
const MAX_BASE_WORDS = 4;
/** Divisors that are no units alone. */
const AMOUNTS = ['100-kilometer', '1e6', '1e9'];

export function unknownUnit(identifier: string, expected: string): RangeError {
  return outOfRange('identifier', expected, identifier, 'UNKNOWN_UNIT');
}

/** Reads a CLDR identifier such as `kilogram-meter-per-square-second`. */
export function parseIdentifier(identifier: string): Factor[] {
  const words = identifier.split('-');
  const factors: Factor[] = [];
  let sign = 1;
  let at = 0;
  while (at < words.length) {
    if (words[at] === 'per') {
      sign = -1;
      at++;
    }
    const power = powerOf(words[at] ?? '');
    if (power > 1) at++;
    const found = longestBase(words.slice(at, at + MAX_BASE_WORDS));
    if (!found || (sign > 0 && AMOUNTS.includes(found.base))) {
      throw unknownUnit(identifier, 'a CLDR unit such as "meter" or "kilogram-per-square-meter"');
    }
    factors.push({ ...found, power: sign * power });
    at += found.base.split('-').length;
  }
  return merge(factors);
}

/** 1 for a word that is no power. */
function powerOf(word: string): number {
  if (POWER_NAMES.includes(word)) return POWER_NAMES.indexOf(word) + 2;
  return Number(/^pow([2-9]|1[0-5])$/.exec(word)?.[1] ?? 1);
}

/** The unit, with its prefix, that takes the most of the first words. */
function longestBase(words: readonly string[]): Omit<Factor, 'power'> | undefined {
  for (let count = words.length; count > 0; count--) {
    const found = splitPrefix(words.slice(0, count).join('-'));
    if (found) return found;
  }
  return undefined;
}

function splitPrefix(name: string): Omit<Factor, 'power'> | undefined {
  const prefix = Object.keys(PREFIX_KEYS).find((each) => name.startsWith(each) && isBase(name.slice(each.length)));
  if (prefix) return { prefix, base: name.slice(prefix.length) };
  return isBase(name) || AMOUNTS.includes(name) ? { prefix: '', base: name } : undefined;
}

/** A named unit that is no power, quotient or product of others. */
function isBase(name: string): boolean {
  const named = namedUnits();
  if (!named.has(name) || /^(square|cubic)-|-per-/.test(name)) return false;
  const last = name.lastIndexOf('-');
  return last < 0 || !named.has(name.slice(0, last)) || !named.has(name.slice(last + 1));
}

/** Adds up the powers of equal factors. As in ICU, nothing cancels: `meter-per-meter` stays. */
export function merge(factors: readonly Factor[]): Factor[] {
  const merged = new Map<string, Factor>();
  for (const factor of factors) {
    const key = factor.prefix + factor.base + Math.sign(factor.power);
    const power = factor.power + (merged.get(key)?.power ?? 0);
    if (Math.abs(power) > MAX_POWER) {
      const expected = `from -${MAX_POWER} to ${MAX_POWER}`;
      throw outOfRange(`The power of ${factor.prefix}${factor.base}`, expected, power, 'UNKNOWN_UNIT');
    }
    merged.set(key, { ...factor, power });
  }
  return [...merged.values()];
}

export function invert(factors: readonly Factor[]): Factor[] {
  return factors.map((factor) => ({ ...factor, power: -factor.power }));
}

/** Both have positive powers. */
export function splitQuotient(factors: readonly Factor[]): [dividend: Factor[], divisor: Factor[]] {
  return [factors.filter(({ power }) => power > 0), invert(factors.filter(({ power }) => power < 0))];
}

let namedByFactors: Map<string, string> | undefined;

/** That of the named unit with these factors, in whatever order; if there is none, the factors spelled out. */
export function identifierOf(factors: readonly Factor[]): string {
  namedByFactors ??= new Map([...namedUnits().keys()].map((id) => [sortedKey(parseIdentifier(id)), id]));
  const named = namedByFactors.get(sortedKey(factors));
  if (named) return named;
  const [dividend, divisor] = splitQuotient(factors);
  const below = divisor.length > 0 ? ['per', ...divisor.map(spell)] : [];
  return [...dividend.map(spell), ...below].join('-');
}

function spell({ prefix, base, power }: Factor): string {
  return (power > 1 ? `${POWER_NAMES[power - 2] ?? `pow${power}`}-` : '') + prefix + base;
}

/** The same for equal units. */
export function sortedKey(factors: readonly Factor[]): string {
  return factors
    .map(({ prefix, base, power }) => `${prefix}${base}^${power}`)
    .sort()
    .join();
}
