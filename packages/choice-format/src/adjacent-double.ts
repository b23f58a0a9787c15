/** The least double above `value`, or with `up` false the greatest below it. */
export function adjacentDouble(value: number, up = true): number {
  if (value === 0) return up ? Number.MIN_VALUE : -Number.MIN_VALUE;
  if (Number.isNaN(value) || value === (up ? Infinity : -Infinity)) return value;
  // Doubles of one sign have the order of their bits.
  const double = Float64Array.of(value);
  const bits = new BigInt64Array(double.buffer);
  const isAwayFromZero = up ? value > 0 : value < 0;
  bits[0]! += isAwayFromZero ? 1n : -1n;
  return double[0]!;
}
