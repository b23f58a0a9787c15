import { collectText } from '@x/base';
import { createFormatFunction, type FormatFunction, type Writer } from '@x/format';
import type { ShownNumber } from '../digits/digits.js';
import { showNumber } from '../digits/exponent.js';
import { showFixed } from '../digits/fixed.js';
import type { Numeric } from '../digits/numeric.js';
import { DOUBLE_INTEGER_DIGITS, showPlain } from '../digits/show.js';
import { toWriterSpec } from '../spec/affixes.js';
import type { NumberSpec, ShortSpec, WriterSpec } from '../spec/model.js';
import { bindExponent } from './exponent.js';
import { isEveryday, withQuickPath } from './quick.js';
import { bindWriter } from './writer.js';

/** What a message needs of a number format. */
export interface NumberWriter {
  (value: Numeric): string;
  readonly write: Writer<Numeric>;
  /** The digits as it shows them, for a plural selector. */
  readonly show: (value: Numeric) => ShownNumber;
}

export type NumberFormatter = FormatFunction<Numeric>;

export type BoundFormatter = NumberWriter & NumberFormatter;

/** The formatter behind the functions, the classes and messages. It brings no pattern parser and no locale data. */
export function bindNumberFormatter(spec: NumberSpec): BoundFormatter {
  const bound = bindAnyWriter(toWriterSpec(spec));
  return Object.assign(createFormatFunction(bound.write, bound), { show: bound.show });
}

// The core of `bindNumberFormatter`, for a compiler that has applied the symbols and knows how much code they need.

export function bindAnyWriter(spec: WriterSpec): NumberWriter {
  return bindStages(spec, showNumber, isEveryday(spec.layout), bindExponent(spec));
}

/** For a spec with no exponent. */
export function bindFixedWriter(spec: WriterSpec): NumberWriter {
  return bindStages(spec, showFixed, isEveryday(spec.layout));
}

/** For a spec that `isPlainLayout`, as are the stock formats for numbers and money. */
export function bindPlainWriter(spec: ShortSpec): NumberWriter {
  return bindStages(spec, showPlain, true);
}

export function isPlainLayout(layout: Omit<WriterSpec['layout'], 'affixes'>): boolean {
  const fitsDouble = layout.minimumIntegerDigits <= DOUBLE_INTEGER_DIGITS;
  return isEveryday(layout) && fitsDouble && layout.multiplier === 1 && layout.roundingMode === 'HALF_EVEN';
}

function bindStages<Spec extends ShortSpec>(
  spec: Spec,
  showBy: (value: Numeric, layout: Spec['layout']) => ShownNumber,
  isQuick: boolean,
  writeExponent?: Writer<ShownNumber>,
): NumberWriter {
  const writeShown = bindWriter(spec, writeExponent);
  const show = (value: Numeric): ShownNumber => showBy(value, spec.layout);
  const write: Writer<Numeric> = (value, sink) => writeShown(show(value), sink);
  const general = (value: Numeric): string => collectText(write, value);
  return Object.assign(isQuick ? withQuickPath(spec, general) : general, { write, show });
}
