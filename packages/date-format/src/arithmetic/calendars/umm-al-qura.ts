// Months are counted from the first of the year 1 here.
import { floorMod } from '../days.js';
import { type CalendarDate, type CalendarSystem, ONE_ERA } from './system.js';
import { LONG_MONTHS } from './umm-al-qura.generated.js';

/** The years for which Saudi Arabia has published the months: from 1882 to 2174. */
export const FIRST_LISTED_YEAR = 1300;
export const LAST_LISTED_YEAR = 1600;

/** The first day of the year 1, in July 622. */
const EPOCH = -492_148;
/** Thirty years of the civil calendar have 10,631 days. */
const MEAN_MONTH = 29.530_555_555_555_555;

/** In the civil Islamic calendar, months have 30 and 29 days by turns, and 11 of 30 years have a leap day. */
function civilStart(months: number): number {
  const years = Math.floor(months / 12);
  return EPOCH + 354 * years + Math.floor((11 * years + 14) / 30) + Math.ceil(29.5 * floorMod(months, 12));
}

let listedStarts: readonly number[] | undefined;

/** As in ICU, the civil calendar serves before and after the listed years. The two meet at both ends. */
function startOf(months: number): number {
  const firstListed = (FIRST_LISTED_YEAR - 1) * 12;
  listedStarts ??= listStarts(civilStart(firstListed));
  return listedStarts[months - firstListed] ?? civilStart(months);
}

function listStarts(first: number): number[] {
  const starts = [first];
  for (const year of LONG_MONTHS.match(/.../g)!) {
    const bits = Number.parseInt(year, 16);
    for (let month = 0; month < 12; month++) starts.push(starts.at(-1)! + 29 + ((bits >> (11 - month)) & 1));
  }
  return starts;
}

function dayOf(year: number, month: number, day: number): number {
  return startOf((year - 1) * 12 + month) + day - 1;
}

function dateOf(epochDay: number): CalendarDate {
  // No month starts more than a few days from its mean, so the day is in the month of the nearest start or the one before.
  const nearest = Math.round((epochDay - EPOCH) / MEAN_MONTH);
  const months = startOf(nearest) <= epochDay ? nearest : nearest - 1;
  return { year: Math.floor(months / 12) + 1, month: floorMod(months, 12), day: epochDay - startOf(months) + 1 };
}

/** The lunar Hijri calendar of Saudi Arabia. */
export const UMM_AL_QURA: CalendarSystem = { id: 'islamic-umalqura', eras: ONE_ERA, dateOf, dayOf };
