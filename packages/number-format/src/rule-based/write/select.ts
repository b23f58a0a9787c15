// Which rule of a set writes a number.
import { type Amount, nearestWhole } from './amount.js';
import { hasRole, type Rule, type RuleKind, type RuleSet } from '../rules/model.js';

/**
 * The rule for a negative number, a fraction, NaN or infinity, if the set has one. `point` is the locale's decimal
 * separator. ICU gives `x.0` a whole number only if the caller passed it as a `double`.
 */
export function findSpecialRule(set: RuleSet, amount: Amount, point: string, isDouble: boolean): Rule | undefined {
  const ofKind = (kind: RuleKind, applies: boolean): Rule | undefined => {
    if (!applies) return undefined;
    const rules = set.specialRules.filter((rule) => rule.kind === kind);
    return rules.find((rule) => rule.point === point) ?? rules[0];
  };
  const { negative, whole, special } = amount;
  if (special) return ofKind('negative', negative) ?? ofKind(special, true);
  const hasFraction = amount.fraction !== '';
  return (
    ofKind('negative', negative) ??
    ofKind('properFraction', hasFraction && whole === 0n) ??
    ofKind('improperFraction', hasFraction) ??
    ofKind('default', hasFraction || isDouble || set.normalRules.length === 0)
  );
}

/** The rule with the highest base that does not pass `whole`, if there is one. */
export function findNormalRule({ normalRules }: RuleSet, whole: bigint): Rule | undefined {
  const index = normalRules.findLastIndex(({ base }) => base <= whole);
  const rule = normalRules[index];
  if (!rule) return undefined;
  // 200 falls to "101: << hundred >>", which would end in "zero". The rule before it is the one for round numbers.
  const rollsBack = whole % rule.divisor === 0n && rule.base % rule.divisor !== 0n && hasRole(rule, 'remainder');
  return rollsBack ? normalRules[index - 1] : rule;
}

/** In a set of fractions, the first rule whose denominator comes nearest to giving a whole numerator. */
export function findDenominatorRule({ normalRules }: RuleSet, amount: Amount): Rule | undefined {
  // The fraction is first rounded to the finest step that the denominators together can tell apart.
  const steps = normalRules.reduce((multiple, { base }) => leastCommonMultiple(multiple, base), 1n);
  const rounded = nearestWhole(amount, steps);
  const errors = normalRules.map(({ base }) => {
    const over = (rounded * base) % steps;
    return over < steps - over ? over : steps - over;
  });
  const index = errors.indexOf(errors.reduce((least, error) => (error < least ? error : least), steps));
  const [best, next] = [normalRules[index], normalRules[index + 1]];
  // Of two rules with one denominator, the first is the singular: "one third", but "two thirds".
  return best && best.base === next?.base && nearestWhole(amount, best.base) !== 1n ? next : best;
}

function leastCommonMultiple(one: bigint, other: bigint): bigint {
  let [divisor, rest] = [one, other];
  while (rest !== 0n) [divisor, rest] = [rest, divisor % rest];
  return (one / divisor) * other;
}

/** How many zeros stand between the point and a numerator: 2 in 0.005, which is 5 of 1000. */
export function leadingZeroCount(numerator: bigint, denominator: bigint): number {
  let count = 0;
  for (let scaled = numerator * 10n; scaled > 0n && scaled < denominator; scaled *= 10n) count++;
  return count;
}
