import { memoize, outOfRange, wrongType } from '@x/base';
import { cachedOffsets, offsetIn } from './offsets.js';

/** A `TimeZone`, an IANA id (`'Europe/Berlin'`) or an offset (`'GMT+05:45'`, `'+05:45'`). */
export type TimeZoneLike = string | { getID(): string; getRawOffset(): number };

/** The immutable rules of a time zone. */
export interface Zone {
  /** As it was asked for. */
  readonly id: string;
  /** The host's canonical id, to pass to Intl. A fixed offset, UTC and GMT included, has none. */
  readonly hostId?: string | undefined;
  /** Milliseconds ahead of UTC by the tz database, as java.time has it. For java.util, see {@link utilOffset}. */
  readonly offsetAt: (millis: number) => number;
}

const FIXED = /^(?=.)(GMT|UTC?)?([+-]([01]?\d|2[0-3])(:?[0-5]\d){0,2})?$|^Z$/;

let defaultZone: Zone | undefined;

/** `undefined` brings back the host's zone. */
export function setDefaultZone(zone: Zone | undefined): void {
  defaultZone = zone;
}

/** The rules of an id or a TimeZone; without either, of the default zone. */
export function resolveZone(timeZone?: TimeZoneLike): Zone {
  if (timeZone === undefined) return (defaultZone ??= hostZone());
  const zone = typeof timeZone === 'string' ? zoneOf(timeZone) : (timeZone as { zone?: Zone } | null)?.zone;
  if (!zone) throw wrongType('timeZone', 'an id or a TimeZone', timeZone);
  return zone;
}

function hostZone(): Zone {
  try {
    return zoneOf(new Intl.DateTimeFormat().resolvedOptions().timeZone);
  } catch {
    // With an empty or unknown TZ, V8 runs on UTC but reports Etc/Unknown or nothing.
    return zoneOf('UTC');
  }
}

const zoneOf = /* @__PURE__ */ memoize((id: string): Zone => {
  if (FIXED.test(id)) {
    const offset = offsetIn(id);
    return { id, offsetAt: () => offset };
  }
  try {
    return { id, ...hostRules(id.toLowerCase()) };
  } catch {
    throw outOfRange('timeZone', 'an IANA id or an offset such as GMT+05:30', id, 'UNKNOWN_TIME_ZONE');
  }
}, 1_024);

/** Intl takes an id in any case, so all spellings share one format and one cache of offsets. */
const hostRules = /* @__PURE__ */ memoize((id: string): Omit<Zone, 'id'> => {
  const format = zoneFormat(id, 'longOffset');
  return { hostId: format.resolvedOptions().timeZone, offsetAt: cachedOffsets(format) };
}, 1_024);

/** A format that ends in the zone's English name or offset. It writes the second, as that is the quickest field. */
export function zoneFormat(timeZone: string, timeZoneName: 'long' | 'longOffset'): Intl.DateTimeFormat {
  return new Intl.DateTimeFormat('en', { timeZone, timeZoneName, second: 'numeric' });
}

/** 1900-01-01T00:00Z. java.util knows no zone history before it. */
export const UTIL_HISTORY_START = -2_208_988_800_000;

/** The offset as java.util.TimeZone has it: today's standard offset before 1900, where java.time has local mean time. */
export function utilOffset(zone: Zone, millis: number): number {
  return millis < UTIL_HISTORY_START ? rawOffset(zone) : zone.offsetAt(millis);
}

/** The standard offset under the zone's latest rules. */
export function rawOffset(zone: Zone): number {
  // January and July of 2031. That January lies in Ramadan, the only time that Morocco is on standard time.
  return Math.min(zone.offsetAt(1.926e12), zone.offsetAt(1.941e12));
}
