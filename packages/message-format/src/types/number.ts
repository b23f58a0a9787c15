import { outOfRange, PatternError } from '@x/base';
import { resolveTag } from '@x/locale';
import { currencyOfLocale } from '@x/number-format';
import { bindNumberFormatter, resolveNumberSpec } from '@x/number-format/internal';
import type { ArgumentFormat, MessageType, TypeContext } from '../bind/message-type.js';
import { bindNumberArgument, type NumberArgument } from '../bind/numeric.js';
import { requireType } from '../bind/scope.js';
import { keywordOf } from '../tree/keyword.js';
import { shared } from './shared.js';

/** The keys in `options.types` of the types that serve some of the styles of `number`. */
type StyleType = 'compact' | 'skeleton' | 'unit';

/** A skeleton's stem for a unit of measure. */
const UNIT_STEM = /\b(measure-|per-measure-)?unit\//;
/** With `unit-width-full-name` these are units too, and are written as words. */
const PERCENT_STEM = /(::|\s)(percent|permille|%|%x100)(\s|$)/;
/** An ICU pattern up to its first sign for significant digits, padding or a rounding increment that is not quoted. */
const BEFORE_ICU_SIGN = /^('[^']*'?|[^'@*1-9]+)*/;

/**
 * `{0,number}`, with the style `integer`, `percent` or `currency` or a DecimalFormat pattern. It also serves `#`, and
 * a plain `{0}` that gets a number. `compactType`, `skeletonType` and @x/measure-format's `unitType` add the other styles.
 */
export const numberType: MessageType<NumberArgument> = (context) => {
  const { name, currency } = context;
  if (currency !== undefined && !(typeof currency === 'string' && /^[A-Z]{3}$/.test(currency))) {
    throw outOfRange('currency', 'an ISO 4217 code such as "EUR"', currency, 'UNKNOWN_CURRENCY');
  }
  const format = sharedStyle(context);
  if (format === 'unit') return bindNumberArgument(name, bindUnit(context));
  return typeof format === 'string' ? requireType(context, format) : bindNumberArgument(name, format);
};

const sharedStyle = /* @__PURE__ */ shared(bindStyle);

function bindStyle(context: TypeContext): ArgumentFormat<NumberArgument> | StyleType {
  const { style, data } = context;
  const icu = context.syntax === 'icu';
  const keyword = keywordOf(style);
  if (icu && keyword.startsWith('::')) return hasUnit(style) ? 'unit' : 'skeleton';
  if (!icu && (keyword === 'compact_short' || keyword === 'compact_long')) return 'compact';
  if (icu) refuseIcuSigns(style);

  const tag = resolveTag(context.locale);
  const isMoney = keyword === 'currency' || style.includes('¤');
  const currency = isMoney ? (context.currency ?? currencyOfLocale(tag, data)) : undefined;
  const isStock = keyword === '' || keyword === 'integer' || keyword === 'percent' || keyword === 'currency';
  const spec = resolveNumberSpec(
    tag,
    isStock ? { style: keyword || 'decimal', currency, icu } : { pattern: style, currency, icu },
    data,
  );
  return Object.assign(bindNumberFormatter(spec), { spec });
}

function bindUnit(context: TypeContext): ArgumentFormat<unknown> {
  if (context.types?.unit) return requireType(context, 'unit');
  const { style } = context;
  const reason = 'A unit is not built in; expected { unit: unitType } in options.types, from @x/measure-format';
  throw new PatternError(
    'UNSUPPORTED_STYLE',
    reason,
    style,
    UNIT_STEM.exec(style)?.index ?? style.indexOf('unit-width'),
  );
}

function hasUnit(skeleton: string): boolean {
  return UNIT_STEM.test(skeleton) || (PERCENT_STEM.test(skeleton) && skeleton.includes('unit-width-full-name'));
}

/** Java's patterns would print these signs as text. */
function refuseIcuSigns(pattern: string): void {
  const offset = BEFORE_ICU_SIGN.exec(pattern)![0].length;
  if (offset === pattern.length) return;
  throw new PatternError('UNSUPPORTED_STYLE', `Expected a skeleton, found "${pattern[offset]}"`, pattern, offset);
}
