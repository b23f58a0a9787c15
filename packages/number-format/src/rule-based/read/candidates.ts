import { publicSets } from '../rules/find-set.js';
import type { RuleSet } from '../rules/model.js';
import type { BoundRules } from '../write/writer.js';
import type { Judge } from './added-forms.js';
import type { Reading } from './digits.js';
import { longest, RuleReader } from './reader.js';
import { exactMatcher, lenientMatcher, type WordMatcher } from './words.js';

/** What one rule set makes of the text. */
export interface Candidate extends Reading {
  readonly set: RuleSet;
  /** The set writes the value as just this text. */
  readonly isAsWritten: boolean;
}

/** The sets that a text may be in, when the caller has named none. */
export function parseableSets({ book }: BoundRules): RuleSet[] {
  return publicSets(book).filter(({ isParseable }) => isParseable);
}

/** The readings that get furthest from `start`, in the order of `sets`. */
export function longestCandidates(
  rules: BoundRules,
  sets: readonly RuleSet[],
  words: WordMatcher,
  start: number,
  judge?: Judge,
): Candidate[] {
  const reader = new RuleReader(rules, words, judge);
  const readings = sets.flatMap((set) => reader.read(set, start).map((reading) => ({ ...reading, set })));
  const furthest = readings.reduce((most, { end }) => Math.max(most, end), start + 1);
  return readings
    .filter(({ end }) => end === furthest)
    .map((reading) => ({ ...reading, isAsWritten: reader.isAsWritten(reading.set, start, reading) }));
}

/**
 * What the class reads: the longest reading in any set. Among equals, ICU takes the first set. We first look for one
 * that writes the text, and at the default set before the rest, so that what a format wrote reads back.
 */
export function readLongest(
  rules: BoundRules,
  defaultSet: RuleSet,
  isLenient: boolean,
  text: string,
  start: number,
): Reading | undefined {
  const matchers = isLenient ? [exactMatcher(text), lenientMatcher(text, start)] : [exactMatcher(text)];
  const all = matchers.flatMap((words) => longestCandidates(rules, parseableSets(rules), words, start));
  const furthest = longest(all)?.end;
  const candidates = all.filter(({ end }) => end === furthest);
  const written = candidates.filter(({ isAsWritten }) => isAsWritten);
  return written.find(({ set }) => set === defaultSet) ?? written[0] ?? candidates[0];
}
