/** Java's `Double.toString`, on the shortest digits: `1.0`, `0.001`, `1.0E-4`, `1.2345678E7`. */
export function doubleText(value: number): string {
  const size = Math.abs(value);
  if (size === Number.MIN_VALUE) return value < 0 ? '-4.9E-324' : '4.9E-324';
  const text = size && (size < 1e-3 || size >= 1e7) ? value.toExponential() : Object.is(value, -0) ? '-0' : `${value}`;
  return text.replace(/^-?\d+(?![\d.])/, '$&.0').replace(/e\+?/, 'E');
}
