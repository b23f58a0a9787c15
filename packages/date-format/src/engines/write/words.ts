import { digitShaper } from '@x/base';
import type { CalendarType } from '../../arithmetic/fields/rules.js';
import type { TextWidth } from '../../locale-data/dates/dates.js';

/** The names and digits of a format, in one calendar. */
export interface Words {
  readonly calendar: CalendarType;
  /** The names that `G`, `M`, `L`, `E` or `a` stands for. Weekdays start with Sunday. `alone`: the pattern has no other field. */
  readonly names: (letter: string, width: TextWidth, alone?: boolean) => readonly string[];
  /** Gives a function that writes an integer with at least `count` digits, after `lead`. */
  readonly number: (count: number, lead: string) => (value: number) => string;
  /** What stands for the first year of a Japanese era, where that is no number. */
  readonly firstYear: string | undefined;
  /** What `GGGGG` writes in a `CalendarSystem`. Java's calendars have the long names for it. */
  readonly narrowEras?: readonly string[] | undefined;
}

export const ASCII_DIGITS = '0123456789';

/** Writes an integer in `digits`, padded with zeros to `count` of them, after `lead`. */
export function integerWriter(digits: string, count: number, lead = ''): (value: number | bigint) => string {
  const shape = digitShaper(digits);
  const pad = (value: number | bigint): string => shape(`${value}`.padStart(count, '0'));
  // Most fields are below 100.
  const small: string[] = [];
  return (value) => {
    if (value < 0) return `${lead}-${pad(-value)}`;
    if (value >= 100) return lead + pad(value);
    return (small[Number(value)] ??= lead + pad(value));
  };
}
