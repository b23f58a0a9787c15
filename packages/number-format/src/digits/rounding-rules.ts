import { outOfRange } from '@x/base';
import { halfEven, type RoundingRule } from './round.js';
import type { RoundingMode } from './rounding-mode.js';

export const ROUNDING: Readonly<Record<RoundingMode, RoundingRule>> = {
  UP: () => true,
  DOWN: () => false,
  CEILING: (_remainder, _lastIsOdd, { negative }) => !negative,
  FLOOR: (_remainder, _lastIsOdd, { negative }) => negative,
  HALF_UP: (remainder) => remainder !== 'below',
  HALF_DOWN: (remainder) => remainder === 'above',
  HALF_EVEN: halfEven,
  UNNECESSARY(_remainder, _lastIsOdd, number) {
    throw outOfRange('value', 'exact as shown', number.toExponential(), 'ROUNDING_NECESSARY');
  },
};
