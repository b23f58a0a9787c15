import { type EnumMethods, enumOf } from '@x/base';

/** The length of a localized date or time. */
export const FormatStyle: {
  readonly FULL: 'FULL';
  readonly LONG: 'LONG';
  readonly MEDIUM: 'MEDIUM';
  readonly SHORT: 'SHORT';
} & EnumMethods<FormatStyle> = /* @__PURE__ */ enumOf({ FULL: 'FULL', LONG: 'LONG', MEDIUM: 'MEDIUM', SHORT: 'SHORT' });
export type FormatStyle = 'FULL' | 'LONG' | 'MEDIUM' | 'SHORT';

/** What 31 April is: an error when `STRICT`, the 30th when `SMART`, and 1 May when `LENIENT`. */
export const ResolverStyle: {
  readonly STRICT: 'STRICT';
  readonly SMART: 'SMART';
  readonly LENIENT: 'LENIENT';
} & EnumMethods<ResolverStyle> = /* @__PURE__ */ enumOf({ STRICT: 'STRICT', SMART: 'SMART', LENIENT: 'LENIENT' });
export type ResolverStyle = 'STRICT' | 'SMART' | 'LENIENT';

/** The length of a name. A stand-alone name is in the form that it has outside a date: `январь`, not `января`. */
export const TextStyle: { readonly [Name in TextStyle]: Name } & EnumMethods<TextStyle> = /* @__PURE__ */ enumOf({
  FULL: 'FULL',
  FULL_STANDALONE: 'FULL_STANDALONE',
  SHORT: 'SHORT',
  SHORT_STANDALONE: 'SHORT_STANDALONE',
  NARROW: 'NARROW',
  NARROW_STANDALONE: 'NARROW_STANDALONE',
});
export type TextStyle = 'FULL' | 'FULL_STANDALONE' | 'SHORT' | 'SHORT_STANDALONE' | 'NARROW' | 'NARROW_STANDALONE';

/**
 * When a number has a sign. `NORMAL` writes a minus alone, `NEVER` drops it, and `NOT_NEGATIVE` refuses the value.
 * `EXCEEDS_PAD` also writes a plus when there are more than the fewest digits, as in the year `+12345`.
 */
export const SignStyle: { readonly [Name in SignStyle]: Name } & EnumMethods<SignStyle> = /* @__PURE__ */ enumOf({
  NORMAL: 'NORMAL',
  ALWAYS: 'ALWAYS',
  NEVER: 'NEVER',
  NOT_NEGATIVE: 'NOT_NEGATIVE',
  EXCEEDS_PAD: 'EXCEEDS_PAD',
});
export type SignStyle = 'NORMAL' | 'ALWAYS' | 'NEVER' | 'NOT_NEGATIVE' | 'EXCEEDS_PAD';
