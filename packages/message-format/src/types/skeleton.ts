import { bindSkeleton } from '@x/number-format/internal';
import type { MessageType } from '../bind/message-type.js';
import { bindNumberArgument, type NumberArgument } from '../bind/numeric.js';
import { shared } from './shared.js';
import { refuseAsType } from './style-type.js';

/** Passed as `skeleton` beside `numberType`, it adds ICU's number skeletons: `{n, number, ::currency/EUR .00}`. */
export const skeletonType: MessageType<NumberArgument> = (context) => {
  refuseAsType(context);
  return bindNumberArgument(context.name, sharedSkeleton(context));
};

const sharedSkeleton = /* @__PURE__ */ shared(({ style, locale, data }) => bindSkeleton(style, locale, data));
