import type { CalendarType } from '../../arithmetic/fields/rules.js';
import type { TextWidth } from '../../locale-data/dates/dates.js';
import type { GmtLayout } from '../../locale-data/zones/offset-text.js';
import type { DatePattern } from '../../patterns/model.js';

/**
 * A parsed pattern with just the locale data that it shows, as plain JSON. Compiled catalogs store it, so no member
 * may change its name or its meaning.
 */
export interface DateSpec extends DatePattern {
  /** Absent where they are ASCII. */
  readonly digits?: string;
  readonly names?: SpecNames;
  /** Present where the pattern needs `calendarFields`. */
  readonly calendar?: CalendarSpec;
  /** Present where the date is in a `CalendarSystem`, whose own extra it needs. */
  readonly system?: SystemSpec;
  /** Present where the pattern needs `zoneFields`. It is empty for one that shows only offsets. */
  readonly zones?: ZonesSpec;
}

/** By pattern letter and width. */
export type SpecNames = Readonly<Record<string, Readonly<Partial<Record<TextWidth, readonly string[]>>>>>;

export interface CalendarSpec {
  readonly type: CalendarType;
  readonly firstDay: number;
  readonly minimalDays: number;
  readonly firstYear?: string;
}

export interface SystemSpec {
  readonly id: string;
  readonly firstDay: number;
  readonly minimalDays: number;
  readonly firstYear?: string;
  readonly narrowEras?: readonly string[];
  /** Beside other months, the eras and months for a value without a year or a day. */
  readonly gregorianNames?: SpecNames;
}

export interface ZonesSpec {
  readonly gmt?: GmtLayout;
  /** A zone that is in no group is written as an offset. */
  readonly short?: readonly ZoneGroup[];
  readonly long?: readonly ZoneGroup[];
}

/** The zones that share a pair of names. */
export interface ZoneGroup {
  readonly standard?: string;
  readonly daylight?: string;
  /** With spaces between them, aliases included. */
  readonly ids: string;
}
