/** Java's `Double.toString`, on the shortest digits: `1.0`, `0.001`, `1.0E-4`, `1.2345678E7`. */
export function doubleText(value: number): string {
  const size = Math.abs(value);
  if (!size || (size >= 1e-3 && size < 1e7)) {
    return (Object.is(value, -0) ? '-' : '') + (Number.isInteger(value) ? value.toFixed(1) : value);
  }
  // Where one digit would do, Java shows the nearest two: 5e-324 is 4.9E-324.
  const shortest = value.toExponential();
  return (shortest.includes('.') ? shortest : value.toExponential(1)).replace(/e\+?/, 'E');
}
