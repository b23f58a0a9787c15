import { type EnumMethods, enumOf } from '@x/base';

/** `3 hours`, `3 hr` or `3h`. `NUMERIC` writes a duration as `3:05`, and anything else as `NARROW` does. */
export const FormatWidth: {
  readonly WIDE: 'WIDE';
  readonly SHORT: 'SHORT';
  readonly NARROW: 'NARROW';
  readonly NUMERIC: 'NUMERIC';
} & EnumMethods<FormatWidth> = /* @__PURE__ */ enumOf({
  WIDE: 'WIDE',
  SHORT: 'SHORT',
  NARROW: 'NARROW',
  NUMERIC: 'NUMERIC',
});

export type FormatWidth = 'WIDE' | 'SHORT' | 'NARROW' | 'NUMERIC';
