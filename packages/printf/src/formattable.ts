import type { Formatter } from './formatter.js';

/** The bits of `flags` in {@link Formattable.formatTo}. */
export const FormattableFlags = { LEFT_JUSTIFY: 1, UPPERCASE: 2, ALTERNATE: 4 } as const;

/** An object that writes itself for `%s`. */
export interface Formattable {
  /**
   * Returns the whole text: nothing is cut, padded or put in capitals afterwards. `formatter` has the locale and zone
   * in use. An absent width or precision is -1.
   */
  formatTo(formatter: Formatter, flags: number, width: number, precision: number): string;
}
