import type { RoundingMode } from '../digits/rounding-mode.js';
import type { DigitRange, Precision, SignDisplay, Skeleton } from './model.js';

type Settings = Partial<Skeleton>;

/** One kind of stem, and what it sets. A group that did not take part is `''`. */
type Stem = readonly [spelling: RegExp, settings: (a: string, b: string, c: string) => Settings | undefined];

const LONG_FORMS: Readonly<Record<string, string>> = {
  K: 'compact-short',
  KK: 'compact-long',
  '%': 'percent',
  latin: 'numbering-system/latn',
  ',_': 'group-off',
  ',?': 'group-min2',
  ',!': 'group-on-aligned',
  '+!': 'sign-always',
  '+_': 'sign-never',
  '+?': 'sign-except-zero',
  '+-': 'sign-negative',
  '()': 'sign-accounting',
  '()!': 'sign-accounting-always',
  '()?': 'sign-accounting-except-zero',
  '()-': 'sign-accounting-negative',
};

const STEMS: readonly Stem[] = [
  [/^notation-simple$/, () => ({ notation: 'simple' })],
  [/^compact-(short|long)$/, (notation) => ({ notation: notation as Skeleton['notation'] })],
  [
    /^(scientific|engineering)(?:\/[*+](e+))?(?:\/sign-(auto|always))?$/,
    (notation, digits, sign) => withExponent(notation === 'engineering', digits, sign === 'always'),
  ],
  [/^E(E?)(\+!)?(0+)$/, (engineering, plus, digits) => withExponent(engineering !== '', digits, plus !== '')],

  [/^base-unit$/, () => ({ unit: 'none' })],
  [/^(?:unit\/|measure-unit\/concentr-)?(percent|permille)$/, (unit) => ({ unit: unit as Skeleton['unit'] })],
  [/^%x100$/, () => ({ unit: 'percent', scale: '100' })],
  [/^currency\/([A-Za-z]{3})$/, (code) => ({ unit: 'currency', currency: code.toUpperCase() })],
  // The longer stems name the unit's type first: measure-unit/length-meter.
  [/^(?:unit\/|measure-unit\/[a-z]+-)([a-z\d-]+)$/, (measure) => ({ unit: 'measure', measure })],
  [/^per-measure-unit\/[a-z]+-([a-z\d-]+)$/, (perMeasure) => ({ perMeasure })],
  [/^unit-width-(short|narrow|iso-code|full-name)$/, (width) => ({ unitWidth: width as Skeleton['unitWidth'] })],

  [/^([.@].*?|precision-.*?)(\/w)?$/, (stem, strip) => withPrecision(readPrecision(stem), strip !== '')],
  [
    /^rounding-mode-(ceiling|floor|down|up|half-even|half-down|half-up|unnecessary)$/,
    (mode) => ({ roundingMode: mode.toUpperCase().replace('-', '_') as RoundingMode }),
  ],
  [
    /^integer-width\/(?!$)(#*|[*+])(0*)$/,
    (more, least) => ({ minimumIntegerDigits: least.length, maximumIntegerDigits: rangeOf(least, more).most }),
  ],
  [/^(0+)$/, (least) => ({ minimumIntegerDigits: least.length })],
  [/^scale\/(-?\d{1,20}(?:\.\d{1,20})?(?:[eE][-+]?\d{1,3})?)$/, (scale) => ({ scale })],

  [/^group-(off|min2|auto|on-aligned)$/, (grouping) => ({ grouping: grouping as NonNullable<Skeleton['grouping']> })],
  [/^sign-(auto|always|never|except-zero|negative)$/, (sign) => ({ sign: sign as SignDisplay })],
  [
    /^sign-accounting(?:-(always|except-zero|negative))?$/,
    (sign) => ({ sign: (sign || 'auto') as SignDisplay, accounting: true }),
  ],
  [/^decimal-(auto|always)$/, (shown) => ({ decimalAlwaysShown: shown === 'always' })],
  [/^numbering-system\/([a-z]{3,8})$/, (numberingSystem) => ({ numberingSystem })],
];

/** What one word of a skeleton sets, or `undefined` if it is no stem. */
export function readStem(written: string): Settings | undefined {
  const stem = Object.hasOwn(LONG_FORMS, written) ? LONG_FORMS[written]! : written;
  for (const [spelling, settings] of STEMS) {
    const [found, a = '', b = '', c = ''] = spelling.exec(stem) ?? [];
    if (found) return settings(a, b, c);
  }
  return undefined;
}

function withExponent(engineering: boolean, digits: string, exponentPlus: boolean): Settings {
  const notation = engineering ? 'engineering' : 'scientific';
  return { notation, exponentDigits: Math.max(1, digits.length), exponentPlus };
}

function withPrecision(precision: Precision | undefined, stripIfWhole: boolean): Settings | undefined {
  return precision && { precision, stripIfWhole };
}

function readPrecision(stem: string): Precision | undefined {
  if (stem === 'precision-unlimited') return { kind: 'fraction', least: 0, most: Infinity };
  if (stem === 'precision-currency-standard') return { kind: 'currency' };
  const increment = /^precision-increment\/(?=[.0]*[1-9])(\d{1,20}(?:\.\d{1,20})?)$/.exec(stem)?.[1];
  if (increment) return { kind: 'increment', increment };

  const [, ats, moreAts = ''] = /^(@+)(#*|[*+])$/.exec(stem) ?? [];
  if (ats) return { kind: 'significant', ...rangeOf(ats, moreAts) };

  const [found, zeros = '', more = '', option] = /^(?:precision-integer|\.(0*)(#*|[*+]))(?:\/(.*))?$/.exec(stem) ?? [];
  if (!found) return undefined;
  const fraction = rangeOf(zeros, more);
  return option === undefined ? { kind: 'fraction', ...fraction } : readMixed(fraction, option);
}

/** The significant digits after a fraction: `@@*` is at least two, `@##` at most three, and `@@#r` or `@@#s` a range. */
function readMixed(fraction: DigitRange, option: string): Precision | undefined {
  const [, ats, more = '', priority] = /^(@+)(?:([*+])|(?:#*)([rs])?)$/.exec(option) ?? [];
  if (!ats) return undefined;
  const most = option.replace(/[^@#]/g, '').length;
  if (priority) {
    const significant = { least: ats.length, most };
    return {
      kind: 'mixed',
      fraction,
      significant,
      priority: priority === 'r' ? 'relaxed' : 'strict',
      keepsFractionZeros: false,
    };
  }
  if (!more && ats.length > 1) return undefined;
  const significant = { least: 1, most };
  return { kind: 'mixed', fraction, significant, priority: more ? 'relaxed' : 'strict', keepsFractionZeros: true };
}

/** `least` is a symbol for each digit that must show, and `more` a `#` for each that may, or a wildcard. */
function rangeOf(least: string, more: string): DigitRange {
  return { least: least.length, most: more === '*' || more === '+' ? Infinity : least.length + more.length };
}
