import { PatternError } from '@x/format';
import { resolveTag } from '@x/locale/internal';
import type { NumberStyle } from '@x/number-format';
import { findCurrency, type NumberSpec, readNumbers, spaceCurrency, specOf } from '@x/number-format/internal';
import { keywordOf } from '../tree/keyword.js';
import type { TypeContext } from './message-type.js';

/** What a number's style asks for, or the key of the type that must serve it. */
export function numberSpecOf(context: TypeContext): NumberSpec | 'compact' | 'skeleton' {
  const { style } = context;
  const icu = context.syntax === 'icu';
  const keyword = keywordOf(style);
  if ((icu ? /^::/ : /^compact_(short|long)$/).test(keyword)) return icu ? 'skeleton' : 'compact';
  // Java's patterns would print as text what ICU's take for significant digits, padding and increments.
  const at = icu ? /('[^']*'?|[^'@*1-9]+)*/.exec(style)![0].length : NaN;
  if (style[at]) throw new PatternError('UNSUPPORTED_STYLE', `Expected a skeleton, found "${style[at]}"`, style, at);

  const tag = resolveTag(context.locale);
  const data = readNumbers(tag, context.data);
  const currency = (/currency|¤/.test(keyword) && (context.currency ?? findCurrency(tag, data))) || 'XXX';
  const pattern = /^(integer|percent|currency|)$/.test(keyword) ? undefined : style;
  const spec = specOf(tag, data, currency, (keyword || 'decimal') as NumberStyle, pattern);
  return icu ? spaceCurrency(spec) : spec;
}
