import { createFormatFunction, type FormatFunction, type Writer, writeString } from '@x/format';
import type { ShownNumber } from '../digits/digits.js';
import { showNumber } from '../digits/exponent.js';
import type { Numeric } from '../digits/numeric.js';
import { showFixed } from '../digits/show.js';
import { toWriterSpec } from '../spec/affixes.js';
import type { NumberSpec, WriterSpec } from '../spec/model.js';
import { withQuickPath } from './quick.js';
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
  const bound = bindWriterSpec(toWriterSpec(spec), showNumber);
  return Object.assign(createFormatFunction(bound.write, bound), { show: bound.show });
}

/**
 * The core of `bindNumberFormatter`, for a compiler that has applied the symbols. With the default `showBy` it brings no
 * code for an exponent, so the spec must have none.
 */
export function bindWriterSpec(spec: WriterSpec, showBy: typeof showNumber = showFixed): NumberWriter {
  const writeShown = bindWriter(spec);
  const show = (value: Numeric): ShownNumber => showBy(value, spec.layout);
  const write: Writer<Numeric> = (value, sink) => writeShown(show(value), sink);
  const toText = withQuickPath(spec, (value) => writeString(write, value));
  return Object.assign(toText, { write, show });
}
