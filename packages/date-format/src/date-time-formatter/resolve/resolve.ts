import { floorMod } from '../../arithmetic/days.js';
import { wallOffset } from '../../arithmetic/zones/wall-time.js';
import type { Zone } from '../../arithmetic/zones/zone.js';
import * as fields from '../model/fields.js';
import { type Counting, INSTANT_SECONDS, NANO_OF_SECOND, OFFSET_SECONDS } from '../model/fields.js';
import { dateView, type View, wallMillis } from '../model/value.js';
import { checkAgrees, checkRange, type Pool, Unresolvable } from '../read/pool.js';
import type { Reading } from '../read/state.js';
import { resolveDate } from './date.js';
import { resolveOtherDate } from './other-date.js';
import { checkDay } from './spans.js';
import { resolveTime } from './time.js';

const DAY_SECONDS = 86_400;

/** What the fields of a text make together. */
export interface Resolved {
  epochDay: number | undefined;
  nanoOfDay: number | undefined;
  /** Whole days by which a time without a date overflowed. */
  excessDays: number;
  /** In milliseconds. */
  offset: number | undefined;
  /** That of the text or of its instant. `offset` may also be one that a zone's name implies. */
  statedOffset: number | undefined;
  zone: Zone | undefined;
}

/** Combines and checks what was read. The fields that make no date or time stay in the reading's pool. */
export function resolve({ pool, clues, ownZone }: Reading, counting: Counting): Resolved {
  const zone = clues.zone ?? ownZone;
  const offset = pool.has(OFFSET_SECONDS) ? pool.take(OFFSET_SECONDS, true) * 1000 : undefined;
  const resolved: Resolved = {
    epochDay: undefined,
    nanoOfDay: undefined,
    excessDays: 0,
    offset,
    statedOffset: offset,
    zone,
  };
  if (pool.has(INSTANT_SECONDS) && (zone || offset !== undefined)) splitInstant(pool, resolved);

  resolved.epochDay = resolveDate(pool, counting);
  const time = resolveTime(pool, clues.period);
  resolved.nanoOfDay = time?.nanoOfDay;
  if (pool.size > 0) {
    resolved.epochDay = resolveOtherDate(pool, counting, resolved.epochDay);
    checkLeftovers(pool, resolved, counting);
  }

  if (resolved.epochDay === undefined) {
    resolved.excessDays = time?.excessDays ?? 0;
  } else {
    resolved.epochDay += time?.excessDays ?? 0;
    checkDay(counting.chronology, resolved.epochDay);
    if (time) settleOffset(resolved, wallMillis(resolved.epochDay, time.nanoOfDay), clues.daylight);
  }
  return resolved;
}

/**
 * An instant without a zone or an offset stays in the pool, and as in Java no other field is held to it. This is its date
 * and time, at the offset that it was written in.
 */
export function resolveLoneInstant({ pool, clues }: Reading, resolved: Resolved): Resolved {
  const { instantOffset = 0 } = clues;
  const nanos = resolved.nanoOfDay ?? pool.get(NANO_OF_SECOND) ?? 0;
  const wall = pool.get(INSTANT_SECONDS)! + instantOffset;
  const nanoOfDay = floorMod(wall, DAY_SECONDS) * 1e9 + floorMod(nanos, 1e9);
  return { ...resolved, epochDay: Math.floor(wall / DAY_SECONDS), nanoOfDay, offset: instantOffset * 1000 };
}

/** The offset at a wall time, if the text or the formatter gives one. */
export function offsetOf({ offset, zone }: Resolved, wall: number): number | undefined {
  return offset ?? (zone && wallOffset(zone.offsetAt, wall, false));
}

/** An instant gives the date and time in the zone, or else at the offset that was read. */
function splitInstant(pool: Pool, resolved: Resolved): void {
  const seconds = pool.take(INSTANT_SECONDS, false);
  const offset = resolved.zone?.offsetAt(seconds * 1000) ?? resolved.offset!;
  checkAgrees(OFFSET_SECONDS.name, resolved.offset && resolved.offset / 1000, offset / 1000);
  resolved.offset = offset;
  resolved.statedOffset = offset;
  const wall = seconds + offset / 1000;
  pool.put(fields.EPOCH_DAY, Math.floor(wall / DAY_SECONDS));
  pool.put(fields.SECOND_OF_DAY, floorMod(wall, DAY_SECONDS));
}

/** Takes out the fields that the date and time imply, which must agree with them. */
function checkLeftovers(pool: Pool, { epochDay, nanoOfDay }: Resolved, counting: Counting): void {
  const view: View = epochDay === undefined ? {} : dateView(epochDay);
  if (nanoOfDay !== undefined) {
    view.nanoOfDay = nanoOfDay;
    view.nanoOfSecond = nanoOfDay % 1e9;
  }
  if (!pool.isLenient && !pool.has(fields.HOUR)) {
    // With no hour they make no time, but Java checks their ranges all the same.
    for (const field of [fields.AM_PM, fields.HOUR_OF_AM_PM, fields.MINUTE, fields.SECOND, NANO_OF_SECOND]) {
      checkRange(field, pool.get(field) ?? 0);
    }
  }
  for (const [field, value] of pool.entries()) {
    const implied = field.valueIn(view, counting);
    if (implied === undefined) continue;
    checkAgrees(field.name, value, implied);
    pool.take(field, true);
  }
}

/** Makes the offset and the zone of a date and time agree. */
function settleOffset(resolved: Resolved, wall: number, daylight: boolean | undefined): void {
  const { offset, zone } = resolved;
  if (zone?.schedule) {
    // No id stands for the rules of a SimpleTimeZone.
    resolved.offset ??= wallOffset(zone.offsetAt, wall, daylight === false);
    resolved.zone = undefined;
  } else if (offset !== undefined) {
    if (Math.abs(offset) > OFFSET_SECONDS.max * 1000) {
      throw new Unresolvable('INVALID_FIELD', 'Expected an offset within 18 hours');
    }
    // As in Java, the offset decides the instant.
    if (zone?.offsetAt(wall - offset) !== offset) resolved.zone = undefined;
  } else if (zone && daylight === false) {
    // In an overlap, a standard name such as PST stands for the later of the two instants.
    const later = wallOffset(zone.offsetAt, wall, true);
    if (later !== wallOffset(zone.offsetAt, wall, false)) resolved.offset = later;
  }
}
