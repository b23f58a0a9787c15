import { checkOptions, excerpt, PatternError } from '@x/base';
import { type Writer, writeString } from '@x/format';
import { type LocaleData, type LocaleLike, resolveTag } from '@x/locale';
import type { Numeric, PluralCategory } from '@x/number-format';
import { bindSkeleton, DecimalDigits } from '@x/number-format/internal';
import { readUnits } from './data/read-units.js';
import type { Width } from './data/units-data.js';
import { splitAmount } from './split-amount.js';
import { bindUnitList } from './unit-list.js';
import { bindUnitNames } from './unit-names.js';
import { findUnit, type MeasureUnit } from './unit/unit.js';

/** What `unitType` reads of a message's use of it. */
export interface UnitTypeContext {
  readonly type: string;
  readonly style: string;
  readonly locale?: LocaleLike | undefined;
  readonly data?: LocaleData | undefined;
}

/** Formats one argument of a message. */
export interface UnitArgumentFormat {
  (value: Numeric): string;
  readonly write: Writer<Numeric>;
}

type BoundSkeleton = ReturnType<typeof bindSkeleton>;

const WIDTH_STEMS = { wide: 'unit-width-full-name', short: 'unit-width-short', narrow: 'unit-width-narrow' };

/**
 * Passed as `unit` beside `numberType`, it adds the ICU number skeletons that name a unit:
 * `{d, number, ::unit/kilometer .0}` gives `12.5 km`.
 */
export function unitType(context: UnitTypeContext): UnitArgumentFormat {
  checkOptions(context, 'context');
  const { type, style, locale, data } = context;
  // It serves a style of `number`: no pattern may name it.
  if (type !== 'number') {
    throw new PatternError('UNKNOWN_TYPE', `Expected the type "number", found ${excerpt(type)}`, style, 0);
  }
  const tag = resolveTag(locale);
  let mixed: { unit: MeasureUnit; width: Width } | undefined;
  const bound = bindSkeleton(style, tag, data, (identifier, width) => {
    const unit = findUnit(identifier);
    if (unit?.getComplexity() !== 'MIXED') return unit && patternsOf(unit, width, tag, data);
    // The skeleton writes the smallest unit alone.
    mixed = { unit, width };
    return patternsOf(unit.splitToSingleUnits()[smallestOf(unit)]!, width, tag, data);
  });
  if (!mixed) return bound;
  const scale = style.search(/scale\//);
  if (scale >= 0) throw new PatternError('UNSUPPORTED_STYLE', 'Expected no scale beside a mixed unit', style, scale);
  return bindMixed(mixed.unit, mixed.width, bound, tag, data);
}

function patternsOf(
  unit: MeasureUnit,
  width: Width,
  tag: string,
  data: LocaleData | undefined,
): (category: PluralCategory) => string {
  const { pattern } = bindUnitNames(tag, readUnits(tag, data), width);
  // Data that is missing shows when the message is bound, and not in the middle of a page.
  const known: Partial<Record<PluralCategory, string>> = { other: pattern(unit, 'other') };
  return (category) => (known[category] ??= pattern(unit, category));
}

function smallestOf(mixed: MeasureUnit): number {
  const sizes = mixed.sizes();
  return sizes.findIndex((size) => sizes.every((other) => other >= size));
}

function bindMixed(
  unit: MeasureUnit,
  width: Width,
  smallest: BoundSkeleton,
  tag: string,
  data: LocaleData | undefined,
): UnitArgumentFormat {
  const formats = unit.splitToSingleUnits().map((single, index) => {
    if (index === smallestOf(unit)) return smallest;
    const style = `::unit/${single.getIdentifier()} ${WIDTH_STEMS[width]}`;
    return bindSkeleton(style, tag, data, () => patternsOf(single, width, tag, data));
  });
  const sizes = unit.sizes();
  const separatorsFor = bindUnitList(tag, width, data);
  const round = (exact: DecimalDigits): DecimalDigits => {
    const { negative, integer, fraction } = smallest.show(exact);
    return new DecimalDigits(negative, integer + fraction, integer.length);
  };
  const write: Writer<Numeric> = (value, sink) => {
    const amounts = splitAmount(value, sizes, round);
    const separators = separatorsFor(amounts.length);
    amounts.forEach((amount, index) => {
      sink.text(separators[index]!);
      formats[index]!.write(amount, sink);
    });
    sink.text(separators.at(-1)!);
  };
  return Object.assign((value: Numeric) => writeString(write, value), { write });
}
