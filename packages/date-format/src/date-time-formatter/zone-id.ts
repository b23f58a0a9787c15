import { longId } from '../zone/ids.js';
import { resolveZone, type TimeZoneLike, type Zone } from '../zone/zone.js';
import type { OffsetElement } from './model.js';
import { ISO_OFFSET } from './standards.js';

/** A zone with the id that java.time gives it: `+5` is `+05:00`, `+00:00` is `Z`, and `UTC+0` is `UTC`. */
export function resolveZoneId(timeZone: TimeZoneLike | undefined): Zone {
  const zone = resolveZone(typeof timeZone === 'string' ? longId(timeZone) : timeZone);
  if (zone.hostId) return zone;
  const prefix = /^(GMT|UTC?)?/.exec(zone.id)![0];
  const offset = zone.offsetAt(0);
  return { ...zone, id: prefix && !offset ? prefix : prefix + writeOffset(offset, ISO_OFFSET) };
}

/** Whether java.time has it as a `ZoneOffset`, as `Z` and `+01:00` are, and `UTC` and `GMT+01:00` are not. */
export function isOffset(zone: Zone): boolean {
  return /^(Z$|[+-])/.test(zone.id);
}

/** `offset` is in milliseconds. */
export function writeOffset(offset: number, { unit, separator, zero }: OffsetElement): string {
  const size = Math.trunc(Math.abs(offset) / 1000);
  const parts = [Math.trunc(size / 3600), Math.trunc(size / 60) % 60, unit === 'second' ? size % 60 : 0];
  const shown = parts[2] ? 3 : parts[1] || unit !== 'hour' ? 2 : 1;
  if (!parts.some(Boolean)) return zero;
  const texts = parts.slice(0, shown).map((part) => `${part}`.padStart(2, '0'));
  return (offset < 0 ? '-' : '+') + texts.join(separator);
}
