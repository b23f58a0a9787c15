// A calendar is one file in this folder. Its names and patterns are found by its id: see locale-data/calendars.

export interface CalendarDate {
  /** Counted straight through the eras, and on below 1. */
  readonly year: number;
  /** From 0. */
  readonly month: number;
  readonly day: number;
}

export interface Era {
  /** The epoch day on which it starts; `-Infinity` for the first. */
  readonly firstDay: number;
  /** The {@link CalendarDate.year} that it calls 1. */
  readonly firstYear: number;
  /** Its years count into the past, as those before Christ do. */
  readonly countsBack?: boolean;
  /** It is the Gregorian calendar's AD, and has that name. */
  readonly isCommonEra?: boolean;
}

/** A calendar of twelve months. `changeDay` matters only where they are the Gregorian ones: days before it are Julian. */
export interface CalendarSystem {
  /** Unicode's name for it, as in the `ca` keyword of a locale. */
  readonly id: string;
  /** In the order of time. An era's index is its number, and that of its name. */
  readonly eras: readonly Era[];
  /** What it adds to the Gregorian year, if it has the same months and days. */
  readonly yearsAhead?: number;
  /** Today's years have fewer than four digits, so two of them are a whole year. */
  readonly hasShortYears?: boolean;
  readonly dateOf: (epochDay: number, changeDay: number) => CalendarDate;
  /** The inverse of `dateOf`. Excess carries over: month 12 starts the next year. */
  readonly dayOf: (year: number, month: number, day: number, changeDay: number) => number;
}

/** The eras of a calendar that has only one, whose years go on below 1. */
export const ONE_ERA: readonly Era[] = [{ firstDay: Number.NEGATIVE_INFINITY, firstYear: 1 }];

export function eraOn({ eras }: CalendarSystem, epochDay: number): number {
  return eras.findLastIndex(({ firstDay }) => firstDay <= epochDay);
}

export function yearInEra({ firstYear, countsBack }: Era, year: number): number {
  return 1 + (countsBack ? firstYear - year : year - firstYear);
}

/** The inverse of {@link yearInEra}. */
export function yearFromEra({ firstYear, countsBack }: Era, yearOfEra: number): number {
  return firstYear + (countsBack ? 1 - yearOfEra : yearOfEra - 1);
}
