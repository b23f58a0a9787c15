// The forms that the parser function reads although the rules write the number otherwise. Each keeps every part in the
// place that gives it its value, so none can change the number.
import { memoize } from '@x/base';
import { publicSets } from '../rules/find-set.js';
import { hasRole, isPublic, type Role, type Rule, type RuleSet, type Substitution } from '../rules/model.js';
import { findNormalRule } from '../write/select.js';
import { type BoundRules, tryWrite } from '../write/writer.js';
import { writesBareNumerator } from './bare-numerators.js';
import type { Part } from './combine.js';
import type { Reading } from './digits.js';
import type { Ratio } from './ratio.js';

/** What a reader may take. Without one it takes whatever the rules' pieces match, as ICU does. */
export interface Judge {
  /** Whether the parts that a rule has read in the text can stand together. */
  admitsParts(rule: Rule, parts: readonly Part[], text: string): boolean;
  /** Whether a rule of the set can stand for the value. `isAsWritten` tells whether the set writes it as that text. */
  admitsRule(set: RuleSet, rule: Rule, value: Ratio, isAsWritten: () => boolean): boolean;
  /** Whether digits, which stand in the text as `digits`, can be what a substitution of the rule writes. */
  admitsDigits(rule: Rule, piece: Substitution, digits: string, reading: Reading): boolean;
}

/** A digit that few languages inflect, by which to see whether a set writes numbers and nothing else. */
const SAMPLE_DIGIT = 7n;

const MYRIAD = 10_000n;

export function addedFormsOf(rules: BoundRules): Judge {
  const numerals = publicSets(rules.book).map((set) => tryWrite(rules, set, SAMPLE_DIGIT));
  // Other sets write more than the number, such as the "00:" of 4:00:05, or Polish "seventy" for 7.
  const writesNumerals = memoize(
    (name) => isPublic(name) || numerals.includes(tryWrite(rules, rules.book.sets.get(name)!, SAMPLE_DIGIT) ?? ''),
  );
  const ones = publicSets(rules.book).flatMap((set) => tryWrite(rules, set, 1n) || []);
  // The 一 that some rules put before 十 is a number, and counts nothing else: not 一一十, and not 一二十.
  const leadsWithNumber = (rule: Rule): boolean =>
    /\p{Nd}/u.test(leadOf(rule)) || ones.some((one) => leadOf(rule).endsWith(one));
  return {
    admitsParts: (rule, parts, text) =>
      admitsParts(rule, parts, text) && !(repeatsLead(rule, parts, text) && leadsWithNumber(rule)),
    admitsRule: (set, rule, value, isAsWritten) => admitsRule(set, rule, value, isAsWritten, leadsWithNumber),
    admitsDigits: (rule, { role, target }, digits, { value }) =>
      (target.type !== 'set' || writesNumerals(target.name)) && areDigitsInPlace(rule, role, digits, value),
  };
}

/** "twelve hundred fifty", "75:30" and "1.5 million", but not "two hundred 300", "4:75" or "1.5 million and two". */
function admitsParts(rule: Rule, parts: readonly Part[], text: string): boolean {
  const hasRemainder = parts.some(({ piece }) => piece.role === 'remainder');
  return parts.every(({ piece, start, reading: { value, end } }) => {
    switch (piece.role) {
      case 'quotient':
        return (isWhole(value) || !hasRemainder) && !endsInsideHundreds(rule, text, start, end);
      case 'remainder':
        return admitsRemainder(rule, value, text.slice(start, end));
      case 'integerPart':
        return isWhole(value);
      case 'fractionPart':
        return isBelow(value, 1n);
      default:
        return true;
    }
  });
}

function repeatsLead(rule: Rule, parts: readonly Part[], text: string): boolean {
  const lead = leadOf(rule);
  return /\p{L}/u.test(lead) && parts.some(({ piece, start }) => piece.role === 'same' && text.startsWith(lead, start));
}

/** Russian "восемьдесят триста" is eighty and three hundred, and not eighty-three hundreds. */
function endsInsideHundreds({ divisor }: Rule, text: string, start: number, end: number): boolean {
  return divisor === 100n && /\S\s+\S/.test(text.slice(start, end)) && /^[\p{L}\p{Cf}]/u.test(text.slice(end, end + 2));
}

function admitsRemainder({ base, divisor }: Rule, value: Ratio, typed: string): boolean {
  if (!isBelow(value, divisor)) return false;
  // "Twenty zero" may be a number said digit by digit, but "2 minutes 0 seconds" is plain.
  const isDecimal = /^10*$/.test(`${divisor}`);
  if (value.numerator === 0n && isDecimal && base % divisor !== 0n) return false;
  if (!isDecimal || divisor <= 1000n) return true;
  // People leave out the next multiplier down: `1억 5천` and 一亿五千 are said for 150 million.
  if (divisor >= MYRIAD * MYRIAD && isBelow(value, MYRIAD)) return false;
  if (/[\p{L}\p{Nl}]/u.test(typed)) return true;
  // After a large multiplier, bare digits must about fill their place, since "2 million 5" is also short for 2.5 million.
  const count = typed.match(/\p{Nd}/gu)?.length;
  return count === undefined || count >= placesBelow(divisor) - 1;
}

function admitsRule(
  set: RuleSet,
  rule: Rule,
  value: Ratio,
  isAsWritten: () => boolean,
  leadsWithNumber: (rule: Rule) => boolean,
): boolean {
  if (writesBareNumerator(set, rule)) return false;
  // Where two sets write parts of one number, as in Irish, only the two together tell it. Digits tell it alone: "22nd".
  const [first, second] = rule.pieces.filter((piece) => piece.type === 'substitution');
  if (first?.role === 'same' && second?.role === 'same' && first.target.type !== 'pattern') return isAsWritten();
  if (rule.kind !== 'normal' || set.isForFractions || value.denominator === 0n) return true;
  const magnitude = value.numerator < 0n ? -value.numerator : value.numerator;
  const proper = findNormalRule(set, magnitude / value.denominator);
  if (!proper) return false;
  // Any count may stand before a multiplier: "twelve hundred", or Japanese 一千 for 千.
  if (rule === proper || hasRole(rule, 'quotient')) return true;
  if (!hasRole(rule, 'same')) return false;
  // A regular form may stand for a special word, as Vietnamese "hai mươi một" does for "hai mươi mốt".
  if (proper.pieces.every(({ type }) => type !== 'substitution')) return true;
  // Words before a lone digit tell its place: 六百〇八 is 608, but 六百八 is 680.
  // Before more they add nothing, whether they are left out, as in 三万八百, or kept, as the o of "centoottanta" is.
  if (!isBelow(value, 10n) && !leadsWithNumber(rule)) return true;
  return leadOf(rule) === (hasRole(proper, 'same') ? leadOf(proper) : '');
}

function areDigitsInPlace({ divisor }: Rule, role: Role, digits: string, value: Ratio): boolean {
  const [run = ''] = /\p{Nd}+/u.exec(digits) ?? [];
  // Nobody groups a leading zero, so German 0.125 is not 125.
  const isGroupedZero = /^0+$/.test(run) && !isBelow(value, 1n) && value.numerator > 0n;
  if (isGroupedZero) return false;
  return role !== 'remainder' || [...run].length <= placesBelow(divisor);
}

function placesBelow(divisor: bigint): number {
  return `${divisor - 1n}`.length;
}

/** The letters and digits that a rule writes before anything else. */
function leadOf({ pieces: [first] }: Rule): string {
  return first?.type === 'text' ? first.text.replace(/[^\p{L}\p{N}]/gu, '') : '';
}

function isWhole({ numerator, denominator }: Ratio): boolean {
  return denominator > 0n && numerator % denominator === 0n;
}

function isBelow({ numerator, denominator }: Ratio, limit: bigint): boolean {
  return numerator >= 0n && numerator < limit * denominator;
}
