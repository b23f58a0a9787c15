import { type Part, PatternError, type Sink, type Writer } from '@x/format';
import { writeField } from '@x/format/internal';
import type { LocaleData, LocaleLike } from '@x/locale';
import { resolveTag } from '@x/locale/internal';
import type { NumberSpec } from '../bind.js';
import { fractionDigitsOf } from '../currency/lookup.js';
import { readNumberDetails } from '../data/number-details.js';
import { toDigits, toPrimitive } from '../digits/digits.js';
import { showNumber, type ShownNumber } from '../digits/show.js';
import { bindCurrencyName } from '../icu/currency-name.js';
import { bindWriter } from '../write.js';
import { bindSigns, unitSpec } from './affixes.js';
import type { Skeleton } from './model.js';
import { bindNotation } from './notation.js';
import { parseSkeleton } from './parse.js';
import { multiply, pad, type Rounding, roundScaled, type Scaled } from './round.js';

type Numeric = Parameters<typeof toPrimitive>[0];

export interface BoundSkeleton {
  readonly write: Writer<Numeric>;
  /** The digits that plural rules see. */
  readonly show: (value: Numeric) => ShownNumber;
}

/** Binds one of ICU's number skeletons, such as `currency/EUR .00`. */
export function bindSkeleton(style: string, locale: LocaleLike | undefined, data?: LocaleData): BoundSkeleton {
  const skeleton = parseSkeleton(style);
  if (skeleton.unitWidth === 'full-name' && skeleton.unit.startsWith('per')) {
    const reason = 'Expected a currency with unit-width-full-name; for other units use @x/measure-format';
    throw new PatternError('UNSUPPORTED_STYLE', reason, style, style.indexOf('unit-width'));
  }
  const tag = withNumberingSystem(resolveTag(locale), skeleton.numberingSystem);
  const spec = unitSpec(skeleton, tag, data);
  const rounding = roundingOf(skeleton, tag, data);
  const notation = bindNotation(skeleton, spec, tag, data);
  const signs = bindSigns(skeleton, spec);
  // ICU's compact forms of money have no parentheses.
  const scaledSigns = isCompact(skeleton)
    ? bindSigns(skeleton, unitSpec({ ...skeleton, accounting: false }, tag, data))
    : signs;
  const writeDigits = digitWriter(skeleton, spec, tag, data);
  const { currency, unitWidth } = skeleton;
  const nameOf = currency && unitWidth === 'full-name' ? bindCurrencyName(tag, currency, data) : undefined;
  const scale = toDigits(skeleton.scale);

  /** NaN and the infinities are not scaled. */
  const measure = (argument: Numeric, exponentOf = notation.exponentOf): [ShownNumber, Scaled?] => {
    const value = toPrimitive(argument);
    if (typeof value === 'number' && !Number.isFinite(value)) return [showNumber(value, spec.layout)];
    const scaled = roundScaled(multiply(toDigits(value), scale), rounding, skeleton, exponentOf);
    return [pad(scaled.digits, rounding, skeleton), scaled];
  };
  /** Plural rules see 1K as 1000. */
  const unscaled = (shown: ShownNumber, scaled?: Scaled): ShownNumber =>
    scaled?.exponent ? pad({ ...scaled.digits, point: scaled.magnitude + 1 }, { kind: 'compact' }, skeleton) : shown;

  const write: Writer<Numeric> = (value, sink) => {
    const [shown, scaled] = measure(value);
    const inner = scaled && notation.wrap(scaled, shown);
    const zero = scaled ? !scaled.digits.digits : shown.special === 'nan';
    const layers = [
      // ICU quirk: after a compact number, a currency's name takes the plural of that number written out.
      nameOf?.(isCompact(skeleton) ? measure(value, () => 0)[0] : unscaled(shown, scaled)),
      (scaled?.exponent ? scaledSigns : signs)(shown.negative, zero),
      inner?.wrapping,
    ];
    if (inner?.signInside) layers.reverse();
    for (const layer of layers) writeLayer(layer?.[0] ?? [], sink);
    if (!inner?.wordsOnly) writeDigits(shown, sink);
    for (const layer of layers.reverse()) writeLayer(layer?.[1] ?? [], sink);
  };
  const show = (value: Numeric): ShownNumber => unscaled(...measure(value));
  return { write, show };
}

function withNumberingSystem(tag: string, system: string | undefined): string {
  return system ? `${tag.replace(/-[ux]-.*/, '')}-u-nu-${system}` : tag;
}

function isCompact({ notation }: Skeleton): boolean {
  return notation === 'short' || notation === 'long';
}

function roundingOf(skeleton: Skeleton, tag: string, data?: LocaleData): Rounding {
  const { precision, currency } = skeleton;
  if (precision && precision.kind !== 'currency') return precision;
  if (!precision && isCompact(skeleton)) return { kind: 'compact' };
  if (!precision && !currency) return { kind: 'fraction', least: 0, most: 6 };
  const digits = fractionDigitsOf(currency ?? 'XXX', readNumberDetails(tag, data));
  return { kind: 'fraction', least: digits, most: digits };
}

/** Writes the digits and separators alone. */
function digitWriter(skeleton: Skeleton, spec: NumberSpec, tag: string, data?: LocaleData): Writer<ShownNumber> {
  const { grouping = isCompact(skeleton) ? 'min2' : 'auto', decimalAlwaysShown } = skeleton;
  const { minimumGroupingDigits = 1 } = readNumberDetails(tag, data);
  const least = {
    off: Infinity,
    min2: Math.max(2, minimumGroupingDigits),
    auto: minimumGroupingDigits,
    'on-aligned': 1,
  };
  const writerFor = (groupingSize: number): Writer<ShownNumber> =>
    bindWriter({
      ...spec,
      layout: { ...spec.layout, affixes: [[], [], [], []], decimalAlwaysShown, groupingSize },
    });
  const { groupingSize } = spec.layout;
  const [grouped, plain] = [writerFor(groupingSize), writerFor(0)];
  return (shown, sink) => (shown.integer.length < groupingSize + least[grouping] ? plain : grouped)(shown, sink);
}

function writeLayer(parts: readonly Part[], sink: Sink): void {
  for (const { type, value } of parts) {
    if (type === 'literal') sink.text(value);
    else writeField(sink, type, value);
  }
}
