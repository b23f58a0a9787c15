import { checkPattern, outOfRange } from '@x/base';
import type { PluralCategory, PluralConditions } from '../data/plurals.js';
import type { Operand, PluralRules, Relation } from './model.js';

/** Without its spaces: an operand, a modulus, the `!` of `!=`, and a list of ranges. */
const RELATION = /^([nivwftec])(?:%(\d+))?(!?)=(.+)$/;
const RANGE = /^(\d+)(?:\.\.(\d+))?$/;

/** Reads the conditions of UTS 35, such as `v = 0 and i % 10 = 2..4`. */
export function parseConditions(conditions: PluralConditions): PluralRules {
  return Object.entries(conditions).map(([category, condition]) => ({
    category: category as PluralCategory,
    anyOf: condition.split('or').map((allOf) => allOf.split('and').map(parseRelation)),
  }));
}

/** Reads Java's spelling, `one:i = 1 and v = 0;few:n = 2..4`, where samples after an `@` are skipped. */
export function parseJavaRules(text: string): PluralRules {
  checkPattern(text);
  const conditions: Record<string, string> = {};
  for (const rule of text.split(';')) {
    if (!rule.trim()) continue;
    const [, category, condition = ''] = /^\s*(zero|one|two|few|many|other)\s*:([^@]*)/.exec(rule) ?? [];
    if (!category) throw outOfRange('a plural rule', 'like "one:i = 1"', rule, 'BAD_PLURAL_RULE');
    if (category !== 'other') conditions[category] = condition;
  }
  return parseConditions(conditions);
}

function parseRelation(text: string): Relation {
  const malformed = (): Error => outOfRange('a plural condition', 'like "i % 10 = 2..4"', text, 'BAD_PLURAL_RULE');
  const [, operand, modulus, not, list] = RELATION.exec(text.replace(/\s/g, '')) ?? [];
  if (!list) throw malformed();
  const ranges = list.split(',').map((range) => {
    const [, low, high = low] = RANGE.exec(range) ?? [];
    if (!low) throw malformed();
    return [Number(low), Number(high)] as const;
  });
  return {
    operand: operand as Operand,
    ...(modulus && { modulus: Number(modulus) }),
    ...(not && { negated: true }),
    ranges,
  };
}
