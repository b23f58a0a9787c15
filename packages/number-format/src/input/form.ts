// Reads a text as one form of one notation: the words before the number, the number, and the words after it.
import { excerpt } from '@x/base';
import { type BadGroup, findBadGroup, withoutTrailingSpaces } from '../read/grouping.js';
import type { Reading } from '../read/reading.js';
import { scanNumber, type Scanned } from '../read/scan.js';
import type { Cursor } from './cursor.js';
import type { Fault } from './fault.js';
import type { Form, Grammar } from './grammar.js';
import { checkStartOfAmount, endOfNoCents } from './money.js';

/** A number, and how its digits stood in the text. */
export interface TypedNumber extends Reading {
  readonly scanned: Scanned;
}

export function readForm(grammar: Grammar, form: Form, text: string, cursor: Cursor): TypedNumber | Fault {
  const fault = (code: string, expected: string, isPartial: boolean): Fault => ({
    code,
    expected,
    offset: cursor.index,
    isPartial: isPartial || cursor.endsInWord,
  });

  const missingBefore = cursor.takeWords(form.prefix);
  if (missingBefore) return fault('EXPECTED_TEXT', excerpt(missingBefore), cursor.isAtEnd);

  const scanned = scanAt(grammar, form, text, cursor.index);
  const { integer, fraction, exponent } = scanned;
  const isOpen = endsInsideNumber(grammar, scanned, text);
  if (!integer && !fraction) {
    const endsInPoint = scanned.decimalAt === scanned.start && scanned.end === text.length;
    return fault('EXPECTED_DIGIT', 'a digit', cursor.isAtEnd || endsInPoint);
  }
  const numberFault = checkGroups(grammar, scanned, text) ?? checkFraction(grammar, scanned);
  if (numberFault) return numberFault;

  const unitBefore = cursor.lastUnit;
  cursor.index = scanned.end;
  const missingAfter = cursor.takeWords(form.suffix);
  if (missingAfter) return fault('EXPECTED_TEXT', excerpt(missingAfter), cursor.isAtEnd || isOpen);
  if (!cursor.isAtEnd) return fault('TRAILING_TEXT', 'the end of the number', isOpen);

  const number = {
    negative: form.negative,
    digits: integer + fraction,
    exponent: exponent - fraction.length,
    multiplier: grammar.layout.multiplier,
    end: text.length,
    scanned,
  };
  return grammar.layout.monetary ? checkStartOfAmount(grammar, text, number, unitBefore) : number;
}

/** A separator after the last digit of an integer may belong to what follows: `12,-`, or `12.` by the pattern `0'.'`. */
function scanAt(grammar: Grammar, { suffix: [word = ''] }: Form, text: string, start: number): Scanned {
  const scanned = withoutTrailingSpaces(text, scanNumber(grammar.alphabet, text, start));
  const { integer, fraction, integerEnd } = scanned;
  if (!integer || fraction) return scanned;
  const startsSuffix = /^[.,]/.test(word) && text.startsWith(word, integerEnd);
  const end = startsSuffix ? integerEnd : endOfNoCents(grammar, text, integerEnd);
  if (end === undefined) return scanned;
  const separators = scanned.separators.filter(({ offset }) => offset < integerEnd);
  return { ...scanned, separators, decimalAt: integerEnd, end, reached: end };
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
