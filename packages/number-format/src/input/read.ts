import { excerpt } from '@x/base';
import { type BadGroup, findBadGroup, withoutTrailingSpaces } from '../read/grouping.js';
import { type Reading, toDecimalString } from '../read/reading.js';
import { scanNumber, type Scanned } from '../read/scan.js';
import { Cursor } from './cursor.js';
import { foldTyped, lowerCase } from './fold.js';
import type { Form, Grammar } from './grammar.js';

/** Why a text is no number. */
export interface Fault {
  readonly code: string;
  readonly expected: string;
  readonly offset: number;
  /** More typing at the end could mend it. */
  readonly isPartial: boolean;
}

export function isFault(result: Reading | Fault): result is Fault {
  return 'code' in result;
}

/**
 * Reads what a person typed. It is easy about all that cannot change the value: white space, and whether and on which
 * side the currency or percent sign is. It is strict about the rest, separators above all.
 */
export function readTyped(grammar: Grammar, typed: string): Reading | Fault {
  const text = foldTyped(typed);
  const lowered = lowerCase(text);
  const readAs = (form: Form): Reading | Fault =>
    readForm(grammar, form, text, new Cursor(text, lowered, grammar.units));

  const faults: Fault[] = [];
  let reading: Reading | undefined;
  for (const form of grammar.ownForms) {
    const result = readAs(form);
    if (isFault(result)) faults.push(result);
    else if (reading && !isSameNumber(reading, result)) return ambiguity(reading, result, 0, false);
    else reading = result;
  }
  if (reading) return reading;

  for (const form of grammar.typedForms) {
    const result = readAs(form);
    if (!isFault(result)) return result;
    faults.push(result);
  }
  // The form that was meant is the one that fitted all the text, or else read furthest.
  const meant =
    faults.find(({ code }) => code === 'AMBIGUOUS_NUMBER') ??
    faults.reduce((best, fault) => (fault.offset > best.offset ? fault : best));
  return { ...meant, isPartial: faults.some((fault) => fault.isPartial) };
}

function readForm(grammar: Grammar, { negative, prefix, suffix }: Form, text: string, cursor: Cursor): Reading | Fault {
  const fault = (code: string, expected: string, isPartial: boolean): Fault => ({
    code,
    expected,
    offset: cursor.index,
    isPartial: isPartial || cursor.endsInWord,
  });

  const missingBefore = cursor.takeWords(prefix);
  if (missingBefore) return fault('EXPECTED_TEXT', excerpt(missingBefore), cursor.isAtEnd);

  const scanned = withoutTrailingSpaces(text, scanNumber(grammar.alphabet, text, cursor.index));
  const { integer, fraction, exponent } = scanned;
  const isOpen = endsInsideNumber(grammar, scanned, text);
  if (!integer && !fraction) {
    const endsInPoint = scanned.decimalAt === scanned.start && scanned.end === text.length;
    return fault('EXPECTED_DIGIT', 'a digit', cursor.isAtEnd || endsInPoint);
  }
  const numberFault = checkGroups(grammar, scanned, text) ?? checkFraction(grammar, scanned);
  if (numberFault) return numberFault;

  const { multiplier } = grammar;
  const reading = {
    negative,
    digits: integer + fraction,
    exponent: exponent - fraction.length,
    multiplier,
    end: text.length,
  };
  const mayStartAtDot = sharesDotWithUnit(grammar, cursor, scanned);

  cursor.index = scanned.end;
  const missingAfter = cursor.takeWords(suffix);
  if (missingAfter) return fault('EXPECTED_TEXT', excerpt(missingAfter), cursor.isAtEnd || isOpen);
  if (!cursor.isAtEnd) return fault('TRAILING_TEXT', 'the end of the number', isOpen);
  if (!mayStartAtDot) return reading;
  const asFraction = { ...reading, exponent: reading.exponent - integer.length };
  return isSameNumber(reading, asFraction) ? reading : ambiguity(reading, asFraction, scanned.start - 1, isOpen);
}

/** Whether the text stops where more of the number may follow, as in `1.`, `1E-` and the Swedish `1×1` of `1×10^3`. */
function endsInsideNumber({ alphabet }: Grammar, { start, reached }: Scanned, text: string): boolean {
  if (reached === text.length) return true;
  const rest = text.slice(reached);
  const hasExponent = alphabet.exponents.some((symbol) => text.slice(start, reached).includes(symbol));
  // The exponent's minus may have a bidi mark before it.
  return hasExponent ? /^\p{Cf}$/u.test(rest) : alphabet.exponents.some((symbol) => symbol.startsWith(rest));
}

function checkGroups({ groupings }: Grammar, scanned: Scanned, text: string): Fault | undefined {
  const { integer, separators, integerEnd, decimalAt } = scanned;
  const [first] = separators;
  if (!first) return undefined;
  // Nobody groups a leading zero, so German 0.125 has a decimal point where a comma belongs.
  const startsWithZero = Number(integer.slice(0, first.digitsBefore)) === 0;
  const fitsAny = groupings.some((grouping) => !findBadGroup(scanned, grouping));
  if (fitsAny && !startsWithZero) return undefined;

  const badGroups = fitsAny ? [] : groupings.map((grouping) => findBadGroup(scanned, grouping)!);
  const canGrow = ({ isLast, length, size, end }: BadGroup): boolean => isLast && length < size && end === text.length;
  // The culprit is the separator before the bad group, or the second of two in a row.
  const [bad] = badGroups;
  const isDoubled = bad?.length === 0 && bad.end < integerEnd;
  const before = separators.find(({ offset }) => offset + 1 === bad?.start) ?? first;
  return {
    code: 'MISPLACED_SEPARATOR',
    expected: `${excerpt(text[before.offset]!)} only between groups of digits`,
    offset: isDoubled ? bad.end : before.offset,
    isPartial: !startsWithZero && decimalAt < 0 && badGroups.some(canGrow),
  };
}

function checkFraction({ integerOnly }: Grammar, { fraction, decimalAt }: Scanned): Fault | undefined {
  if (!integerOnly || !/[1-9]/.test(fraction)) return undefined;
  return { code: 'UNEXPECTED_FRACTION', expected: 'an integer', offset: decimalAt, isPartial: false };
}

/** In `Rs.500` the dot may end the sign or start a fraction. It is the sign's only if the locale writes the sign so. */
function sharesDotWithUnit({ alphabet }: Grammar, { lastUnit }: Cursor, scanned: Scanned): boolean {
  if (lastUnit?.end !== scanned.start || !lastUnit.spelling.endsWith('.')) return false;
  if (!alphabet.decimals.includes('.') || lastUnit.spelling === lastUnit.unit.own) return false;
  return scanned.decimalAt < 0 && scanned.separators.length === 0;
}

function isSameNumber(one: Reading, other: Reading): boolean {
  const isZero = ({ digits }: Reading): boolean => !/[1-9]/.test(digits);
  if (isZero(one) && isZero(other)) return true;
  return one.negative === other.negative && one.digits === other.digits && one.exponent === other.exponent;
}

function ambiguity(one: Reading, other: Reading, offset: number, isPartial: boolean): Fault {
  const [first, second] = [one, other].map((reading) => excerpt(toDecimalString(reading)));
  return {
    code: 'AMBIGUOUS_NUMBER',
    expected: `a number that cannot be both ${first} and ${second}`,
    offset,
    isPartial,
  };
}
