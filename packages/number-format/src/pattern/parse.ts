import { checkPattern, PatternError } from '@x/base';
import { DOUBLE_FRACTION_DIGITS, UNLIMITED } from '../digits/show.js';
import {
  type Affixes,
  flattenAffixes,
  isCurrencyToken,
  type NumberLayout,
  type Side,
  type Sign,
  withLeadingMinus,
} from './model.js';

/** A digit symbol with the exponent that follows it, quoted text, plain text, or another symbol. */
const TOKEN = /([#0,.])(E0*)?|(?:'[^']*')+|[^-#0,.'¤%‰;]+|¤¤|[^]/g;

/** The digit symbols in their only order: optional and then required integer digits, the reverse in the fraction. */
const DIGIT_SYMBOLS = /^([#,]*[0,]*)(?:(\.)(0*#*))?/;

/** A pattern taken apart, before its digit symbols are read. */
interface Pieces {
  readonly affixes: Affixes;
  readonly multiplier: number;
  /** The `#`, `0`, `,` and `.` of the positive subpattern. */
  readonly digitSymbols: string;
  /** Where each of `digitSymbols` stands in the pattern. */
  readonly offsets: readonly number[];
  readonly exponentDigits: number;
}

/**
 * Reads a DecimalFormat pattern. Java heeds only the last group, so that `#,##,##0` is `#,##0`, but a `stock` pattern
 * keeps its outer groups too.
 */
export function parsePattern(pattern: string, stock = false): NumberLayout {
  checkPattern(pattern);
  const { affixes, multiplier, digitSymbols, offsets, exponentDigits } = takeApart(pattern);

  const [wellFormed, integer = '', point, fraction = ''] = DIGIT_SYMBOLS.exec(withImpliedZero(digitSymbols))!;
  if (wellFormed.length < digitSymbols.length) throw stray(pattern, offsets[wellFormed.length]!);
  if (integer.endsWith(',')) throw stray(pattern, offsets[integer.length - 1]!);
  const integerPlaces = integer.replaceAll(',', '');
  // What precedes the first comma may be of any length, so it is no group.
  const groups = integer.split(',').slice(1);

  const layout: NumberLayout = {
    affixes,
    multiplier,
    roundingMode: 'HALF_EVEN',
    minimumIntegerDigits: countZeros(integerPlaces),
    maximumIntegerDigits: exponentDigits > 0 ? integerPlaces.length : UNLIMITED,
    minimumFractionDigits: countZeros(fraction),
    maximumFractionDigits: fraction.length,
    minimumExponentDigits: exponentDigits,
    groupingSize: groups.at(-1)?.length ?? 0,
    outerGroupingSize: stock ? (groups.at(-2)?.length ?? 0) : 0,
    decimalAlwaysShown: point !== undefined && (integerPlaces === '' || fraction === ''),
    monetary: flattenAffixes(affixes).some(isCurrencyToken),
  };
  // Java quirk: the empty pattern groups by three and shows every fraction digit.
  return pattern === '' ? { ...layout, groupingSize: 3, maximumFractionDigits: DOUBLE_FRACTION_DIGITS } : layout;
}

function takeApart(pattern: string): Pieces {
  const affixes: Record<Sign, Record<Side, string[]>> = {
    positive: { prefix: [], suffix: [] },
    negative: { prefix: [], suffix: [] },
  };
  const multipliers: Partial<Record<Sign, number>> = {};
  const offsets: number[] = [];
  let digitSymbols = '';
  let exponentDigits = 0;
  // The affix that the next text belongs to.
  let sign: Sign = 'positive';
  let side: Side = 'prefix';

  for (const match of pattern.matchAll(TOKEN)) {
    const [token, digitSymbol, exponent] = match;
    const { index } = match;
    if (digitSymbol) {
      // Java quirk: digit symbols in the suffix still count, and those of the negative subpattern are skipped unread.
      side = 'suffix';
      if (sign === 'negative') continue;
      digitSymbols += digitSymbol;
      offsets.push(index);
      if (exponent) {
        exponentDigits = countZeros(exponent);
        // An exponent needs a zero of its own, and a digit before it.
        if (exponentDigits === 0 || !/[#0]/.test(digitSymbols)) throw stray(pattern, index + 1);
      }
    } else if (token === ';') {
      if (sign === 'negative' || side === 'prefix') throw stray(pattern, index);
      sign = 'negative';
      side = 'prefix';
    } else {
      // A quote is a token by itself only when nothing closes it.
      if (token === "'") throw stray(pattern, index);
      if (token === '%' || token === '‰') {
        if (multipliers[sign]) throw stray(pattern, index);
        multipliers[sign] = token === '%' ? 100 : 1000;
      }
      affixes[sign][side].push(token);
    }
  }

  // A negative subpattern that is empty, or has the same affixes, counts as absent.
  const { positive, negative } = affixes;
  const isWritten = sign === 'negative' && (side === 'suffix' || negative.prefix.length > 0);
  const hasNegative = isWritten && JSON.stringify(negative) !== JSON.stringify(positive);
  return {
    affixes: hasNegative ? affixes : withLeadingMinus(positive),
    multiplier: multipliers.positive ?? 1,
    digitSymbols,
    offsets,
    exponentDigits,
  };
}

/** Java quirk: with no zero at all, the `#` beside the point is one. `#.##` is `0.##`, and `.##` is `.0#`. */
function withImpliedZero(digitSymbols: string): string {
  return digitSymbols.includes('0') ? digitSymbols : digitSymbols.replace('#.', '0.').replace(/^\.#/, '.0');
}

function countZeros(symbols: string): number {
  return symbols.split('0').length - 1;
}

function stray(pattern: string, offset: number): PatternError {
  const found = pattern[offset];
  const code = found === "'" ? 'UNCLOSED_QUOTE' : 'MISPLACED_SYMBOL';
  return new PatternError(code, `Expected a pattern like #,##0.00, but found a stray ${found}`, pattern, offset);
}
