import { memoize } from '@x/base';
import { type LocaleData, regionOf } from '@x/locale';
import { findZone, type Zone } from '../../../arithmetic/zones/zone.js';
import type { TextWidth } from '../../../locale-data/dates/dates.js';
import { readZones, zoneName } from '../../../locale-data/zones/names.js';
import { ZONE_ROWS, type ZoneRow } from '../../../locale-data/zones/rows.generated.js';
import type { ZoneNameKind } from '../../../locale-data/zones/zones.js';
import type { Cursor } from '../cursor.js';
import { foldCase, readName, type Spelling } from '../names.js';
import { candidateIds, type NameQuery, startsWithName } from './candidates.js';

/** A zone that was read by its name. The kind is `generic` where the name is the same all year. */
export interface NamedZone {
  readonly zone: Zone;
  readonly kind: ZoneNameKind;
}

export interface ZoneSearch {
  readonly tag: string;
  readonly data?: LocaleData | undefined;
  /** Of zones that share a name, these win, in their order. */
  readonly preferred: readonly Zone[];
  /** The default is both. */
  readonly widths?: readonly TextWidth[];
  /** Read generic names, in place of the standard and daylight ones. */
  readonly generic?: boolean;
  /** Also read the generic names that single zones have, such as `Tomsk Time`. The first search in a locale is slow. */
  readonly everyZone?: boolean;
  /** The name must have its own case, and its own kinds of space and apostrophe. */
  readonly exact?: boolean;
}

type Spellings = readonly Spelling<NamedZone>[];

const BOTH_WIDTHS: readonly TextWidth[] = ['long', 'short'];

/** In UTF-16 units, with room to spare. */
const MAX_NAME_LENGTH = 120;

/** What `IST` means in Java varies with the locale and the JDK. Here a country that writes it reads it as its own. */
const HOME_ZONES: Readonly<Partial<Record<string, string>>> = {
  IE: 'Europe/Dublin',
  IN: 'Asia/Kolkata',
  LK: 'Asia/Colombo',
};

/**
 * Reads the longest name of a zone that stands at the cursor: one of the locale's, or an abbreviation that Java writes
 * in English. Of zones that share it, a preferred one wins, then one that the locale itself calls so, then Java's choice.
 */
export function readZoneName(cursor: Cursor, search: ZoneSearch): NamedZone | undefined {
  const { text, index: start } = cursor;
  const read = (spellings: Spellings): NamedZone | undefined =>
    search.exact ? readExactName(cursor, spellings) : readName(cursor, spellings.map(folded));
  const preferred = preferredSpellings(search);
  const named = read(preferred);
  if (named && !mayGoOn(text.slice(start, cursor.index), text.slice(cursor.index, cursor.index + 4))) return named;
  cursor.index = start;
  return read([...preferred, ...otherSpellings(search, queryOf(search, text, start, false))]);
}

/** Whether the rest of a text, from `index`, is the start of a name that {@link readZoneName} reads. */
export function startsZoneName(text: string, index: number, search: ZoneSearch): boolean {
  if (text.length - index > MAX_NAME_LENGTH) return false;
  const query = queryOf(search, text, index, true);
  const isStarted = ([name]: Spelling<NamedZone>): boolean =>
    startsWithName({ ahead: foldCase(name), partial: false }, query.ahead);
  if (preferredSpellings(search).some(isStarted)) return true;
  return candidateIds(query).some((id) => zonesOf([id]).some((zone) => spellingsOf(zone, search).some(isStarted)));
}

/** As `readName`, but by the very characters. */
function readExactName(cursor: Cursor, spellings: Spellings): NamedZone | undefined {
  const fitting = spellings.filter(([name]) => cursor.text.startsWith(name, cursor.index));
  const [longest] = fitting.sort(([one], [other]) => other.length - one.length);
  cursor.index += longest?.[0].length ?? 0;
  return longest?.[1];
}

function folded([name, named]: Spelling<NamedZone>): Spelling<NamedZone> {
  return [foldCase(name), named];
}

function queryOf(search: ZoneSearch, text: string, index: number, partial: boolean): NameQuery {
  const { tag, data, widths = BOTH_WIDTHS, generic, everyZone = false } = search;
  const ahead = foldCase(text.slice(index, index + MAX_NAME_LENGTH));
  return { ahead, tag, zones: readZones(tag, data), widths, kinds: kindsOf(generic), everyZone, partial };
}

function kindsOf(generic: boolean | undefined): ZoneNameKind[] {
  return generic ? ['generic'] : ['standard', 'daylight'];
}

function zonesOf(ids: readonly string[]): Zone[] {
  return ids.flatMap((id) => findZone(id) ?? []);
}

function preferredSpellings(search: ZoneSearch): Spellings {
  const home = HOME_ZONES[regionOf(search.tag)];
  return [...new Set([...search.preferred, ...zonesOf(home ? [home] : [])])].flatMap((zone) =>
    spellingsOf(zone, search),
  );
}

function otherSpellings(search: ZoneSearch, query: NameQuery): Spellings {
  const zones = zonesOf(candidateIds(query));
  // `EAST` is Easter Island's, but `Eastern` starts with no abbreviation.
  const isWholeWord = ([name]: Spelling<NamedZone>): boolean => !/[a-z]/.test(query.ahead.charAt(name.length));
  return [
    ...zones.flatMap((zone) => localNames(zone, search)),
    ...zones.flatMap((zone) => abbreviations(zone, search)).filter(isWholeWord),
  ];
}

function spellingsOf(zone: Zone, search: ZoneSearch): Spellings {
  return [...localNames(zone, search), ...abbreviations(zone, search)];
}

function localNames(zone: Zone, { tag, data, widths = BOTH_WIDTHS, generic }: ZoneSearch): Spellings {
  return widths.flatMap((width) => {
    const [name, daylight] = kindsOf(generic).map((kind) => zoneName(tag, zone, width, kind, data));
    return seasonalNames(zone, name, generic ? name : daylight);
  });
}

function abbreviations(zone: Zone, { widths = BOTH_WIDTHS, generic }: ZoneSearch): Spellings {
  const row = !generic && widths.includes('short') && zone.hostId ? rowOf(zone.id, zone.hostId) : null;
  if (!row) return [];
  const [, standard, daylight] = row;
  return seasonalNames(zone, standard, daylight);
}

const rowOf = /* @__PURE__ */ memoize((id: string, hostId: string): ZoneRow | null => {
  const city = hostId.split('/').at(-1)!;
  const listsHostId = ([first, , , , , cities]: ZoneRow): boolean =>
    first === hostId || cities.split(' ').includes(city);
  return ZONE_ROWS.find(([first]) => first === id) ?? ZONE_ROWS.find(listsHostId) ?? null;
});

/** A zone's standard and daylight names, either of which it may lack. */
function seasonalNames(zone: Zone, standard: string | undefined, daylight: string | undefined): Spellings {
  const isAllYear = standard === daylight || !zone.hostId;
  const names: Spelling<NamedZone>[] = [];
  if (standard) names.push([standard, { zone, kind: isAllYear ? 'generic' : 'standard' }]);
  if (daylight) names.push([daylight, { zone, kind: 'daylight' }]);
  return names;
}

/** Another word, or an offset. */
const MORE_OF_A_NAME = /^([^\p{L}\p{N}]{0,2}\p{L}|\p{Cf}?[+−-]\p{N})/u;

/**
 * Whether a longer name could start with `name`. `West` goes on to `West Africa Time`, and in a Finnish snapshot `UTC`
 * to `UTC+05.00`. An abbreviation does not go on with a word in lower case, as in `PST on Monday`.
 */
function mayGoOn(name: string, next: string): boolean {
  const endsWithAbbreviation = /^[A-Z]+$/.test(name) && /^[ ,]+.?\p{Ll}/u.test(next);
  return !endsWithAbbreviation && MORE_OF_A_NAME.test(next);
}
