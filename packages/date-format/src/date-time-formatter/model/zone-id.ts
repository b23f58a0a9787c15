import { longId } from '../../arithmetic/zones/ids.js';
import { resolveZone, type TimeZoneLike, type Zone } from '../../arithmetic/zones/zone.js';
import { ISO_OFFSET, writeOffset } from './offset-text.js';

/** A zone with the id that java.time gives it: `+5` is `+05:00`, `+00:00` is `Z`, and `UTC+0` is `UTC`. */
export function resolveZoneId(timeZone: TimeZoneLike | undefined): Zone {
  const zone = resolveZone(typeof timeZone === 'string' ? longId(timeZone) : timeZone);
  if (zone.hostId) return zone;
  const prefix = /^(GMT|UTC?)?/.exec(zone.id)![0];
  const offset = zone.offsetAt(0);
  const id = prefix && offset === 0 ? prefix : prefix + writeOffset(offset / 1000, ISO_OFFSET);
  return id === zone.id ? zone : { ...zone, id };
}

/** Whether java.time has it as a `ZoneOffset`, as `Z` and `+01:00` are, and `UTC` and `GMT+01:00` are not. */
export function isOffset({ id }: Zone): boolean {
  return id === 'Z' || id.startsWith('+') || id.startsWith('-');
}
