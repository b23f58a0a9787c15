import { longId } from '../zone/ids.js';
import { resolveZone, type Zone } from '../zone/zone.js';
import type { OffsetElement } from './model.js';
import { endOf, keep, type Reading } from './reading.js';
import { ISO_OFFSET } from './standards.js';
import { resolveZoneId, writeOffset } from './zone-id.js';

/** java.time's offsets reach 18 hours either way. */
export const MAX_OFFSET: number = 18 * 3_600_000;

/** The longest id of the tz database has 32 characters. */
const REGION = /^[A-Z][\w/+-]{1,39}/;

/** The offset and the end of a match whose groups are sign, hours, minutes and seconds. */
function matchOffset(text: string, index: number, grammar: RegExp): [offset: number, end: number] | undefined {
  const match = grammar.exec(text.slice(index, index + 9));
  if (!match) return undefined;
  const [whole, sign, hours = 0, minutes = 0, seconds = 0] = match;
  const size = (+hours * 3600 + +minutes * 60 + +seconds) * 1000;
  return [sign === '-' ? 0 - size : size, index + whole.length];
}

function grammarOf({ unit, separator, lenient }: OffsetElement): RegExp {
  const part = `${separator}([0-5]\\d)`;
  const seconds = lenient || unit === 'second' ? `(?:${part})?` : '';
  return RegExp(`^([+-])([0-5]\\d)(?:${part}${seconds})${lenient || unit === 'hour' ? '?' : ''}`);
}

export function readOffset(reading: Reading, element: OffsetElement): boolean {
  const zeroEnd = endOf(reading, element.zero);
  const match = zeroEnd < 0 ? matchOffset(reading.text, reading.index, grammarOf(element)) : ([0, zeroEnd] as const);
  return !!match && Math.abs(match[0]) < 86_400_000 && keep(reading, 'offset', match[0], match[1]);
}

export function readGmtOffset(reading: Reading, gmt: string, long: boolean): boolean {
  const { text } = reading;
  const start = endOf(reading, gmt);
  if (start < 0) return false;
  if (!/[+-]/.test(text.charAt(start))) return keep(reading, 'offset', 0, start);
  const grammar = long ? /^([+-])(\d\d):(\d\d)(?::(\d\d))?/ : /^([+-])(\d\d?)(?::(\d\d)(?::(\d\d))?)?/;
  const match = matchOffset(text, start, grammar);
  return !!match && keep(reading, 'offset', match[0], match[1]);
}

export function readZoneId(reading: Reading): boolean {
  return keepZone(reading, zoneIdAt(reading));
}

/** Keeps a zone that was found, if any, and moves on to its end. */
export function keepZone(reading: Reading, found: [Zone, end: number] | undefined): boolean {
  if (found) [reading.found.zone, reading.index] = found;
  return !!found;
}

export function zoneIdAt({ text, index }: Reading): [Zone, end: number] | undefined {
  return (
    offsetZoneAt(text, index) ??
    regionAt(text, index) ??
    (text[index] === 'Z' ? [resolveZoneId('Z'), index + 1] : undefined)
  );
}

function offsetZoneAt(text: string, index: number): [Zone, end: number] | undefined {
  const prefix = /^(GMT(?!0)|UTC?)?/.exec(text.slice(index, index + 4))![0];
  const match = matchOffset(text, index + prefix.length, grammarOf(ISO_OFFSET));
  if (match && Math.abs(match[0]) <= MAX_OFFSET) {
    return [resolveZoneId(prefix + writeOffset(match[0], { ...ISO_OFFSET, zero: '+00' })), match[1]];
  }
  return prefix ? [resolveZoneId(prefix), index + prefix.length] : undefined;
}

/** Intl does not list its aliases, so it is asked about each start of the word, the longest first. */
function regionAt(text: string, index: number): [Zone, end: number] | undefined {
  for (let id = REGION.exec(text.slice(index, index + 40))?.[0] ?? ''; id.length > 1; id = id.slice(0, -1)) {
    // java.time takes neither the three-letter ids nor a wrong case, though Intl may.
    const zone = !isShortId(id) && knownZone(id);
    if (zone && (zone.hostId === id || zone.hostId?.toLowerCase() !== id.toLowerCase()))
      return [zone, index + id.length];
  }
  return undefined;
}

function isShortId(id: string): boolean {
  return longId(id.toUpperCase()).includes('/') && !id.includes('/');
}

export function knownZone(id: string): Zone | undefined {
  try {
    return resolveZone(id);
  } catch {
    return undefined;
  }
}
