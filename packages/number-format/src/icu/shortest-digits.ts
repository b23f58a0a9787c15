import type { Numeric } from '../digits/digits.js';

/** ICU rounds a double's shortest digits, so 2.675 gives 2.68. Java rounds its exact value, 2.67499…, unless given these. */
export function shortestDigits(value: Numeric): Numeric {
  return value && Number.isFinite(value) ? `${value as number}` : value;
}
