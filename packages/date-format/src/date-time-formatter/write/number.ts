import { outOfRange } from '@x/base';
import type { FractionElement, NumberElement } from '../model/elements.js';
import { NANO_OF_SECOND } from '../model/fields.js';
import { dateView } from '../model/value.js';
import type { Context, DecimalSymbols } from '../model/words.js';

type NumberText = (value: number) => string;

/** The first value that the fewest digits of a reduced number stand for; `undefined` for any other number. */
export function baseOf({ field, base }: NumberElement, context: Context): number | undefined {
  return typeof base === 'object' ? field.valueIn(dateView(base.epochDay), context) : base;
}

export function bindNumberText(element: NumberElement, context: Context): NumberText {
  const { field, min, max, sign } = element;
  const { symbols } = context;
  const base = baseOf(element, context);
  return (whole) => {
    const value = base === undefined ? whole : reduce(whole, base, element);
    const digits = `${Math.abs(value)}`;
    if (digits.length > max || (value < 0 && sign === 'NOT_NEGATIVE')) {
      const most = '9'.repeat(max);
      const range = sign === 'NOT_NEGATIVE' ? `from 0 to ${most}` : `from -${most} to ${most}`;
      throw outOfRange(field.name, `${range} to fit this format`, value, 'FIELD_TOO_WIDE');
    }
    const text = inDigitsOf(symbols, digits.padStart(min, '0'));
    if (value < 0) return sign === 'NEVER' ? text : symbols.minus + text;
    const hasPlus = sign === 'ALWAYS' || (sign === 'EXCEEDS_PAD' && digits.length > min);
    return hasPlus ? symbols.plus + text : text;
  };
}

/** A value that the fewest digits cannot stand for keeps as many of its last digits as fit. */
function reduce(value: number, base: number, { min, max }: NumberElement): number {
  const isNearBase = value >= base && value < base + 10 ** min;
  return Math.abs(value) % 10 ** (isNearBase ? min : max);
}

/** Digits past the most are dropped, never rounded. */
export function bindFractionText({ field, min, max, hasPoint }: FractionElement, { symbols }: Context): NumberText {
  const valueCount = BigInt(field.max - field.min + 1);
  return (value) => {
    const billionths = field === NANO_OF_SECOND ? value : (BigInt(value - field.min) * 1_000_000_000n) / valueCount;
    const needed = `${billionths}`.padStart(9, '0').replace(/0+$/, '');
    const digits = needed.slice(0, max).padEnd(min, '0');
    return (hasPoint && digits ? symbols.point : '') + inDigitsOf(symbols, digits);
  };
}

function inDigitsOf({ zero }: DecimalSymbols, ascii: string): string {
  if (zero === '0') return ascii;
  return ascii.replace(/\d/g, (digit) => String.fromCharCode(zero.charCodeAt(0) + Number(digit)));
}
