import { excerpt, foundAt, matchLoosely } from '@x/base';
import { ParseError, type Part } from '@x/format';
import { affixParts, groupSeparatorOf } from '../spec/affixes.js';
import type { NumberSpec } from '../spec/model.js';
import { findBadGroup, withoutTrailingSpaces } from './grouping.js';
import type { Reading } from './reading.js';
import { bindScanner, type Scanned } from './scan.js';

const BLANK = /[\s\p{Cf}]+/u;
const BLANKS_HERE = /[\s\p{Cf}]*/uy;

/** One way to write a sign: the words that must stand before and after the number. */
interface Form {
  readonly negative: boolean;
  readonly before: readonly string[];
  readonly after: readonly string[];
}

interface Fault {
  readonly code: string;
  readonly expected: string;
  readonly offset: number;
}

/**
 * Reads what a person typed, or throws. It is easy about all that cannot change the value: white space, and whether and
 * on which side the currency or percent sign is. It is strict about the rest, separators above all.
 */
export function bindTypedReader(spec: NumberSpec, integerOnly: boolean): (text: string) => Reading {
  const { layout, symbols } = spec;
  const { positive, negative } = affixParts(spec);
  const affixes = [positive.prefix, positive.suffix, negative.prefix, negative.suffix];
  const group = groupSeparatorOf(spec);
  const forms = formsOf(affixes.map((parts) => wordsOf(parts.filter((part) => !isUnit(part)))));
  const units = affixes.flat().filter(isUnit);
  const spellings = [
    ...wordsOf(units, /\p{Cf}/gu),
    ...(layout.monetary ? [symbols.currency, symbols.currencySymbol] : []),
    ...(units.some(({ type }) => type === 'percentSign') ? ['%'] : []),
  ].sort((one, other) => other.length - one.length);
  const unitCount = new Set(units.map(({ type, value }) => type + value)).size;
  const scan = bindScanner(spec, { loose: true, groups: true, exponents: layout.minimumExponentDigits > 0 });

  const checkNumber = (scanned: Scanned): Fault | undefined => {
    const { integer, fraction, start, integerEnd, decimalAt } = scanned;
    if (!integer && !fraction) return { code: 'EXPECTED_DIGIT', expected: 'a digit', offset: start };
    const { separators } = scanned;
    const bad = separators[0] && findBadGroup(scanned, layout);
    if (bad || (separators[0] && !+integer.slice(0, separators[0].digitsBefore))) {
      const culprit = separators.find(({ offset }) => bad && offset === bad.start - 1) ?? separators[0]!;
      const offset = bad?.length === 0 && bad.end < integerEnd ? bad.end : culprit.offset;
      return { code: 'MISPLACED_SEPARATOR', expected: `"${group}" only between groups of digits`, offset };
    }
    if (integerOnly && /[^0]/.test(fraction))
      return { code: 'UNEXPECTED_FRACTION', expected: 'an integer', offset: decimalAt };
    return undefined;
  };

  const readAs = ({ negative, before, after }: Form, text: string): Reading | Fault => {
    let index = 0;
    let unitsLeft = unitCount;
    const skipFiller = (): void => {
      for (let end = index; end >= 0; unitsLeft--) {
        BLANKS_HERE.lastIndex = end;
        index = end + BLANKS_HERE.exec(text)![0].length;
        end = unitsLeft
          ? (spellings.map((unit) => matchLoosely(text, index, unit)).find((at) => at > index) ?? -1)
          : -1;
      }
      unitsLeft++;
    };
    const readWords = (words: readonly string[]): Fault | undefined => {
      for (const word of words) {
        skipFiller();
        const end = matchLoosely(text, index, word);
        if (end < 0) return { code: 'EXPECTED_TEXT', expected: excerpt(word), offset: index };
        index = end;
      }
      skipFiller();
      return undefined;
    };

    const beforeFault = readWords(before);
    if (beforeFault) return beforeFault;
    const scanned = withoutTrailingSpaces(text, scan(text, index));
    index = scanned.end;
    const fault = checkNumber(scanned) ?? readWords(after);
    if (fault) return fault;
    if (index < text.length) return { code: 'TRAILING_TEXT', expected: 'the end of the number', offset: index };
    const { integer, fraction, exponent } = scanned;
    const { multiplier } = layout;
    return { negative, digits: integer + fraction, exponent: exponent - fraction.length, multiplier, end: index };
  };

  return (text) => {
    let worst: Fault | undefined;
    for (const form of forms) {
      const result = readAs(form, text);
      if ('digits' in result) return result;
      if (!worst || result.offset > worst.offset) worst = result;
    }
    const { code, expected, offset } = worst!;
    throw new ParseError(code, `Expected ${expected}, found ${foundAt(text, offset)}`, text, offset);
  };
}

function isUnit({ type }: Part): boolean {
  return type !== 'literal' && type !== 'minusSign';
}

function wordsOf(parts: readonly Part[], divider = BLANK): string[] {
  return parts.flatMap(({ value }) => value.split(divider)).filter(Boolean);
}

/** The pattern's own two forms come before a typed sign, but after the bare number, whose errors are the clearest. */
function formsOf([prefix = [], suffix = [], negativePrefix = [], negativeSuffix = []]: string[][]): Form[] {
  const signed = (before: string[], after: string[]): Form[] => [
    { negative: true, before: ['-', ...before], after },
    { negative: true, before: [...before, '-'], after },
    { negative: false, before: ['+', ...before], after },
  ];
  const own = [
    { negative: false, before: prefix, after: suffix },
    { negative: true, before: negativePrefix, after: negativeSuffix },
  ];
  // Where negative numbers are the unmarked ones, as in `+0;0`, the bare number is theirs.
  const bare = negativePrefix.length + negativeSuffix.length ? [{ negative: false, before: [], after: [] }] : [];
  return [...bare, ...own, ...signed(prefix, suffix), ...signed([], [])];
}
