import { memoize } from '@x/base';
import { resolveTag } from '@x/locale/internal';
import { bindFastFormatter } from '@x/number-format/internal';
import type { ArgumentFormat, MessageType, TypeContext } from './message-type.js';
import { numberSpecOf } from './number-spec.js';
import { bindNumberArgument, type NumberArgument } from './numeric.js';
import { requireType } from './scope.js';

/**
 * `{0,number}`, with the style `integer`, `percent` or `currency` or a DecimalFormat pattern. It also serves `#`, and
 * a plain `{0}` that gets a number. `compactType` and `skeletonType` add the other styles.
 */
export const numberType: MessageType<NumberArgument> = (context) => {
  const { name, syntax, locale, currency = '', style } = context;
  const format = context.data
    ? bind(context)
    : bindShared(`${syntax} ${resolveTag(locale)} ${currency} ${style}`, context);
  if (typeof format === 'string') return requireType(context, format);
  return Object.assign(bindNumberArgument(name, format), { spec: format.spec });
};

// Binding a format costs more than parsing a message, and most messages want the same few.
const bindShared = /* @__PURE__ */ memoize((_key, context: TypeContext) => bind(context));

/** The formatter, or the key of the type that must serve the style. */
function bind(context: TypeContext): ArgumentFormat<NumberArgument> | string {
  const spec = numberSpecOf(context);
  return typeof spec === 'string' ? spec : Object.assign(bindFastFormatter(spec, context.syntax === 'icu'), { spec });
}
