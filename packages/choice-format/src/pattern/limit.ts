// What Double.parseDouble reads. Only the names mind their case.
const NAME = /^[\0- ]*([+-]?(?:NaN|Infinity))[\0- ]*$/;
const DECIMAL = /^[\0- ]*([+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?)[df]?[\0- ]*$/i;
const HEXADECIMAL = /^[\0- ]*([+-]?)0x(?=\.?[\da-f])([\da-f]*)(?:\.([\da-f]*))?p([+-]?\d+)[df]?[\0- ]*$/i;

/** The number that stands before a `#`, or `undefined` if the text is none. */
export function readLimit(text: string): number | undefined {
  // Java quirk: white space may surround any limit but these two.
  if (text === '∞') return Infinity;
  if (text === '-∞') return -Infinity;
  const decimal = DECIMAL.exec(text) ?? NAME.exec(text);
  if (decimal) return Number(decimal[1]);
  const [found, sign, whole, fraction = '', exponent] = HEXADECIMAL.exec(text) ?? [];
  if (!found) return undefined;
  const digits = Number(`0x${whole}${fraction}`);
  // A huge exponent must not turn 0 into NaN.
  if (digits === 0) return sign === '-' ? -0 : 0;
  // In two steps, as the power alone may be beyond the doubles when the product is not.
  const power = Number(exponent) - 4 * fraction.length;
  const half = Math.trunc(power / 2);
  const magnitude = digits * 2 ** half * 2 ** (power - half);
  return sign === '-' ? -magnitude : magnitude;
}
