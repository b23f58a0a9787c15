import { DAY_MS } from '../days.js';
import { utilOffset, type Zone } from './zone.js';

/**
 * The offset to take from a wall time. In a gap it is the offset before, so that the time moves on by the gap's length.
 * In an overlap it is that of the earlier instant, or of the `later`.
 */
export function wallOffset(offsetAt: (millis: number) => number, wallMillis: number, later: boolean): number {
  const before = offsetAt(wallMillis - DAY_MS);
  const after = offsetAt(wallMillis + DAY_MS);
  if (before === after || offsetAt(wallMillis - after) !== after) return before;
  return later || offsetAt(wallMillis - before) !== before ? after : before;
}

/** The instant of a wall time in java.util. */
export function utilInstant(zone: Zone, wallMillis: number): number {
  // Java quirk: a SimpleTimeZone looks the wall time up as standard time, so a skipped one moves back and not on.
  if (zone.schedule && !zone.movesOn) return wallMillis - zone.offsetAt(wallMillis - zone.schedule.rawOffset);
  return laterInstant(zone, wallMillis);
}

/** Of two instants with a wall time the later, by java.util's offsets. A skipped time moves on. */
export function laterInstant(zone: Zone, wallMillis: number): number {
  return wallMillis - wallOffset((millis) => utilOffset(zone, millis), wallMillis, true);
}
