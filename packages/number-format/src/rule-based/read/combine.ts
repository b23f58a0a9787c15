import type { Role, Rule, Substitution } from '../rules/model.js';
import type { Reading } from './digits.js';
import { add, ratio, type Ratio, scale } from './ratio.js';

/** What a substitution has found. */
export interface Part {
  readonly piece: Substitution;
  readonly start: number;
  readonly reading: Reading;
}

/** How far a rule has been read, and what its substitutions have found. */
export interface Progress {
  readonly end: number;
  readonly parts: readonly Part[];
}

/** Puts together again what a rule took apart. */
export function combine(rule: Rule, isForFractions: boolean, { end, parts }: Progress): Reading[] {
  const valuesOf = (role: Role): Ratio[] =>
    parts.filter(({ piece }) => piece.role === role).map(({ reading }) => reading.value);
  // Of two substitutions for one number, as in "=#,##0==%%ending=", only one may tell it. Each is offered.
  const wholes = valuesOf('same');
  if (wholes.length > 0) return wholes.map((value) => ({ end, value }));
  const value = valueOfParts(rule, isForFractions, (role) => valuesOf(role)[0]);
  return value ? [{ end, value }] : [];
}

function valueOfParts(rule: Rule, isForFractions: boolean, part: (role: Role) => Ratio | undefined): Ratio | undefined {
  const { kind, base, divisor } = rule;
  switch (kind) {
    case 'nan':
      return ratio(0n, 0n);
    case 'infinity':
      return ratio(1n, 0n);
    case 'negative': {
      const absolute = part('absolute');
      return absolute && scale(absolute, -1n);
    }
    case 'normal': {
      if (isForFractions) return scale(part('numerator') ?? ratio(1n), 1n, base);
      const [quotient, remainder] = [part('quotient'), part('remainder')];
      if (!quotient && !remainder) return ratio(base);
      return add(scale(quotient ?? ratio(base / divisor), divisor), remainder ?? ratio(0n));
    }
    default: {
      const [integer, fraction] = [part('integerPart'), part('fractionDigits') ?? part('fractionPart')];
      return integer && fraction ? add(integer, fraction) : (integer ?? fraction);
    }
  }
}
