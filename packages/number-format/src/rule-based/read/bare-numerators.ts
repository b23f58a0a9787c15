// For want of words, CLDR's Russian, Lithuanian and Polish write a very fine fraction as its numerator alone, so that
// Russian writes seven trillionths as "7". Nobody who types such a text means that.
import type { Rule, RuleSet } from '../rules/model.js';
import type { Ratio } from './ratio.js';

/** Below this a fraction without words may be one that people know, such as cents. */
const FINE_DENOMINATOR = 1_000_000n;

export function writesBareNumerator({ isForFractions }: RuleSet, { base, pieces: [first, ...rest] }: Rule): boolean {
  const isDigits = first?.type === 'substitution' && first.target.type === 'pattern' && rest.length === 0;
  return isForFractions && isDigits && base >= FINE_DENOMINATOR;
}

/** Whether a text that the rules write for a fraction looks like a whole number, or like a far larger fraction. */
export function hidesDenominator(text: string, { numerator, denominator }: Ratio): boolean {
  const words = text.trim().split(/\s+/);
  const rest = denominator === 0n ? 0n : (numerator < 0n ? -numerator : numerator) % denominator;
  if (rest === 0n || !/^\d+$/.test(words.at(-1)!)) return false;
  // An integer part takes two words, and a sign only one.
  return words.length < 3 || rest * 1000n < denominator;
}
