import { checkValue } from '@x/base';

/** Picks a plural category from the ASCII digits on either side of the point. `integer` may be a safe integer. */
export type CategoryOf = (integer: string | number, fraction: string) => string;

/** A `plurals` record as formats read it. */
export interface PluralRules {
  readonly cardinal?: CategoryOf | undefined;
  readonly ordinal?: CategoryOf | undefined;
}

/** The condition of each category. */
type Conditions = Readonly<Record<string, string>>;

type Relation = (operands: Readonly<Record<string, number>>) => boolean;

export function openPlurals({ cardinal, ordinal }: Partial<Record<keyof PluralRules, Conditions>>): PluralRules {
  return { cardinal: cardinal && compileConditions(cardinal), ordinal: ordinal && compileConditions(ordinal) };
}

/** Evaluates the conditions of UTS 35, such as `v = 0 and i % 10 = 2..4`. The exponent operands `e` and `c` are 0. */
export function compileConditions(conditions: Conditions): CategoryOf {
  const rules = Object.entries(conditions).map(
    ([category, condition]) =>
      [category, condition.split('or').map((all) => all.split('and').map(compileRelation))] as const,
  );
  return (integer, fraction) => {
    let w = fraction.length;
    while (fraction[w - 1] === '0') w--;
    const i = lowDigits(integer);
    // A fraction equals nothing in a list of integers, before or after `%`, so any fraction will do for n.
    const operands = {
      n: w ? i + 0.5 : i,
      i,
      v: fraction.length,
      w,
      f: lowDigits(fraction),
      t: lowDigits(fraction.slice(0, w)),
    };
    return rules.find(([, any]) => any.some((all) => all.every((holds) => holds(operands))))?.[0] ?? 'other';
  };
}

/** The number or, when a double cannot hold it, a huge one with the same last 14 digits. */
function lowDigits(digits: string | number): number {
  return +digits < 1e14 ? +digits : +`1${`${digits}`.slice(-14)}`;
}

function compileRelation(text: string): Relation {
  const [, operand, modulus = Infinity, not, list] =
    /^([nivwftec])(?:%(\d+))?(!?)=([\d.,]+)$/.exec(text.replace(/\s/g, '')) ?? [];
  const ranges = (list ?? '').split(',');
  const isValid = ranges.every((range) => /^\d+(\.\.\d+)?$/.test(range));
  checkValue(isValid, 'a plural condition', 'like "i % 10 = 2..4"', text, 'BAD_PLURAL_RULE');
  const bounds = ranges.map((range) => range.split('..').map(Number));
  return (operands) => {
    const value = (operands[operand!] ?? 0) % +modulus;
    return (value % 1 === 0 && bounds.some(([low, high = low]) => value >= low! && value <= high!)) === !not;
  };
}
