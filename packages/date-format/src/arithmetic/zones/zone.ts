import { memoize, outOfRange, wrongType } from '@x/base';
import { chosenDefaultZone, defaultZoneId } from './default.js';
import type { Zone } from './model.js';
import { cachedOffsets, offsetIn } from './offsets.js';
import { SHORT_IDS } from './short-ids.js';

export type { Zone };

/** A `TimeZone`, an IANA id (`'Europe/Berlin'`) or an offset (`'GMT+05:45'`, `'+05:45'`). */
export type TimeZoneLike = string | { getID(): string; getRawOffset(): number };

/** `GMT`, `UTC` or `UT`; an offset, after one of those or alone; or `Z`. */
const FIXED_ID = /^(?=.)(GMT|UTC?)?([+-]([01]?\d|2[0-3])(:?[0-5]\d){0,2})?$|^Z$/;

/** 1900-01-01T00:00Z. java.util knows no zone history before it. */
export const UTIL_HISTORY_START = -2_208_988_800_000;

/** When a zone's latest rules are read. It lies in Ramadan, the only time that Morocco is on standard time. */
export const JANUARY_2031 = 1_926_000_000_000;
export const JULY_2031 = 1_941_000_000_000;

/** The rules of an id or a TimeZone; without either, of the default zone. */
export function resolveZone(timeZone?: TimeZoneLike): Zone {
  if (timeZone === undefined) return chosenDefaultZone() ?? findZone(defaultZoneId()) ?? findZone('UTC')!;
  if (typeof timeZone === 'string') {
    const zone = findZone(timeZone);
    if (!zone) throw outOfRange('timeZone', 'an IANA id or an offset such as GMT+05:30', timeZone, 'UNKNOWN_TIME_ZONE');
    return zone;
  }
  const zone = (timeZone as { zone?: Zone } | null)?.zone;
  if (!zone) throw wrongType('timeZone', 'an id or a TimeZone', timeZone);
  return zone;
}

/** The rules of an id, or `null` for one that is neither an offset nor known to the host. */
export const findZone: (id: string) => Zone | null = /* @__PURE__ */ memoize((id: string): Zone | null => {
  if (FIXED_ID.test(id)) {
    const offset = offsetIn(id);
    return { id, offsetAt: () => offset };
  }
  try {
    return { id, ...hostRules((SHORT_IDS[id.toUpperCase()] ?? id).toLowerCase()) };
  } catch {
    return null;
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

/** The offset as java.util.TimeZone has it: today's standard offset before 1900, where java.time has local mean time. */
export function utilOffset(zone: Zone, millis: number): number {
  return millis < UTIL_HISTORY_START && !zone.schedule ? rawOffset(zone) : zone.offsetAt(millis);
}

/** The standard offset under the zone's latest rules. */
export function rawOffset(zone: Zone): number {
  return zone.schedule?.rawOffset ?? Math.min(zone.offsetAt(JANUARY_2031), zone.offsetAt(JULY_2031));
}
