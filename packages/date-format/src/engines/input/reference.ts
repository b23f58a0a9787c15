import {
  DAY_OF_MONTH,
  ERA,
  HOUR_OF_DAY,
  MINUTE,
  MONTH,
  SECOND,
  WEEK_OF_YEAR,
  WEEK_YEAR,
  YEAR,
} from '../../arithmetic/fields/fields.js';
import type { Moment } from '../../arithmetic/moment.js';
import { fieldOn, type OtherCalendar } from '../read/reckoning.js';

/** Calendar's fields from the largest down, each with the letters that settle it. */
const UNITS: readonly (readonly [field: number, letters: string])[] = [
  [YEAR, 'yY'],
  [MONTH, 'MLDw'],
  [DAY_OF_MONTH, 'dDwWFEu'],
  [HOUR_OF_DAY, 'HkKha'],
  [MINUTE, 'm'],
  [SECOND, 's'],
];

/**
 * The fields that a pattern takes from the reference date: those that it lacks, down to the smallest that it has.
 * `MMMM d` takes the year and `HH:mm` the day. Smaller ones start at their beginning, so a day is read as its midnight.
 */
export function referenceFields(
  has: (letters: string) => boolean,
  { time, zone, rules }: Moment,
  other?: OtherCalendar,
): Map<number, number> {
  const smallest = has('S') ? UNITS.length : UNITS.findLastIndex(([, letters]) => has(letters));
  const lacking = UNITS.filter(([, letters], place) => place < smallest && !has(letters)).map(([field]) => field);
  const valuesOf = (fields: readonly number[]): [number, number][] =>
    fields.map((field) => [field, fieldOn(field, time, { zone, rules, other })]);

  const timeFields = lacking.filter((field) => field >= HOUR_OF_DAY);
  // A weekday alone lies in the reference date's week, and a week alone in the year of that week.
  if (has('Eu') && !has('yYMLDwWFd')) return new Map(valuesOf([WEEK_YEAR, WEEK_OF_YEAR, ...timeFields]));
  if (has('w') && !has('yYMLd')) return new Map(valuesOf([WEEK_YEAR, ...timeFields]));
  const needsEra = !has('G') && (lacking.includes(YEAR) || rules.type === 'japanese');
  return new Map(valuesOf(needsEra ? [ERA, ...lacking] : lacking));
}
