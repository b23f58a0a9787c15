import { monthStart, splitDay } from '../days.js';
import type { CalendarSystem } from './system.js';

/** A calendar that differs from the Gregorian in its eras and years alone. */
export function withGregorianMonths(
  yearsAhead: number,
  own: Pick<CalendarSystem, 'id' | 'eras' | 'hasShortYears'>,
): CalendarSystem {
  return {
    ...own,
    yearsAhead,
    dateOf(epochDay, changeDay) {
      const { year, month, day } = splitDay(epochDay, changeDay);
      return { year: year + yearsAhead, month, day };
    },
    dayOf(year, month, day, changeDay) {
      const julian = monthStart(year - yearsAhead, month, true) + day - 1;
      return julian < changeDay ? julian : monthStart(year - yearsAhead, month) + day - 1;
    },
  };
}
