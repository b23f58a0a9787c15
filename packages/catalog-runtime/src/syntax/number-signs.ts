import type { NumberSigns } from '@x/printf/internal';

/** The longest groups that a locale has are of four digits. */
const SEVERAL_GROUPS = 1e9;

/**
 * Reads a locale's digits and separators off its format for a plain `{0}`. So they are those of the catalog's other
 * numbers, whether its data is built in, registered or the host's.
 */
export function numberSignsOf(format: (value: number) => string): NumberSigns {
  const digits = Array.from({ length: 10 }, (_, digit) => format(digit));
  const zero = digits[0]!;
  const [, ...gaps] = format(SEVERAL_GROUPS).split(zero);
  const lastSeparator = gaps.findLastIndex(Boolean);
  return {
    digits: digits.join(''),
    decimal: format(0.5).slice(zero.length, -zero.length),
    group: gaps[lastSeparator] ?? '',
    groupingSize: lastSeparator < 0 ? 0 : gaps.length - 1 - lastSeparator,
  };
}
