import { checkString } from './arguments.js';
import { LimitError } from './errors.js';

/** UTF-16 units in a pattern. */
export const MAX_PATTERN_LENGTH = 1_000_000;
/** Messages inside messages, self-reference through a choice included. */
export const MAX_NESTING = 64;
/** The highest argument index, as in Java. */
export const MAX_ARGUMENT_INDEX = 9_999;
/** Digits of one number once written out; also a printf width or precision. */
export const MAX_DIGITS = 10_000;
/** UTF-16 units in one result. It is under every engine's longest string, which has no coded error. */
export const MAX_OUTPUT_LENGTH = 100_000_000;

/** Gives `amount` back. Past the limit, the error reads "Pattern length 12 is over the limit of 10". */
export function checkLimit(code: string, what: string, amount: number, limit: number): number {
  if (amount > limit) throw new LimitError(code, `${what} ${amount}`, limit);
  return amount;
}

/** The first step of every pattern parser. */
export function checkPattern(pattern: unknown): asserts pattern is string {
  checkString('pattern', pattern);
  checkLimit('PATTERN_TOO_LONG', 'Pattern length', pattern.length, MAX_PATTERN_LENGTH);
}

export function checkOutputLength(length: number): void {
  checkLimit('OUTPUT_TOO_LONG', 'Output length', length, MAX_OUTPUT_LENGTH);
}

/** `text + more`, for output that a pattern can multiply. */
export function append(text: string, more: string): string {
  checkOutputLength(text.length + more.length);
  return text + more;
}
