import { createCompactFormatter } from '@x/number-format';
import type { MessageType } from '../bind/message-type.js';
import { bindNumberArgument, type NumberArgument } from '../bind/numeric.js';
import { keywordOf } from '../tree/keyword.js';
import { shared } from './shared.js';
import { refuseAsType } from './style-type.js';

/** Passed as `compact` beside `numberType`, it adds `{0,number,compact_short}` and `{0,number,compact_long}`. */
export const compactType: MessageType<NumberArgument> = (context) => {
  refuseAsType(context);
  return bindNumberArgument(context.name, sharedCompact(context));
};

const sharedCompact = /* @__PURE__ */ shared(({ style, locale, data }) =>
  createCompactFormatter({ locale, data, style: keywordOf(style) === 'compact_long' ? 'long' : 'short' }),
);
