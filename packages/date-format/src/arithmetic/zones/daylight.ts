import { memoize } from '@x/base';
import { HOUR_MS } from '../days.js';
import { clampMillis, MAX_MILLIS } from './offsets.js';
import { UTIL_HISTORY_START, type Zone, zoneFormat } from './zone.js';

/** What marks an English zone name as that of daylight saving. Irish Standard Time is summer time. */
export const DAYLIGHT_NAME: RegExp = /Daylight|Summer|Irish/;

/** Past every change that the tz database lists one by one. */
const JANUARY_2100 = 4_104_000_000_000;
const JULY_2100 = 4_119_000_000_000;
/** Until then, wars kept daylight saving on for years. */
const END_OF_1950 = -600_000_000_000;
/** Some 23 days: less than the shortest break in daylight saving, a month of Ramadan. */
const STEP_MS = 2_000_000_000;
const STEPS_IN_A_YEAR = 16;
/** 400 years. */
const GREGORIAN_CYCLE_MS = 12_622_780_800_000;

const englishNames = /* @__PURE__ */ memoize((hostId: string) => zoneFormat(hostId, 'long'), 1_024);

/** Whether daylight saving is in force, which java.util and java.time agree on. */
export function isDaylight(zone: Zone, millis: number): boolean {
  if (zone.schedule) return zone.offsetAt(millis) !== zone.schedule.rawOffset;
  if (!zone.hostId || millis < UTIL_HISTORY_START) return false;
  // Intl has no flag for this, but its names tell. Where it has no name, it writes an offset.
  const name = englishNames(zone.hostId).format(clampMillis(millis));
  if (!name.includes('GMT')) return DAYLIGHT_NAME.test(name);
  return nearbyDrop(zone, millis, -1) > 0 && nearbyDrop(zone, millis, 1) > 0;
}

/** `Calendar.DST_OFFSET`: how much of the offset is daylight saving. */
export function daylightSaving(zone: Zone, millis: number): number {
  if (zone.schedule) return zone.offsetAt(millis) - zone.schedule.rawOffset;
  if (!isDaylight(zone, millis)) return 0;
  const drops = [nearbyDrop(zone, millis, -1), nearbyDrop(zone, millis, 1)].filter((drop) => drop > 0);
  // Where the standard offset moved too, the smaller drop is the saving. Years on end of it show no drop at all.
  return drops.length > 0 ? Math.min(...drops) : HOUR_MS;
}

/** The saving of the zone's latest rules, or 0 where they have none. */
export function latestSaving(zone: Zone): number {
  return zone.schedule?.saving ?? Math.abs(zone.offsetAt(JANUARY_2100) - zone.offsetAt(JULY_2100));
}

/** How far the offset lies above its lowest in the time before (-1) or after (1). */
function nearbyDrop(zone: Zone, millis: number, direction: number): number {
  // Intl cannot be asked past the end of Date, but by then a zone's rules repeat with the calendar.
  if (millis > MAX_MILLIS - GREGORIAN_CYCLE_MS / 2) return nearbyDrop(zone, millis - GREGORIAN_CYCLE_MS, direction);
  const offset = zone.offsetAt(millis);
  const years = millis < END_OF_1950 ? 4 : 1;
  let drop = 0;
  for (let step = 1; step < years * STEPS_IN_A_YEAR; step++) {
    drop = Math.max(drop, offset - zone.offsetAt(millis + direction * step * STEP_MS));
  }
  return drop;
}
