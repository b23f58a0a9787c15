import type { Writer } from '@x/format';
import { writeString } from '@x/format/internal';
import { bindWriter, shortestDigits, showNumber, type ShownNumber } from '@x/number-format/internal';
import { requireType } from '../bind/any-value.js';
import type { MessageType } from './message-type.js';
import { numberSpecOf } from './number-spec.js';
import { checkNumeric, type NumberArgument } from './numeric.js';

/**
 * `{0,number}`, with the style `integer`, `percent` or `currency` or a DecimalFormat pattern. It also serves `#`, and
 * a plain `{0}` that gets a number. `compactType` and `skeletonType` add the other styles.
 */
export const numberType: MessageType<NumberArgument> = (context) => {
  const spec = numberSpecOf(context);
  if (typeof spec === 'string') return requireType(context, spec);
  const writeShown = bindWriter(spec);
  const show = (value: NumberArgument): ShownNumber => {
    checkNumeric(context.name, value);
    return showNumber(context.syntax === 'icu' ? shortestDigits(value) : value, spec.layout);
  };
  const write: Writer<NumberArgument> = (value, sink) => writeShown(show(value), sink);
  return Object.assign((value: NumberArgument) => writeString(write, value), { write, show });
};
