import { digitShaper } from '@x/base';
import type { LocaleData } from '@x/locale';
import type { CalendarType } from './calendar/rules.js';
import { calendarDataOf, digitsOf, readDates } from './data/read-dates.js';
import type { ZoneNameKind } from './zone-names/from-intl.js';
import { zoneText } from './zone-names/names.js';
import type { Zone } from './zone/zone.js';

export type TextWidth = 'short' | 'long';

/** The words and digits of a format. They are a locale's, until custom symbols or a number format replace some. */
export interface Vocabulary {
  /** The names that `G`, `M`, `L`, `E` or `a` stands for. Weekdays start with Sunday. `alone`: the pattern has no other field. */
  readonly names: (letter: string, width: TextWidth, alone?: boolean) => readonly string[];
  readonly zoneText: (zone: Zone, width: TextWidth, kind: ZoneNameKind, offset: number) => string;
  /** Gives a function that writes an integer with at least `count` digits. */
  readonly number: (count: number) => (value: number) => string;
  readonly firstYear: string | undefined;
}

export function localeVocabulary(tag: string, type: CalendarType, data?: LocaleData): Vocabulary {
  const dates = readDates(tag, data);
  const { eras, firstYear } = calendarDataOf(tag, type, data);
  const digits = digitsOf(tag, data);
  return {
    names(letter, width, alone) {
      // Java has one width for the Gregorian eras, and for AM and PM.
      if (letter === 'G') return eras[type === 'gregory' ? 'short' : width];
      if (letter === 'a') return dates.amPm.long;
      if (letter === 'E') return dates.weekdays[width];
      return (((alone || letter === 'L') && dates.standaloneMonths) || dates.months)[width];
    },
    zoneText: (zone, width, kind, offset) => zoneText(tag, zone, width, kind, offset, data),
    number: (count) => integerWriter(digits, count),
    firstYear,
  };
}

/** Writes an integer in `digits`, padded with zeros to `count` of them. */
export function integerWriter(digits: string, count: number): (value: number | bigint) => string {
  const shape = digitShaper(digits);
  const pad = (value: number | bigint): string => shape(`${value}`.padStart(count, '0'));
  // Most fields are below 100.
  const small: string[] = [];
  return (value) => (value < 0 ? `-${pad(-value)}` : value < 100 ? (small[Number(value)] ??= pad(value)) : pad(value));
}
