import { checkPattern, checkString } from '@x/base';
import { parseBody, type Surroundings } from './body.js';
import { type Descriptor, parseDescriptor } from './descriptor.js';
import { isPublic, type Rule, type RuleBook, type RuleSet } from './model.js';
import { badRule, type Excerpt, outlineSets, type SetOutline, slice } from './outline.js';

/** One of these is the default set if the text has it. Otherwise the last public set is. */
const USUAL_DEFAULTS = ['%spellout-numbering', '%digits-ordinal', '%duration'];

/** Reads the rule syntax of ICU's RuleBasedNumberFormat, which Unicode's UTS 35 specifies. */
export function parseRules(rules: string): RuleBook {
  checkString('rules', rules);
  checkPattern(rules);
  const outlines = outlineSets(rules);
  const names = outlines.map(({ name }) => name);
  const defaultSetName =
    names.findLast((name) => USUAL_DEFAULTS.includes(name)) ?? names.findLast(isPublic) ?? names.at(-1);
  if (!defaultSetName) throw badRule('Expected a rule, but found none', rules, 0);

  const setNames = new Set(names);
  const fractionSets = new Set(outlines.flatMap(fractionSetsUsedBy));
  const sets = new Map<string, RuleSet>();
  for (const outline of outlines) {
    const setName = outline.name;
    const isForFractions = fractionSets.has(setName);
    sets.set(setName, parseSet(outline, { rules, setNames, defaultSetName, setName, isForFractions }));
  }
  return { source: rules, sets, defaultSet: sets.get(defaultSetName)! };
}

/** The sets that are named as in `x.x: << and >%%halves>`. Their rules read differently, so they are sought first. */
function fractionSetsUsedBy({ name, rules }: SetOutline): string[] {
  return rules
    .filter(({ descriptor }) => descriptor && /^(x.x|0.x|x.0)$/.test(descriptor.text))
    .flatMap(({ body }) => [...body.text.matchAll(/>(%[^>]*)>/g)].map((match) => match[1]!))
    .filter((used) => used !== name);
}

function parseSet(outline: SetOutline, place: Omit<Surroundings, 'previousRule'>): RuleSet {
  const { rules, isForFractions } = place;
  const { name, isParseable, start, end } = outline;
  if (outline.rules.length === 0) throw badRule(`Expected a rule in the rule set ${name}`, rules, start);
  const normalRules: Rule[] = [];
  const specialRules: Rule[] = [];
  for (const { descriptor: excerpt, body } of outline.rules) {
    const previousRule = normalRules.at(-1);
    // Two rules may share a denominator: the first is for a numerator of 1, and the second for the rest.
    const nextBase = previousRule ? previousRule.base + (isForFractions ? 0n : 1n) : 0n;
    const descriptor = parseDescriptor(excerpt, nextBase, rules);
    if (isForFractions && descriptor.kind === 'normal' && descriptor.base === 0n) {
      throw badRule(`Expected a denominator above 0, as ${name} is used for fractions`, rules, body.offset);
    }
    // An apostrophe protects the spaces that a text begins with.
    const unquoted = body.text.startsWith("'") ? slice(body, 1) : body;
    for (const [variant, excerpts] of resolveBrackets(descriptor, unquoted, isForFractions)) {
      const rule = { ...variant, pieces: parseBody(excerpts, variant.kind, { ...place, previousRule }) };
      (rule.kind === 'normal' ? normalRules : specialRules).push(rule);
    }
  }
  return { name, source: rules.slice(start, end), isParseable, isForFractions, normalRules, specialRules };
}

type Variant = readonly [Descriptor, readonly Excerpt[]];

/**
 * Optional text makes two rules of one: `20: twenty[->>]` is `20: twenty; 21: twenty->>`. What follows a bar stands in
 * where the text is left out, so `20: twent[y->>|ieth]` is `20: twentieth; 21: twenty->>`.
 */
function resolveBrackets(descriptor: Descriptor, body: Excerpt, isForFractions: boolean): Variant[] {
  const open = body.text.indexOf('[');
  const close = body.text.indexOf(']');
  const asWritten: Variant = [descriptor, [body]];
  if (open < 0 || close < open) return [asWritten];

  const bar = body.text.indexOf('|', open);
  const optionEnd = bar >= 0 && bar < close ? bar : close;
  const [before, after] = [slice(body, 0, open), slice(body, close + 1)];
  const long = [before, slice(body, open + 1, optionEnd), after];
  const short = [before, slice(body, optionEnd + 1, close), after];
  const { kind, base, divisor } = descriptor;
  switch (kind) {
    case 'normal':
      if (base === 0n || base % divisor !== 0n) return [[descriptor, long]];
      return [
        [descriptor, short],
        [{ ...descriptor, base: isForFractions ? base : base + 1n }, long],
      ];
    case 'improperFraction':
      return [
        [{ ...descriptor, kind: 'properFraction' }, short],
        [descriptor, long],
      ];
    case 'default':
      return [
        [descriptor, short],
        [{ ...descriptor, kind: 'improperFraction' }, long],
      ];
    default:
      return [asWritten];
  }
}
