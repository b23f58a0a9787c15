// Reads what follows a rule's colon, once its brackets are resolved.
import { PatternError, placeFaults } from '@x/base';
import { parsePattern } from '../../pattern/parse.js';
import type { Piece, Plural, Role, Rule, RuleKind, Substitution, Target } from './model.js';
import { badRule, type Excerpt, slice } from './outline.js';

/** Where a rule stands, which decides what its symbols mean. */
export interface Surroundings {
  /** The whole rule text. */
  readonly rules: string;
  readonly setNames: ReadonlySet<string>;
  readonly defaultSetName: string;
  readonly setName: string;
  readonly isForFractions: boolean;
  readonly previousRule: Rule | undefined;
}

/** A plural, `>>>`, or a substitution with the name of a set, a pattern or nothing between its symbols. */
const TOKEN = /\$\((?:(?!\$\().)*?\)\$|>>>|<<|>>|([<>=])[%#0].*?\1/gs;
/** ICU takes a third as text. */
const MAX_SUBSTITUTIONS = 2;

const FRACTION_ROLES = { '<': 'integerPart', '>': 'fractionPart' } as const;
const ROLES: Readonly<Record<RuleKind | 'denominator', Readonly<Record<string, Role>>>> = {
  normal: { '<': 'quotient', '>': 'remainder' },
  denominator: { '<': 'numerator' },
  negative: { '>': 'absolute' },
  improperFraction: FRACTION_ROLES,
  properFraction: FRACTION_ROLES,
  default: FRACTION_ROLES,
  infinity: {},
  nan: {},
};

/** `excerpts` are the stretches of the body that this rule keeps. */
export function parseBody(excerpts: readonly Excerpt[], kind: RuleKind, surroundings: Surroundings): Piece[] {
  const pieces: Piece[] = [];
  const addText = (text: string): void => {
    const last = pieces.at(-1);
    if (last?.type === 'text') pieces[pieces.length - 1] = { type: 'text', text: last.text + text };
    else if (text) pieces.push({ type: 'text', text });
  };
  let substitutionCount = 0;
  for (const excerpt of excerpts) {
    let done = 0;
    for (const { 0: found, index } of excerpt.text.matchAll(TOKEN)) {
      const isPlural = found.startsWith('$');
      if (index < done || (!isPlural && substitutionCount === MAX_SUBSTITUTIONS)) continue;
      addText(excerpt.text.slice(done, index));
      done = index + found.length;
      const token = slice(excerpt, index, done);
      if (isPlural) {
        pieces.push(parsePlural(token, surroundings.rules));
        continue;
      }
      const substitution = parseSubstitution(token, kind, surroundings);
      const keepsZeros = substitution.role === 'numerator' && excerpt.text[done] === '<';
      if (keepsZeros) done++;
      pieces.push(keepsZeros ? { ...substitution, isTripled: true } : substitution);
      substitutionCount++;
    }
    addText(excerpt.text.slice(done));
  }
  return pieces;
}

function parseSubstitution(token: Excerpt, kind: RuleKind, surroundings: Surroundings): Substitution {
  const { rules, setName, isForFractions } = surroundings;
  const symbol = token.text.charAt(0);
  const role = symbol === '=' ? 'same' : ROLES[kind === 'normal' && isForFractions ? 'denominator' : kind][symbol];
  if (!role) throw badRule(`Found ${symbol + symbol}, which means nothing in this kind of rule`, rules, token.offset);
  const target = parseTarget(token, role, surroundings);
  const isByDigit = role === 'fractionPart' && target.type === 'set' && target.name === setName;
  return { type: 'substitution', role: isByDigit ? 'fractionDigits' : role, target, isTripled: token.text === '>>>' };
}

function parseTarget(token: Excerpt, role: Role, surroundings: Surroundings): Target {
  const { rules, setNames, defaultSetName, setName, previousRule } = surroundings;
  const { text, offset } = slice(token, 1, -1);
  if (text === '>' && role === 'remainder') {
    if (!previousRule) throw badRule('Found >>>, which needs a rule before this one', rules, token.offset);
    return { type: 'rule', rule: previousRule };
  }
  if (text === '' || text === '>') return { type: 'set', name: role === 'numerator' ? defaultSetName : setName };
  if (text.startsWith('%')) {
    if (!setNames.has(text)) throw new PatternError('UNKNOWN_RULE_SET', `There is no rule set ${text}`, rules, offset);
    return { type: 'set', name: text };
  }
  placeFaults(
    rules,
    (inPattern) => offset + inPattern,
    () => parsePattern(text),
  );
  return { type: 'pattern', pattern: text };
}

function parsePlural({ text, offset }: Excerpt, rules: string): Plural {
  const fault = (): Error => badRule('Expected a plural like $(cardinal,one{mile}other{miles})$', rules, offset);
  const [, pluralType, list = ''] = /^\$\((cardinal|ordinal),(.*)\)\$$/s.exec(text) ?? [];
  const forms = new Map<string, string>();
  let end = 0;
  for (const [whole, selector, form] of list.matchAll(/\s*(=\d+|[a-z]+)\s*\{([^{}]*)\}\s*/gy)) {
    forms.set(selector!, form!);
    end += whole.length;
  }
  if (end < list.length || !forms.has('other')) throw fault();
  return { type: 'plural', pluralType: pluralType as Plural['pluralType'], forms };
}
