import type { Writer } from '@x/format';
import { writeString } from '@x/format/internal';
import { bindSkeleton } from '@x/number-format/internal';
import type { MessageType } from './message-type.js';
import { checkNumeric, type NumberArgument } from './numeric.js';
import { refuseAsType } from './style-type.js';

/** Passed as `skeleton` beside `numberType`, it adds ICU's number skeletons: `{n, number, ::currency/EUR .00}`. */
export const skeletonType: MessageType<NumberArgument> = (context) => {
  const { name, style, locale, data } = context;
  refuseAsType(context);
  const bound = bindSkeleton(style, locale, data);
  const write: Writer<NumberArgument> = (value, sink) => bound.write(checkNumeric(name, value), sink);
  return Object.assign((value: NumberArgument) => writeString(write, value), {
    write,
    show: (value: NumberArgument) => bound.show(checkNumeric(name, value)),
  });
};
