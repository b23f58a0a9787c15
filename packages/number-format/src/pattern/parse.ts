import { checkPattern } from '@x/base';
import { PatternError } from '@x/format';
import type { NumberLayout } from './model.js';

/** A digit symbol with its exponent, quoted text, plain text, or a symbol. */
const TOKEN = /([#0,.])(E0*)?|(?:'[^']*')+|[^-#0,.'¤%‰;]+|¤¤|[^]/g;

/**
 * Reads a DecimalFormat pattern. Java heeds only the last group, so that `#,##,##0` is `#,##0`, but a `stock` pattern
 * keeps its outer groups too.
 */
export function parsePattern(pattern: string, stock?: boolean): NumberLayout {
  checkPattern(pattern);
  const misplaced = (offset: number): never => {
    throw new PatternError(
      pattern[offset] === "'" ? 'UNCLOSED_QUOTE' : 'MISPLACED_SYMBOL',
      `Expected a pattern like #,##0.00, but found a stray ${pattern[offset]}`,
      pattern,
      offset,
    );
  };

  const affixes: [string[], string[], string[], string[]] = [[], [], [], []];
  const offsets: number[] = [];
  let current = 0;
  let number = '';
  let exponent = 0;
  let multiplier = 1;
  let scaled = 0;
  for (const { 0: token, 1: digit, 2: power, index } of pattern.matchAll(TOKEN)) {
    if (digit) {
      // Java takes digit symbols from the suffix too, and skips those of the negative subpattern unread.
      if ((current |= 1) > 1) continue;
      number += digit;
      offsets.push(index);
      if (power && !((exponent = power.length - 1) && /[#0]/.test(number))) misplaced(index + 1);
    } else if (token === ';') {
      if (current++ !== 1) misplaced(index);
      scaled = 0;
    } else {
      const scale = token === '%' ? 100 : token === '‰' ? 1000 : 0;
      if (token === "'" || (scale && scaled)) misplaced(index);
      scaled ||= scale;
      if (current < 2) multiplier = scale || multiplier;
      affixes[current]!.push(token);
    }
  }

  // The longest start that is well formed. Java reads #.## as 0.## and .## as .0#.
  const [valid, hashes = '', zeros = '', dot, fraction = '', fractionZeros = ''] = /([#,]*)([0,]*)(\.((0*)#*))?/.exec(
    number.includes('0') ? number : number.replace('#.', '0.').replace(/^\.#/, '.0'),
  )!;
  if (valid.length < number.length) misplaced(offsets[valid.length]!);
  const groups = (hashes + zeros).split(',');
  const integerPlaces = groups.join('').length;

  // A negative subpattern that is empty, or has the same affixes, counts as absent.
  const [prefix, suffix, ...negative] = affixes;
  const implied = !(current > 2 || negative[0][0]) || negative.join(';') === [prefix, suffix].join(';');
  return {
    affixes: implied ? [prefix, suffix, ['-', ...prefix], suffix] : affixes,
    multiplier,
    roundingMode: 'HALF_EVEN',
    minimumIntegerDigits: zeros.replaceAll(',', '').length,
    maximumIntegerDigits: exponent ? integerPlaces : Infinity,
    minimumFractionDigits: fractionZeros.length,
    maximumFractionDigits: fraction.length,
    minimumExponentDigits: exponent,
    groupingSize: groups.length > 1 ? groups.pop()!.length || misplaced(offsets[number.lastIndexOf(',')]!) : 0,
    outerGroupingSize: stock && groups.length > 1 ? groups.pop()!.length : 0,
    decimalAlwaysShown: !!dot && !(integerPlaces && fraction),
    monetary: affixes.flat().some((token) => token[0] === '¤'),
  };
}
