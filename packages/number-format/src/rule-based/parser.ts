import { checkString, foundAt, ParseError } from '@x/base';
import { resolveOptions, type RuleBasedOptions } from './options.js';
import { addedFormsOf } from './read/added-forms.js';
import { hidesDenominator } from './read/bare-numerators.js';
import { type Candidate, longestCandidates, parseableSets } from './read/candidates.js';
import { isSame, type Ratio, toDouble, toExact } from './read/ratio.js';
import { RuleReader } from './read/reader.js';
import { keepingWordsWhole, vocabularyOf } from './read/whole-words.js';
import { exactMatcher, lenientMatcher } from './read/words.js';
import type { RuleSet } from './rules/model.js';
import { toAmount, toNumeric } from './write/amount.js';

/** What `createRuleBasedParser` returns: call it for the number. */
export interface RuleBasedParser {
  (text: string): number;
  /** Every digit, as a decimal string such as `'9007199254740993'`. */
  readonly exact: (text: string) => string;
}

/**
 * A function that reads a number in words as a person types it, or throws a `ParseError`. The whole text must be the
 * number as the rules write it, but case, accents, spaces, commas and hyphens may differ, digits may stand for words, and
 * any count may stand before a multiplier. With no `ruleSet`, the text may be in any public set. Text that can mean
 * two numbers is an error.
 *
 * ```ts
 * createRuleBasedParser({ locale: 'en' })('One Hundred and Twenty One'); // 121
 * ```
 */
export function createRuleBasedParser(options: RuleBasedOptions = {}): RuleBasedParser {
  const { rules, set: mainSet } = resolveOptions(options);
  const sets = options.ruleSet === undefined ? parseableSets(rules) : [mainSet];
  let vocabulary: ReadonlySet<string> | undefined;

  const read = (text: string): Ratio => {
    checkString('text', text);
    const trimmed = text.trimEnd();
    const start = trimmed.length - trimmed.trimStart().length;
    const isWhole = ({ end }: Candidate): boolean => end === trimmed.length;
    const isMeant = (each: Candidate): boolean =>
      isWhole(each) && (options.rules !== undefined || !hidesDenominator(trimmed, each.value));
    const asWritten = (candidates: Candidate[]): Candidate[] =>
      candidates.filter((each) => isMeant(each) && each.isAsWritten);

    // The rules' own spelling decides first, as accents alone may tell two numbers apart. Each search costs more.
    const exactWords = exactMatcher(trimmed);
    let written = sets.includes(mainSet) ? asWritten(longestCandidates(rules, [mainSet], exactWords, start)) : [];
    if (written.length === 0) written = asWritten(longestCandidates(rules, sets, exactWords, start));
    if (written.length > 0) return onlyValueOf(written, mainSet, text, start);

    vocabulary ??= vocabularyOf(rules.book);
    const words = keepingWordsWhole(lenientMatcher(trimmed, start), vocabulary);
    const candidates = longestCandidates(rules, sets, words, start);
    let accepted = asWritten(candidates);
    // What no set would write, such as "twelve hundred fifty", is safe only in the main set: as a year, "1 20" is 120.
    if (accepted.length === 0 && sets.includes(mainSet)) {
      accepted = longestCandidates(rules, [mainSet], words, start, addedFormsOf(rules)).filter(isWhole);
    }
    // A set that is asked for by name also reads its words as another set joins them, such as without the "and".
    if (accepted.length === 0 && options.ruleSet !== undefined) {
      const reader = new RuleReader(rules, words);
      accepted = candidates.filter(
        (each) => isMeant(each) && parseableSets(rules).some((set) => reader.isAsWritten(set, start, each)),
      );
    }
    if (accepted.length > 0) return onlyValueOf(accepted, mainSet, text, start);

    const offset = candidates.find((candidate) => !isWhole(candidate))?.end ?? start;
    throw new ParseError('UNPARSEABLE', `Expected a number in words, found ${foundAt(text, offset)}`, text, offset);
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

/** The main set's readings win over the others'. There is at least one. */
function onlyValueOf(candidates: readonly Candidate[], mainSet: RuleSet, text: string, start: number): Ratio {
  const inMainSet = candidates.filter(({ set }) => set === mainSet);
  const rivals = inMainSet.length > 0 ? inMainSet : candidates;
  const { value } = rivals[0]!;
  if (rivals.every((rival) => isSame(rival.value, value))) return value;
  throw new ParseError('AMBIGUOUS_NUMBER', 'Expected one number, but the rules write several so', text, start);
}
