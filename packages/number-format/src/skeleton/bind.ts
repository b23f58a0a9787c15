import { createFormatFunction, type Writer } from '@x/format';
import { type LocaleData, type LocaleLike, resolveTag } from '@x/locale';
import { amountDigitsOf, NO_CURRENCY } from '../currency/facts.js';
import type { NumbersData } from '../data/numbers.js';
import { readNumbers } from '../data/read-numbers.js';
import { DecimalDigits, type ShownNumber } from '../digits/digits.js';
import { exactProduct, shifted } from '../digits/multiply.js';
import type { Numeric } from '../digits/numeric.js';
import { showSpecial } from '../digits/show.js';
import { NO_AFFIXES, type NumberLayout } from '../pattern/model.js';
import { toWriterSpec } from '../spec/affixes.js';
import type { BoundFormatter } from '../write/formatter.js';
import { writeAffix } from '../write/parts.js';
import { bindWriter } from '../write/writer.js';
import { bindSigns, unitSpec } from './affixes.js';
import { isCompact, type Skeleton } from './model.js';
import { bindNotation, NOTHING_BESIDE, SIMPLE_NOTATION } from './notation.js';
import { parseSkeleton } from './parse.js';
import { pad, type Rounding, roundScaled, type Scaled } from './round.js';
import { bindName, type UnitPatterns, type Words } from './unit.js';

/** The digits that are written. NaN and the infinities are not `scaled`. */
interface Measured {
  readonly shown: ShownNumber;
  readonly scaled?: Scaled;
}

/** Binds one of ICU's number skeletons, such as `::currency/EUR .00`. A unit of measure in it needs `units`. */
export function bindSkeleton(
  style: string,
  locale: LocaleLike | undefined,
  data?: LocaleData,
  units?: UnitPatterns,
): BoundFormatter {
  const skeleton = parseSkeleton(style);
  const tag = withNumberingSystem(resolveTag(locale), skeleton.numberingSystem);
  const numbers = readNumbers(tag, data);
  const nameOf = bindName(style, skeleton, tag, data, units);
  const spec = unitSpec(skeleton, tag, data);
  const rounding = roundingOf(skeleton, numbers);
  const notation = bindNotation(skeleton, spec, tag, data);
  const signs = bindSigns(skeleton, spec);
  // ICU's compact forms of money have no parentheses.
  const scaledSigns = isCompact(skeleton)
    ? bindSigns(skeleton, unitSpec({ ...skeleton, accounting: false }, tag, data))
    : signs;
  const writeDigits = bindWriter(toWriterSpec({ ...spec, layout: digitsLayout(skeleton, spec.layout, numbers) }));
  const scale = DecimalDigits.parse(skeleton.scale);

  const measure = (value: Numeric, { exponentOf } = notation): Measured => {
    const number = DecimalDigits.of(value);
    if (typeof number === 'number') return { shown: showSpecial(number) };
    const scaled = roundScaled(exactProduct(number, scale), rounding, skeleton.roundingMode, exponentOf);
    return { shown: pad(scaled.digits, scaled.padding, skeleton), scaled };
  };

  /** Plural rules see 1K as 1000. */
  const unscale = ({ shown, scaled }: Measured): ShownNumber =>
    scaled?.exponent ? pad(shifted(scaled.digits, scaled.exponent), { kind: 'compact' }, skeleton) : shown;

  const write: Writer<Numeric> = (value, sink) => {
    const measured = measure(value);
    const { shown, scaled } = measured;
    const isZero = scaled ? !scaled.digits.digits : shown.special === 'nan';
    const sign = (scaled?.exponent ? scaledSigns : signs)(shown.negative, isZero);
    const beside = scaled ? notation.wrap(scaled, shown) : NOTHING_BESIDE;
    // From the outside in.
    const layers: Words[] = beside.signInside ? [beside, sign] : [sign, beside];
    if (nameOf) {
      // ICU quirk: after a compact number, a name takes the plural of that number written out.
      layers.unshift(nameOf(isCompact(skeleton) ? measure(value, SIMPLE_NOTATION).shown : unscale(measured)));
    }

    const writeFrom = (depth: number): void => {
      const layer = layers[depth];
      if (!layer) return writeDigits(shown, sink);
      writeAffix(layer.prefix, sink);
      if (!layer.wordsOnly) writeFrom(depth + 1);
      writeAffix(layer.suffix, sink);
    };
    writeFrom(0);
  };
  return Object.assign(createFormatFunction(write), { show: (value: Numeric) => unscale(measure(value)) });
}

function withNumberingSystem(tag: string, system: string | undefined): string {
  return system ? `${tag.replace(/-[ux]-.*/, '')}-u-nu-${system}` : tag;
}

function roundingOf(skeleton: Skeleton, numbers: NumbersData): Rounding {
  const { precision, currency } = skeleton;
  if (precision && precision.kind !== 'currency') return precision;
  if (!precision && isCompact(skeleton)) return { kind: 'compact' };
  if (!precision && !currency) return { kind: 'fraction', least: 0, most: 6 };
  const digits = amountDigitsOf(currency ?? NO_CURRENCY, numbers);
  return { kind: 'fraction', least: digits, most: digits };
}

/** For the digits and separators alone. */
function digitsLayout(skeleton: Skeleton, stock: NumberLayout, numbers: NumbersData): NumberLayout {
  const { grouping = isCompact(skeleton) ? 'min2' : 'auto', decimalAlwaysShown } = skeleton;
  const layout = { ...stock, affixes: NO_AFFIXES, decimalAlwaysShown };
  const { minimumGroupingDigits = 1 } = numbers;
  switch (grouping) {
    case 'off':
      return { ...layout, groupingSize: 0 };
    case 'min2':
      return { ...layout, minimumGroupingDigits: Math.max(2, minimumGroupingDigits) };
    case 'auto':
      return { ...layout, minimumGroupingDigits };
    case 'on-aligned':
      return layout;
  }
}
