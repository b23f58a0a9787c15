import { PatternError } from '@x/format';
import { memoize, resolveTag } from '@x/locale/internal';
import { currencyOfLocale, type NumberStyle } from '@x/number-format';
import {
  bindFastFormatter,
  type FastFormatter,
  type IcuHabits,
  type NumberSpec,
  resolveOptions,
} from '@x/number-format/internal';
import { requireType } from '../bind/any-value.js';
import { readSkeleton, spaceCurrency } from '../skeleton/basic.js';
import { keywordOf } from '../tree/keyword.js';
import { checked } from './checked.js';
import type { MessageType, TypeContext } from './message-type.js';
import { checkNumeric, type NumberArgument } from './numeric.js';

/**
 * `{0,number}`, with the style `integer`, `percent` or `currency` or a DecimalFormat pattern; in ICU's syntax also the
 * common `::` skeletons. It serves `#`, and a plain `{0}` that gets a number. `compactType` and `skeletonType` add the
 * other styles.
 */
export const numberType: MessageType<NumberArgument> = (context) => {
  const { name, style, syntax } = context;
  const keyword = style && keywordOf(style);
  if (syntax === 'java' && /^compact_(short|long)$/.test(keyword)) return requireType(context, 'compact');
  const bound = context.data
    ? bind('', context)
    : bindShared(`${syntax} ${resolveTag(context.locale)} ${style}`, context);
  if (!bound) return requireType(context, 'skeleton');
  return Object.assign(
    checked<NumberArgument>(bound, (value) => checkNumeric(name, value)),
    { show: bound.show },
  );
};

// Binding a format costs more than parsing a message, and most messages want the same few.
const bindShared = /* @__PURE__ */ memoize(bind);

/** `null` for a skeleton that needs `skeletonType`. */
function bind(_key: string, context: TypeContext): FastFormatter | null {
  const { locale, data, style } = context;
  const icu = context.syntax === 'icu';
  const keyword = keywordOf(style);
  const currency = /^currency$|¤/.test(keyword) ? currencyOfLocale(locale, data) : undefined;
  let spec: NumberSpec & IcuHabits;
  if (icu && keyword.startsWith('::')) {
    const skeleton = readSkeleton(context);
    if (skeleton.rest.length > 0) return null;
    spec = skeleton.spec;
  } else if (/^(integer|percent|currency|)$/.test(keyword)) {
    spec = resolveOptions({ locale, data, currency, style: (keyword || 'decimal') as NumberStyle });
  } else {
    if (icu) refuseIcuPattern(style);
    spec = resolveOptions({ locale, data, currency, pattern: style });
  }
  // ICU rounds a double's shortest digits, so 2.675 gives 2.68. Java rounds its exact value.
  return icu ? bindFastFormatter(spaceCurrency(spec), { ...spec, shortestDoubles: true }) : bindFastFormatter(spec);
}

/** Java's DecimalFormat would print as text what ICU's takes for significant digits, padding and increments. */
function refuseIcuPattern(style: string): void {
  const at = style.replace(/'[^']*'/g, (quoted) => ' '.repeat(quoted.length)).search(/[@*1-9]/);
  if (at < 0) return;
  throw new PatternError('UNSUPPORTED_STYLE', `Expected a Java pattern or a skeleton, found "${style[at]}"`, style, at);
}
