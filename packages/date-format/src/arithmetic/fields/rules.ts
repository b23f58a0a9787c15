/** The calendars of java.util, by their Unicode names. */
export type CalendarType = 'gregory' | 'buddhist' | 'japanese';

export interface WeekRules {
  /** From 1 for Sunday to 7 for Saturday, as in Calendar. */
  readonly firstDay: number;
  /** How many days of a week must lie in a year or month to make it week 1. */
  readonly minimalDays: number;
}

/** All that decides which fields a day has. */
export interface CalendarRules extends WeekRules {
  readonly type: CalendarType;
  /** The first Gregorian day: `GREGORIAN_CHANGE` by default, and `PROLEPTIC` for the Japanese calendar. */
  readonly changeDay: number;
}
