import { listedId } from '../../arithmetic/zones/ids.js';
import { SHORT_IDS } from '../../arithmetic/zones/short-ids.js';
import { findZone, type Zone } from '../../arithmetic/zones/zone.js';
import { OFFSET_SECONDS } from '../model/fields.js';
import { ISO_OFFSET, matchOffset, NUMERIC_OFFSET, offsetGrammar, writeOffset } from '../model/offset-text.js';
import { resolveZoneId } from '../model/zone-id.js';
import { endOf, keepClues, type Reading } from './state.js';

/** A zone that stands in a text, and the index after it. */
export interface ZoneMatch {
  readonly zone: Zone;
  readonly end: number;
}

const OFFSET = /* @__PURE__ */ offsetGrammar(ISO_OFFSET);
const LENIENT_OFFSET = /* @__PURE__ */ (() => offsetGrammar({ ...ISO_OFFSET, minutes: 'optional' }))();

/** The longest id of the tz database has 32 characters. */
const WORD = /[A-Za-z][\w/+-]{1,39}/y;

/** An id may end anywhere in a word but before a small letter, or after a sign. */
const BOUNDARY = /(?<=\w[A-Za-z\d])(?![a-z])/g;

/** Enough for the boundaries of any real id, and few enough that no word is slow to refuse. */
const MAX_PROBES = 8;

export function readZoneId(reading: Reading): boolean {
  const match = zoneIdAt(reading);
  return match !== undefined && keepClues(reading, { zone: match.zone }, match.end);
}

export function zoneIdAt(reading: Reading): ZoneMatch | undefined {
  const match = offsetZoneAt(reading) ?? regionAt(reading);
  if (match) return match;
  const end = endOf(reading, 'Z');
  return end < 0 ? undefined : { zone: resolveZoneId('Z'), end };
}

function offsetZoneAt(reading: Reading): ZoneMatch | undefined {
  const { text, index } = reading;
  const prefix = ['GMT', 'UTC', 'UT'].find((each) => endOf(reading, each) === index + each.length) ?? '';
  const start = index + prefix.length;
  // GMT0 is a region of the tz database.
  if (prefix === 'GMT' && text[start] === '0') return undefined;
  const offset = matchOffset(text, start, reading.isLenient ? LENIENT_OFFSET : OFFSET);
  if (offset && Math.abs(offset.seconds) <= OFFSET_SECONDS.max) {
    return { zone: resolveZoneId(prefix + writeOffset(offset.seconds, NUMERIC_OFFSET)), end: offset.end };
  }
  return prefix ? { zone: resolveZoneId(prefix), end: start } : undefined;
}

/** The longest id that starts the word at the reading's index. */
function regionAt({ text, index, isCaseSensitive }: Reading): ZoneMatch | undefined {
  WORD.lastIndex = index;
  const word = WORD.exec(text)?.[0] ?? '';
  // Intl does not list its aliases, and asking it about one is slow.
  const aliasEnds = [...word.matchAll(BOUNDARY)].slice(0, MAX_PROBES).map((boundary) => boundary.index);
  for (let length = word.length; length > 1; length--) {
    const written = word.slice(0, length);
    // java.time has none of the three-letter ids of java.util.
    if (Object.hasOwn(SHORT_IDS, written.toUpperCase())) continue;
    const id = listedId(written) ?? (aliasEnds.includes(length) ? aliasId(written) : undefined);
    const zone = id !== undefined && (id === written || !isCaseSensitive) ? findZone(id) : undefined;
    if (zone) return { zone, end: index + length };
  }
  return undefined;
}

/** An id that Intl takes, in the right case as far as Intl tells it. */
function aliasId(written: string): string | undefined {
  const hostId = findZone(written)?.hostId;
  if (!hostId) return undefined;
  const isOwnName = hostId.toLowerCase() === written.toLowerCase();
  return isOwnName || /^[a-z]/.test(written) ? hostId : written;
}
