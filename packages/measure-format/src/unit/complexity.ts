import { type EnumMethods, enumOf } from '@x/base';

/** `square-meter` is `SINGLE`, `meter-per-second` is `COMPOUND` and `foot-and-inch` is `MIXED`. */
export const Complexity: {
  readonly SINGLE: 'SINGLE';
  readonly COMPOUND: 'COMPOUND';
  readonly MIXED: 'MIXED';
} & EnumMethods<Complexity> = /* @__PURE__ */ enumOf({ SINGLE: 'SINGLE', COMPOUND: 'COMPOUND', MIXED: 'MIXED' });

export type Complexity = 'SINGLE' | 'COMPOUND' | 'MIXED';
