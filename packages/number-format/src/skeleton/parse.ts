import { checkPattern, excerpt, PatternError } from '@x/base';
import type { Skeleton } from './model.js';
import { readStem } from './stems.js';

const DEFAULTS: Skeleton = {
  notation: 'simple',
  exponentDigits: 1,
  exponentPlus: false,
  unit: 'none',
  unitWidth: 'short',
  stripIfWhole: false,
  roundingMode: 'HALF_EVEN',
  minimumIntegerDigits: 1,
  maximumIntegerDigits: Infinity,
  scale: '1',
  sign: 'auto',
  accounting: false,
  decimalAlwaysShown: false,
};

/** Parses a style such as `::currency/EUR .00`. As in ICU, each setting may be given once. */
export function parseSkeleton(style: string): Skeleton {
  checkPattern(style);
  const given: Partial<Skeleton> = {};
  // Blanking out the colons keeps each stem at its offset.
  for (const match of style.replace('::', '  ').matchAll(/\S+/g)) {
    const [stem] = match;
    const refusal = (expected: string): PatternError =>
      new PatternError('BAD_SKELETON', `Expected ${expected}, found ${excerpt(stem)}`, style, match.index);
    const settings = readStem(stem);
    if (!settings) throw refusal('a supported stem, such as .00, percent or currency/EUR');
    if (Object.keys(settings).some((key) => key in given)) throw refusal('each setting once');
    Object.assign(given, settings);
  }
  return { ...DEFAULTS, ...given };
}
