import { checkLimit, MAX_NESTING } from '@x/base';
import { checkDigitCount } from '../../digits/digits.js';
import type { Piece, Rule, RuleKind, RuleSet, Substitution } from '../rules/model.js';
import { leadingZeroCount } from '../write/select.js';
import { type BoundRules, tryWrite } from '../write/writer.js';
import type { Judge } from './added-forms.js';
import { combine, type Progress } from './combine.js';
import { readDigits, type Reading, type Scope } from './digits.js';
import { decimalRatio, isSame, ratio, toExact } from './ratio.js';
import type { WordMatcher } from './words.js';

/** What a substitution may read. */
interface Limits {
  /** Only rules with a lower base count, so that the part before "hundred" has no "hundred" in it. */
  readonly bound: bigint | undefined;
  readonly scope: Scope;
}

/** Readings of one stretch of text. Without a limit, they could multiply at every level of the rules. */
const MAX_RIVALS = 32;
const UNLIMITED: Limits = { bound: undefined, scope: 'any' };
const ONE_DIGIT: Limits = { bound: 10n, scope: 'digit' };

/**
 * Reads one text by running the rules backwards. It keeps every length at which a rule set can stop, as only the words
 * that follow decide which is meant, and it reads each place once for each set and limit.
 */
export class RuleReader {
  readonly #rules: BoundRules;
  readonly #words: WordMatcher;
  readonly #judge: Judge | undefined;
  readonly #known = new Map<string, readonly Reading[]>();
  #depth = 0;

  constructor(rules: BoundRules, words: WordMatcher, judge?: Judge) {
    this.#rules = rules;
    this.#words = words;
    this.#judge = judge;
  }

  /** The readings of what stands at `start`. Two have one end only if the set writes both so. */
  read(set: RuleSet, start: number, limits: Limits = UNLIMITED): readonly Reading[] {
    const key = `${start} ${limits.bound} ${limits.scope} ${set.name}`;
    if (!this.#known.has(key)) {
      // A set that comes back to itself before it has read anything finds nothing there.
      this.#known.set(key, []);
      this.#known.set(key, this.#readAnew(set, start, limits));
    }
    return this.#known.get(key)!;
  }

  /** Whether the set writes the value as just this text, so "one hundred" but not "one hundred zero". */
  isAsWritten(set: RuleSet, start: number, { end, value }: Reading): boolean {
    const written = tryWrite(this.#rules, set, toExact(value));
    return written !== undefined && this.#words.match(written, start) === end;
  }

  #readAnew(set: RuleSet, start: number, limits: Limits): Reading[] {
    const { bound, scope } = limits;
    const rules = [
      ...set.specialRules.filter(({ kind }) => fitsScope(kind, scope)),
      ...set.normalRules.filter(({ base }) => bound === undefined || base < bound).reverse(),
    ];
    const byEnd = new Map<number, Reading[]>();
    const possible = rules.filter((rule) => this.#mayBeginAt(rule, start));
    const isAdmitted = (rule: Rule, reading: Reading): boolean =>
      this.#judge?.admitsRule(set, rule, reading.value, () => this.isAsWritten(set, start, reading)) ?? true;
    const readBy = (rule: Rule): Reading[] =>
      this.#readByRule(set, rule, start, limits).filter((reading) => isAdmitted(rule, reading));
    for (const reading of possible.flatMap(readBy)) {
      const rivals = byEnd.get(reading.end) ?? [];
      const isNew = !rivals.some(({ value }) => isSame(value, reading.value));
      if (isNew && rivals.length < MAX_RIVALS) byEnd.set(reading.end, [...rivals, reading]);
    }
    return [...byEnd.values()].flatMap((rivals) => this.#likeliest(set, start, rivals));
  }

  /** Most rules fail at their first word, which this finds out cheaply. */
  #mayBeginAt({ kind, pieces: [first] }: Rule, start: number): boolean {
    return first?.type !== 'text' || this.#words.match(first.text, start, kind !== 'normal') >= 0;
  }

  /** Of several readings of one stretch, those that the set would write so. If there are none, the first. */
  #likeliest(set: RuleSet, start: number, rivals: readonly Reading[]): readonly Reading[] {
    const written = rivals.length > 1 ? rivals.filter((reading) => this.isAsWritten(set, start, reading)) : [];
    return written.length > 0 ? written : rivals.slice(0, 1);
  }

  #readByRule(set: RuleSet, rule: Rule, start: number, limits: Limits): Reading[] {
    this.#depth++;
    checkLimit('NESTING_TOO_DEEP', 'Nesting of rules', this.#depth, MAX_NESTING);
    let attempts: Progress[] = [{ end: start, parts: [] }];
    for (const piece of rule.pieces) {
      if (attempts.length === 0) break;
      attempts = attempts.flatMap((progress) => this.#readPiece(set, rule, piece, progress, limits));
    }
    this.#depth--;
    return attempts
      .filter(({ parts }) => this.#judge?.admitsParts(rule, parts, this.#words.text) ?? true)
      .flatMap((progress) => combine(rule, set.isForFractions, progress));
  }

  #readPiece(set: RuleSet, rule: Rule, piece: Piece, { end, parts }: Progress, limits: Limits): Progress[] {
    if (piece.type === 'substitution') {
      return this.#readSubstitution(set, rule, piece, end, limits).map((reading) => ({
        end: reading.end,
        parts: [...parts, { piece, start: end, reading }],
      }));
    }
    const spellings = piece.type === 'text' ? [piece.text] : [...piece.forms.values()];
    const ends = new Set(spellings.map((words) => this.#words.match(words, end, rule.kind !== 'normal')));
    return [...ends].filter((each) => each >= 0).map((each) => ({ end: each, parts }));
  }

  #readSubstitution(set: RuleSet, rule: Rule, piece: Substitution, start: number, limits: Limits): readonly Reading[] {
    const read = (at: number, inner: Limits): readonly Reading[] => this.#readTarget(set, rule, piece, at, inner);
    switch (piece.role) {
      case 'same':
        return read(start, limits);
      case 'absolute':
        return read(start, { bound: undefined, scope: 'unsigned' });
      case 'quotient':
      case 'remainder':
        return read(start, { bound: rule.divisor, scope: 'whole' });
      case 'integerPart':
      case 'fractionPart':
        return read(start, { bound: undefined, scope: 'whole' });
      case 'fractionDigits': {
        const { digits, end } = this.#readDigitWords(start, (at) => read(at, ONE_DIGIT));
        return digits ? [{ end, value: decimalRatio('', digits) }] : [];
      }
      case 'numerator': {
        const numerators = (at: number): readonly Reading[] => read(at, { bound: rule.base + 1n, scope: 'whole' });
        if (!piece.isTripled || piece.target.type !== 'set') return numerators(start);
        const zeros = this.#readDigitWords(start, (at) => read(at, ONE_DIGIT).filter(isZero));
        return numerators(this.#skipSpaces(zeros.end)).filter(
          ({ value }) => leadingZeroCount(value.numerator, rule.base) === zeros.digits.length,
        );
      }
    }
  }

  #readTarget(set: RuleSet, rule: Rule, piece: Substitution, start: number, limits: Limits): readonly Reading[] {
    const { role, target } = piece;
    const { book, locale } = this.#rules;
    const { text, isLenient } = this.#words;
    const digits = (pattern?: string): Reading[] =>
      readDigits(
        text,
        isLenient ? this.#skipSpaces(start) : start,
        locale.decimal(pattern),
        locale.symbols,
        limits.scope,
      ).filter((reading) => this.#judge?.admitsDigits(rule, piece, text.slice(start, reading.end), reading) ?? true);
    if (target.type === 'pattern') return digits(target.pattern);
    if (target.type === 'rule') return this.#readByRule(set, target.rule, start, limits);
    const words = this.read(book.sets.get(target.name)!, start, limits);
    // Lenient reading takes digits in place of words: "12 thousand".
    return isLenient && role !== 'fractionPart' ? [...words, ...digits()] : words;
  }

  /** As many digits as `readOne` finds in a row, with or without spaces between them. */
  #readDigitWords(start: number, readOne: (at: number) => readonly Reading[]): { digits: string; end: number } {
    let digits = '';
    let end = start;
    for (;;) {
      const at = digits ? this.#skipSpaces(end) : end;
      const digit = longest(readOne(at).filter((reading) => reading.end > at && isDigit(reading)));
      if (!digit) return { digits, end };
      digits += digit.value.numerator;
      checkDigitCount(digits.length);
      end = digit.end;
    }
  }

  #skipSpaces(start: number): number {
    const { text, isLenient } = this.#words;
    const spaces = isLenient ? /(?:,?\s)*/y : / */y;
    spaces.lastIndex = start;
    return start + spaces.exec(text)![0].length;
  }
}

export function longest(readings: readonly Reading[]): Reading | undefined {
  return readings.toSorted((one, other) => other.end - one.end)[0];
}

function fitsScope(kind: RuleKind, scope: Scope): boolean {
  return scope === 'any' || (scope === 'unsigned' && kind !== 'negative');
}

function isDigit({ value }: Reading): boolean {
  return value.denominator === 1n && value.numerator <= 9n;
}

function isZero({ value }: Reading): boolean {
  return isSame(value, ratio(0n));
}
