/** A number that was read, with nothing rounded yet. A denominator of 0 makes infinity and NaN, as division does. */
export interface Ratio {
  readonly numerator: bigint;
  /** Never negative. */
  readonly denominator: bigint;
}

export function ratio(numerator: bigint, denominator = 1n): Ratio {
  return { numerator, denominator };
}

/** The number with these ASCII digits on either side of its point. */
export function decimalRatio(integer: string, fraction: string): Ratio {
  return ratio(BigInt(integer + fraction), 10n ** BigInt(fraction.length));
}

export function add(one: Ratio, other: Ratio): Ratio {
  const numerator = one.numerator * other.denominator + other.numerator * one.denominator;
  return ratio(numerator, one.denominator * other.denominator);
}

export function scale({ numerator, denominator }: Ratio, factor: bigint, divisor = 1n): Ratio {
  return ratio(numerator * factor, denominator * divisor);
}

/** A whole number as a `bigint`, a decimal fraction as a string with all its digits, and any other as a double. */
export function toExact({ numerator, denominator }: Ratio): bigint | string | number {
  if (denominator === 0n) return Number(numerator) / 0;
  if (numerator % denominator === 0n) return numerator / denominator;
  const zeros = /^1(0+)$/.exec(`${denominator}`)?.[1];
  return zeros ? `${numerator}e-${zeros.length}` : Number(numerator) / Number(denominator);
}

export function toDouble(value: Ratio): number {
  return Number(toExact(value));
}

export function isSame(one: Ratio, other: Ratio): boolean {
  if (one.denominator === 0n || other.denominator === 0n) return Object.is(toDouble(one), toDouble(other));
  return one.numerator * other.denominator === other.numerator * one.denominator;
}
