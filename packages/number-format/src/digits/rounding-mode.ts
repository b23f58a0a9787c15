import { checkConstant, type EnumMethods, enumOf } from '@x/base';

/** Java's eight ways to drop digits. `UNNECESSARY` throws a `RangeError` rather than drop one. */
export type RoundingMode = 'UP' | 'DOWN' | 'CEILING' | 'FLOOR' | 'HALF_UP' | 'HALF_DOWN' | 'HALF_EVEN' | 'UNNECESSARY';

const MODES = {
  UP: 'UP',
  DOWN: 'DOWN',
  CEILING: 'CEILING',
  FLOOR: 'FLOOR',
  HALF_UP: 'HALF_UP',
  HALF_DOWN: 'HALF_DOWN',
  HALF_EVEN: 'HALF_EVEN',
  UNNECESSARY: 'UNNECESSARY',
} as const;

export const RoundingMode: { readonly [Mode in RoundingMode]: Mode } & EnumMethods<RoundingMode> =
  /* @__PURE__ */ enumOf(MODES);

export function checkRoundingMode(mode: RoundingMode): void {
  checkConstant('roundingMode', mode, MODES);
}
