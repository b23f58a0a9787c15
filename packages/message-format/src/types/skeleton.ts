import { bindSkeleton } from '@x/number-format/internal';
import type { MessageType } from './message-type.js';
import { bindNumberArgument, type NumberArgument } from './numeric.js';
import { refuseAsType } from './style-type.js';

/** Passed as `skeleton` beside `numberType`, it adds ICU's number skeletons: `{n, number, ::currency/EUR .00}`. */
export const skeletonType: MessageType<NumberArgument> = (context) => {
  const { name, style, locale, data } = context;
  refuseAsType(context);
  return bindNumberArgument(name, bindSkeleton(style, locale, data));
};
