import { GREGORIAN_CHANGE, PROLEPTIC } from '../days.js';
import type { CalendarType } from './rules.js';

/** The first Gregorian day of a calendar. Java's Japanese calendar has no Julian past. */
export function changeDayOf(type: CalendarType): number {
  return type === 'japanese' ? PROLEPTIC : GREGORIAN_CHANGE;
}
