import { type Reading, toDecimalString, toDouble } from './reading.js';

/** What Java's `parse` gives, a `Long` or a `Double`, as the nearest double. */
export function toJavaNumber(reading: Reading, integerOnly: boolean): number {
  const { multiplier } = reading;
  const number = toDouble(reading);
  const value = exactQuotient(reading, number) ?? number / multiplier;
  // Java makes a long of every integer-only result that it divided.
  if (integerOnly && Number.isFinite(number)) return asLong(multiplier === 1 ? value : Math.trunc(value));
  // Zero is a long, but a number that is too small for a double is not.
  const isZero = Object.is(number, 0) && !/[1-9]/.test(reading.digits);
  return isZero ? asLong(value) : value;
}

/** A long that the multiplier divides is divided exactly. That shows only where a double cannot hold the long. */
function exactQuotient(reading: Reading, number: number): number | undefined {
  const isLargeLong = Math.abs(number) > Number.MAX_SAFE_INTEGER && Math.abs(number) <= 2 ** 63;
  if (!isLargeLong || reading.multiplier === 0) return undefined;
  const long = /^(-?\d+)(?:\.0*)?$/.exec(toDecimalString(reading))?.[1];
  const divisor = BigInt(reading.multiplier);
  return long && BigInt(long) % divisor === 0n ? Number(BigInt(long) / divisor) : undefined;
}

/** A long has no -0. */
function asLong(value: number): number {
  return value === 0 ? 0 : value;
}
