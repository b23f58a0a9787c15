import { checkString, foundAt, ParseError } from '@x/base';
import { toAmount, toNumeric } from './write/amount.js';
import { resolveOptions, type RuleBasedOptions } from './options.js';
import { type Candidate, longestCandidates, parseableSets } from './read/candidates.js';
import { isSame, type Ratio, toDouble, toExact } from './read/ratio.js';
import { exactMatcher, lenientMatcher } from './read/words.js';

/** What `createRuleBasedParser` returns: call it for the number. */
export interface RuleBasedParser {
  (text: string): number;
  /** Every digit, as a decimal string such as `'9007199254740993'`. */
  readonly exact: (text: string) => string;
}

/**
 * A function that reads a number in words as a person types it, or throws a `ParseError`. The whole text must be the
 * number. Case, accents, spaces, commas and hyphens may differ from the rules', and digits may stand for words. With no
 * `ruleSet`, the text may be in any public set. Text that can mean two numbers is an error.
 *
 * ```ts
 * createRuleBasedParser({ locale: 'en' })('One Hundred and Twenty One'); // 121
 * ```
 */
export function createRuleBasedParser(options: RuleBasedOptions = {}): RuleBasedParser {
  const { rules, set: mainSet } = resolveOptions(options);
  const sets = options.ruleSet === undefined ? parseableSets(rules) : [mainSet];

  const read = (text: string): Ratio => {
    checkString('text', text);
    const trimmed = text.trimEnd();
    const start = trimmed.length - trimmed.trimStart().length;
    const isWhole = ({ end }: Candidate): boolean => end === trimmed.length;
    const isAsWritten = (candidate: Candidate): boolean => isWhole(candidate) && candidate.isAsWritten;

    // The rules' own spelling decides first, as accents alone may tell two numbers apart. Each search costs more.
    let candidates = sets.includes(mainSet) ? longestCandidates(rules, [mainSet], exactMatcher(trimmed), start) : [];
    if (!candidates.some(isAsWritten)) candidates = longestCandidates(rules, sets, exactMatcher(trimmed), start);
    if (!candidates.some(isAsWritten)) {
      candidates = longestCandidates(rules, sets, lenientMatcher(trimmed, start), start);
    }
    const written = candidates.filter(isAsWritten);
    // What no set would write, such as "twelve hundred fifty", is safe only in the main set: as a year, "one two" is 102.
    const accepted = written.length > 0 ? written : candidates.filter((each) => isWhole(each) && each.set === mainSet);
    const inMainSet = accepted.filter(({ set }) => set === mainSet);
    const [chosen, ...others] = inMainSet.length > 0 ? inMainSet : accepted;
    if (!chosen) {
      const offset = candidates.find((candidate) => !isWhole(candidate))?.end ?? start;
      throw new ParseError('UNPARSEABLE', `Expected a number in words, found ${foundAt(text, offset)}`, text, offset);
    }
    if (others.some(({ value }) => !isSame(value, chosen.value))) {
      throw new ParseError('AMBIGUOUS_NUMBER', 'Expected one number, but the rules write several so', text, start);
    }
    return chosen.value;
  };
  const exact = (text: string): string => `${toNumeric(toAmount(toExact(read(text))))}`;
  const parse = (text: string): number => {
    const value = read(text);
    const double = toDouble(value);
    if (value.denominator !== 0n && !Number.isFinite(double)) {
      throw new ParseError('NUMBER_TOO_LARGE', 'Expected a number below 1.8e308', text, 0);
    }
    return double;
  };
  return Object.assign(parse, { exact });
}
