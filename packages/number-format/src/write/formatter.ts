import { createFormatFunction, type FormatFunction, type Writer, writeString } from '@x/format';
import type { ShownNumber } from '../digits/digits.js';
import type { Numeric } from '../digits/numeric.js';
import { showNumber } from '../digits/show.js';
import { toWriterSpec } from '../spec/affixes.js';
import type { NumberSpec, WriterSpec } from '../spec/model.js';
import { withQuickPath } from './quick.js';
import { bindWriter } from './writer.js';

export interface BoundFormatter extends FormatFunction<Numeric> {
  /** The digits as the formatter shows them, for a plural selector. */
  readonly show: (value: Numeric) => ShownNumber;
}

/** The formatter behind the functions, the classes and messages. It brings no pattern parser and no locale data. */
export function bindNumberFormatter(spec: NumberSpec): BoundFormatter {
  return bindWriterSpec(toWriterSpec(spec));
}

/** The second half of `bindNumberFormatter`, for a compiler that has run the first. */
export function bindWriterSpec(spec: WriterSpec): BoundFormatter {
  const writeShown = bindWriter(spec);
  const show = (value: Numeric): ShownNumber => showNumber(value, spec.layout);
  const write: Writer<Numeric> = (value, sink) => writeShown(show(value), sink);
  const toText = withQuickPath(spec, (value) => writeString(write, value));
  return Object.assign(createFormatFunction(write, toText), { show });
}
