import { memoize } from '@x/base';
import { regionOf } from '@x/locale/internal';
import type { Cursor } from '../read/cursor.js';
import { readLocalizedGmt } from '../read/localized-gmt.js';
import type { ZoneNameKind } from '../data/zones.js';
import { offsetText } from '../zone-names/offset-text.js';
import { localizedGmt, readZones, zoneName } from '../zone-names/names.js';
import { REFERENCE_ZONES } from '../zone-names/reference.generated.js';
import { firstChoicesOf, type NamedZone, searchZones, type ZoneSpellings } from '../zone-names/search.js';
import { findZone, resolveZone, type Zone } from '../zone/zone.js';
import { OFFSET_SECONDS } from './fields.js';
import type { ZoneNameElement } from './model.js';
import { zoneIdAt } from './read-zone-id.js';
import { keepClues, type Reading } from './reading.js';
import { resolveZoneId } from './zone-id.js';

type Match = readonly [named: NamedZone, end: number];

/** Reads `z` or `v`: a zone's name in the pattern's width and case, an offset, or an id, whichever is longest. */
export function readZoneText(reading: Reading, element: ZoneNameElement, tag: string): boolean {
  const { generic } = element;
  const { text, index } = reading;
  const byId = zoneIdAt(reading);
  const idEnd = byId?.end ?? index;
  const id = text.slice(index, idEnd);
  let match = localizedOffsetAt(reading, tag);
  // An offset needs no search through the names, which is slow.
  if (!match && !/[+-]\d\d:/.test(id) && !/[+-]/.test(text.charAt(index))) {
    match = generic ? undefined : nameAt(reading, tag, element, ['standard', 'daylight']);
    // z writes the generic name too, for a value that has no time.
    if (generic || !byId) match ??= nameAt(reading, tag, element, ['generic']);
    match ??= gmtWordAt(reading, tag);
  }
  // CET is both a name and an id, and Java takes it for the name. UTC and GMT stay ids.
  const idWinsTie = /^(GMT|UT|[Z+-])/.test(id);
  if (!match || idEnd > match[1] || (idEnd === match[1] && idWinsTie))
    return !!byId && keepClues(reading, { zone: byId.zone }, byId.end);
  return keepClues(reading, { zone: match[0].zone, daylight: match[0].kind === 'daylight' }, match[1]);
}

/** What is written for a zone without a name, such as `UTC−03:00` in French. */
function localizedOffsetAt(reading: Reading, tag: string): Match | undefined {
  const cursor: Cursor = { text: reading.text, index: reading.index, mode: 'loose' };
  const offset = readLocalizedGmt(cursor, tag);
  if (offset === undefined || Math.abs(offset) > OFFSET_SECONDS.max * 1000) return undefined;
  // A snapshot's names may have ASCII digits where the locale has others, so only the rest must be as we write it.
  const outline = (text: string): string => text.replace(/\p{N}/gu, '0');
  const isExact = outline(reading.text.slice(reading.index, cursor.index)) === outline(localizedGmt(tag, offset));
  if (!isExact && !reading.isLoose) return undefined;
  return [{ zone: resolveZoneId(`GMT${offsetText(offset)}`), kind: 'generic' }, cursor.index];
}

/** What is written for a zone without a name while its offset is zero. */
function gmtWordAt({ text, index }: Reading, tag: string): Match | undefined {
  const { zero } = readZones(tag);
  return zero && text.startsWith(zero, index)
    ? [{ zone: resolveZoneId('GMT'), kind: 'generic' }, index + zero.length]
    : undefined;
}

/** For a tag, a width and some kinds: the names of the first choices, and then of all zones, as far as they were needed. */
const tablesOf = /* @__PURE__ */ memoize((): ZoneSpellings[] => [], 64);

/** Of zones that share a name, the formatter's wins, then the one that CLDR has for the locale's region, as in Java. */
function nameAt(
  { text, index, ownZone }: Reading,
  tag: string,
  { width, preferred = [] }: ZoneNameElement,
  kinds: readonly ZoneNameKind[],
): Match | undefined {
  const spell = (zone: Zone): ZoneSpellings =>
    kinds.flatMap((kind) => {
      const name = zoneName(tag, zone, width, kind);
      return name ? [[name, { zone, kind }] as const] : [];
    });
  const spellAll = (ids: string[]): ZoneSpellings => [...new Set(ids)].flatMap((id) => spell(resolveZone(id)));
  const tables = tablesOf([tag, width, kinds].join());
  const lists = [
    () => [...preferred, ...(ownZone ? [ownZone] : [])].flatMap(spell),
    () => (tables[0] ??= spellAll([...referenceZonesOf(regionOf(tag)), ...firstChoicesOf(tag)])),
    () => (tables[1] ??= spellAll([...referenceZonesOf('world'), ...Intl.supportedValuesOf('timeZone')])),
  ];
  const cursor: Cursor = { text, index, mode: 'exact' };
  const named = searchZones(cursor, lists, readExactName);
  return named && [named, cursor.index];
}

/** Reads the longest name that stands at the cursor; of equals, the first. */
function readExactName(cursor: Cursor, spellings: ZoneSpellings): NamedZone | undefined {
  const { text, index } = cursor;
  let found: NamedZone | undefined;
  for (const [name, named] of spellings) {
    const end = index + name.length;
    if (end > cursor.index && text.startsWith(name, index)) [found, cursor.index] = [named, end];
  }
  return found;
}

/** Without those that are newer than the host's tz database. */
function referenceZonesOf(region: string): string[] {
  const entry = REFERENCE_ZONES.split(',').find((each) => each.startsWith(`${region} `));
  return (
    entry
      ?.split(' ')
      .slice(1)
      .filter((id) => findZone(id)) ?? []
  );
}
