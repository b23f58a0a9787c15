import { memoize } from '@x/base';
import { resolveTag } from '@x/locale/internal';
import { bindFastFormatter, type FastFormatter } from '@x/number-format/internal';
import { requireType } from '../bind/any-value.js';
import { checked } from './checked.js';
import type { MessageType, TypeContext } from './message-type.js';
import { numberSpecOf } from './number-spec.js';
import { checkNumeric, type NumberArgument } from './numeric.js';

/** `numberType` for the calls that bring every type anyway: some bytes more, and several times as fast. */
export const fastNumberType: MessageType<NumberArgument> = (context) => {
  const { name, syntax, locale, style } = context;
  const format = context.data ? bind('', context) : bindShared(`${syntax} ${resolveTag(locale)} ${style}`, context);
  if (typeof format === 'string') return requireType(context, format);
  const check = (value: NumberArgument): NumberArgument => checkNumeric(name, value);
  return Object.assign(checked(format, check), { show: format.show });
};

// Binding a format costs more than parsing a message, and most messages want the same few.
const bindShared = /* @__PURE__ */ memoize(bind);

function bind(_key: string, context: TypeContext): FastFormatter | string {
  const spec = numberSpecOf(context);
  return typeof spec === 'string' ? spec : bindFastFormatter(spec, context.syntax === 'icu');
}
