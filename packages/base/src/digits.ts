const DECIMAL_DIGIT = /\p{Nd}/u;

/** The digits met so far. Unicode has under 800. */
const values = new Map<number, number>();

/** The value of a decimal digit of any script, or -1 for another code point (and for `NaN` or `undefined`). */
export function digitValue(codePoint: number | undefined): number {
  if (!codePoint) return -1;
  if (codePoint < 0x660) return codePoint >= 0x30 && codePoint <= 0x39 ? codePoint - 0x30 : -1;
  const known = values.get(codePoint);
  if (known !== undefined) return known;
  // Unicode encodes digits in runs of ten from zero, and some runs adjoin.
  let before = 0;
  while (DECIMAL_DIGIT.test(String.fromCodePoint(codePoint - before))) before++;
  if (before === 0) return -1;
  const value = (before - 1) % 10;
  values.set(codePoint, value);
  return value;
}

/** Turns the ASCII digits of a text into `digits`, a locale's ten from zero to nine, which may be astral. */
export function digitShaper(digits: string): (ascii: string) => string {
  const glyphs = [...digits];
  return digits[0] === '0' ? (ascii) => ascii : (ascii) => ascii.replace(/\d/g, (digit) => glyphs[Number(digit)]!);
}

/** The ten digits that start at the code point of a zero. */
export function digitsFrom(zero: number): string {
  return String.fromCodePoint(...Array.from({ length: 10 }, (_, digit) => zero + digit));
}
