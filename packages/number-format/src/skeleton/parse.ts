import { excerpt } from '@x/base';
import { PatternError } from '@x/format';
import type { RoundingMode } from '../digits/rounding-mode.js';
import type { Precision, SignDisplay, Skeleton } from './model.js';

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

/** Each kind of stem, and what it sets. A group that did not take part is `''`. */
const STEMS: readonly (readonly [RegExp, (a: string, b: string, c: string) => Partial<Skeleton>])[] = [
  [/^notation-simple$/, () => ({ notation: 'simple' })],
  [/^compact-(short|long)$/, (notation) => ({ notation: notation as 'short' })],
  [
    /^(scientific|engineering)(?:\/[*+](e+))?(?:\/sign-(auto|always))?$/,
    (notation, digits, sign) => exponent(notation === 'engineering', digits, sign === 'always'),
  ],
  [/^E(E?)(\+!)?(0+)$/, (engineering, plus, digits) => exponent(!!engineering, digits, !!plus)],
  [/^base-unit$/, () => ({ unit: 'none' })],
  [/^(percent|permille)$/, (unit) => ({ unit: unit as 'percent' })],
  [/^%x100$/, () => ({ unit: 'percent', scale: '100' })],
  [/^currency\/([A-Za-z]{3})$/, (code) => ({ unit: 'currency', currency: code.toUpperCase() })],
  [/^unit-width-(short|narrow|iso-code|full-name)$/, (width) => ({ unitWidth: width as 'short' })],
  [/^\.(0*)(#*|[*+])(\/w)?$/, (least, more, strip) => precise(digitRange('fraction', least, more), strip)],
  [/^(@+)(#*|[*+])(\/w)?$/, (least, more, strip) => precise(digitRange('significant', least, more), strip)],
  [
    /^precision-(?:integer|(unlimited))(\/w)?$/,
    (unlimited, strip) => precise(digitRange('fraction', '', unlimited && '*'), strip),
  ],
  [
    /^precision-increment\/(?=[.0]*[1-9])(\d{1,20}(?:\.\d{1,20})?)(\/w)?$/,
    (increment, strip) => precise({ kind: 'increment', increment }, strip),
  ],
  [/^precision-currency-standard(\/w)?$/, (strip) => precise({ kind: 'currency' }, strip)],
  [
    /^rounding-mode-(ceiling|floor|down|up|half-even|half-down|half-up|unnecessary)$/,
    (mode) => ({ roundingMode: mode.toUpperCase().replace('-', '_') as RoundingMode }),
  ],
  [
    /^integer-width\/(?!$)(#*|[*+])(0*)$/,
    (more, least) => ({ minimumIntegerDigits: least.length, maximumIntegerDigits: mostOf(least, more) }),
  ],
  [/^(0+)$/, (least) => ({ minimumIntegerDigits: least.length })],
  [/^scale\/(-?\d{1,20}(?:\.\d{1,20})?(?:[eE][-+]?\d{1,3})?)$/, (scale) => ({ scale })],
  [/^group-(off|min2|auto|on-aligned)$/, (grouping) => ({ grouping: grouping as 'off' })],
  [/^sign-(auto|always|never|except-zero|negative)$/, (sign) => ({ sign: sign as SignDisplay })],
  [
    /^sign-accounting(?:-(always|except-zero|negative))?$/,
    (sign) => ({ sign: (sign || 'auto') as SignDisplay, accounting: true }),
  ],
  [/^decimal-(auto|always)$/, (shown) => ({ decimalAlwaysShown: shown === 'always' })],
  [/^numbering-system\/([a-z]{3,8})$/, (numberingSystem) => ({ numberingSystem })],
];

/** Parses a style such as `::currency/EUR .00`. As in ICU, each setting may be given once. */
export function parseSkeleton(style: string): Skeleton {
  const given: Partial<Skeleton> = {};
  for (const { 0: written, index } of style.replace('::', '  ').matchAll(/\S+/g)) {
    const refuse = (code: string, expected: string): never => {
      throw new PatternError(code, `Expected ${expected}, found ${excerpt(written)}`, style, index);
    };
    if (/^((per-)?measure-)?unit\//.test(written)) refuse('UNSUPPORTED_STYLE', 'no unit: use @x/measure-format');
    const settings =
      readStem(Object.hasOwn(LONG_FORMS, written) ? LONG_FORMS[written]! : written) ??
      refuse('BAD_SKELETON', 'a supported stem, such as .00, percent or currency/EUR');
    if (Object.keys(settings).some((key) => key in given)) refuse('BAD_SKELETON', 'each setting once');
    Object.assign(given, settings);
  }
  return { ...DEFAULTS, ...given };
}

function readStem(stem: string): Partial<Skeleton> | undefined {
  for (const [expression, settings] of STEMS) {
    const [found, a = '', b = '', c = ''] = expression.exec(stem) ?? [];
    if (found) return settings(a, b, c);
  }
  return undefined;
}

function exponent(engineering: boolean, digits: string, exponentPlus: boolean): Partial<Skeleton> {
  return { notation: engineering ? 'engineering' : 'scientific', exponentDigits: digits.length || 1, exponentPlus };
}

function precise(precision: Precision, strip: string): Partial<Skeleton> {
  return { precision, stripIfWhole: !!strip };
}

function digitRange(kind: 'fraction' | 'significant', least: string, more: string): Precision {
  return { kind, least: least.length, most: mostOf(least, more) };
}

function mostOf(least: string, more: string): number {
  return more === '*' || more === '+' ? Infinity : least.length + more.length;
}
