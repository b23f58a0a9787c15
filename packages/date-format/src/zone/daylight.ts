import { memoize } from '@x/base';
import { HOUR_MS } from '../calendar/days.js';
import { clampMillis } from './offsets.js';
import { UTIL_HISTORY_START, type Zone, zoneFormat } from './zone.js';

/** What marks an English zone name as that of daylight saving. */
export const DAYLIGHT_NAME: RegExp = /Daylight|Summer|Irish/;

const englishNames = /* @__PURE__ */ memoize((hostId: string) => zoneFormat(hostId, 'long'));

/** Whether daylight saving is in force, which java.util and java.time agree on. */
export function isDaylight(zone: Zone, millis: number): boolean {
  if (!zone.hostId || millis < UTIL_HISTORY_START) return false;
  // Intl has no flag for this, but its names tell. Where it has no name, it writes an offset.
  const name = englishNames(zone.hostId).format(clampMillis(millis));
  if (!name.includes('GMT')) return DAYLIGHT_NAME.test(name);
  return nearbyDrop(zone, millis, -1) > 0 && nearbyDrop(zone, millis, 1) > 0;
}

/** `Calendar.DST_OFFSET`: how much of the offset is daylight saving. */
export function daylightSaving(zone: Zone, millis: number): number {
  if (!isDaylight(zone, millis)) return 0;
  const drops = [nearbyDrop(zone, millis, -1), nearbyDrop(zone, millis, 1)].filter((drop) => drop > 0);
  // Where the standard offset moved too, the smaller drop is the saving. Years on end of it show no drop at all.
  return drops.length ? Math.min(...drops) : HOUR_MS;
}

/** The saving of the zone's latest rules, or 0 where they have none. */
export function latestSaving(zone: Zone): number {
  // January and July of 2100, past every change that the tz database lists one by one.
  return Math.abs(zone.offsetAt(4.104e12) - zone.offsetAt(4.119e12));
}

/** How far the offset lies above its lowest in the time before (-1) or after (1). */
function nearbyDrop(zone: Zone, millis: number, direction: number): number {
  const offset = zone.offsetAt(millis);
  // Steps of 23 days. Until 1950, wars kept daylight saving on for years.
  const steps = millis < -6e11 ? 64 : 16;
  let drop = 0;
  for (let step = 1; step < steps; step++)
    drop = Math.max(drop, offset - zone.offsetAt(millis + direction * step * 2e9));
  return drop;
}
