import type { Operand, PluralRules, Relation } from './model.js';
import { lowDigits, type PluralSelector, selectorFrom } from './selector.js';

/** A selector from parsed rules. It brings no parser and no locale data. */
export function bindPluralRules(rules: PluralRules): PluralSelector {
  return selectorFrom((integer, fraction) => {
    for (const { category, anyOf } of rules) {
      for (const allOf of anyOf) {
        if (allOf.every((relation) => holds(relation, integer, fraction))) return category;
      }
    }
    return 'other';
  });
}

function holds({ operand, modulus, negated = false, ranges }: Relation, integer: number, fraction: string): boolean {
  const whole = valueOf(operand, integer, fraction);
  const value = modulus === undefined ? whole : whole % modulus;
  return ranges.some((range) => value >= range[0] && value <= range[1]) !== negated;
}

function valueOf(operand: Operand, integer: number, fraction: string): number {
  switch (operand) {
    case 'n':
      // Ranges hold only integers, so a number with a fraction is in none, and NaN says the same.
      return significantLength(fraction) === 0 ? integer : NaN;
    case 'i':
      return integer;
    case 'v':
      return fraction.length;
    case 'w':
      return significantLength(fraction);
    case 'f':
      return lowDigits(fraction);
    case 't':
      return lowDigits(fraction.slice(0, significantLength(fraction)));
    case 'e':
    case 'c':
      return 0;
  }
}

/** Without the trailing zeros. */
function significantLength(fraction: string): number {
  let length = fraction.length;
  while (length > 0 && fraction[length - 1] === '0') length--;
  return length;
}
