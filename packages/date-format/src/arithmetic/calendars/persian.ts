import { floorMod } from '../days.js';
import { type CalendarDate, type CalendarSystem, ONE_ERA } from './system.js';

/** The first day of the year 1, in March 622. */
const EPOCH = -492_268;

// The official year starts with the equinox at Tehran. As in ICU4J, a cycle of 33 years with 8 leap days stands for that.
const CYCLE_YEARS = 33;
const CYCLE_LEAP_DAYS = 8;
const CYCLE_DAYS = 12_053;

/** These have 31 days. The next five have 30, and the last has 29 or 30. */
const LONG_MONTHS = 6;

function dayOf(year: number, month: number, day: number): number {
  const wholeYear = year + Math.floor(month / 12);
  const months = floorMod(month, 12);
  const leapDays = Math.floor((CYCLE_LEAP_DAYS * wholeYear + 21) / CYCLE_YEARS);
  return EPOCH + 365 * (wholeYear - 1) + leapDays + 30 * months + Math.min(months, LONG_MONTHS) + day - 1;
}

function dateOf(epochDay: number): CalendarDate {
  const year = 1 + Math.floor((CYCLE_YEARS * (epochDay - EPOCH) + 3) / CYCLE_DAYS);
  const days = epochDay - dayOf(year, 0, 1);
  const month = Math.floor(days < 31 * LONG_MONTHS ? days / 31 : (days - LONG_MONTHS) / 30);
  return { year, month, day: epochDay - dayOf(year, month, 1) + 1 };
}

/** The solar Hijri calendar of Iran and Afghanistan. */
export const PERSIAN: CalendarSystem = { id: 'persian', eras: ONE_ERA, dateOf, dayOf };
