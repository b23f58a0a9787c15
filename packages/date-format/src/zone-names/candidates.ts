// Intl names one zone for each format that is made, and all of them take tens of milliseconds. So a text is first held
// against small tables, and Intl is asked only about the zones that it could name.
import { matchLoosely, memoize } from '@x/base';
import type { ZoneTexts } from '@x/locale/internal';
import { hostLocaleOf, languageOf } from '../data/host-locale.js';
import type { ZoneNameKind } from '../data/zones.js';
import type { TextWidth } from '../pattern/model.js';
import { foldCase } from '../read/names.js';
import { JANUARY_2031, JULY_2031 } from '../zone/zone.js';
import { hostNamer, nameStyle, type NameStyle, zoneDataTag } from './from-intl.js';
import { LONG_NAME_CLUES, SHORT_NAME_ROWS, ZONE_ROWS, type ZoneRow } from './rows.generated.js';

/** A text that may start with a zone's name. */
export interface NameQuery {
  /** With its case folded, and no longer than a name can be. */
  readonly ahead: string;
  readonly tag: string;
  readonly zones: ZoneTexts;
  readonly widths: readonly TextWidth[];
  readonly kinds: readonly ZoneNameKind[];
  /** Ask about every zone that the host has, whatever the text. Generic names such as `Tomsk Time` need it. */
  readonly everyZone: boolean;
  /** Also find the names that the text is only the start of. */
  readonly partial: boolean;
}

/** The rows of North America come first. Only they have short generic names in many languages: `PT`. */
const NORTH_AMERICAN_ROWS = 8;

/** The ids of the zones that may have the name, in the order in which Java tries them. */
export function candidateIds(query: NameQuery): string[] {
  const { zones, everyZone } = query;
  const ids = ZONE_ROWS.filter((row, index) => rowMayHaveName(query, row, index)).map(([id]) => id);
  // A record may tell apart zones that the table does not.
  if (zones.nameOf) ids.push(...recordedIds(query));
  else if (everyZone) ids.push(...Intl.supportedValuesOf('timeZone').filter((id) => hostHasName(query, id, 0)));
  return [...new Set(ids)];
}

/** Whether a folded name stands at the start of the text. */
export function startsWithName({ ahead, partial }: Pick<NameQuery, 'ahead' | 'partial'>, name: string): boolean {
  if (!name) return false;
  return matchLoosely(ahead, 0, name) > 0 || (partial && matchLoosely(name, 0, ahead) >= 0);
}

function rowMayHaveName(query: NameQuery, row: ZoneRow, index: number): boolean {
  const [id, standard, daylight, lastSummer] = row;
  const { widths, zones } = query;
  const isAbbreviation = [standard, daylight].some((name) => startsWithName(query, name.toLowerCase()));
  if (isAbbreviation && widths.includes('short')) return true;
  if (zones.nameOf?.(id, 'long', 'standard') !== undefined) {
    return recordedNames(query, id).some((name) => startsWithName(query, name));
  }
  const worthAsking = widths.filter((width) => query.everyZone || fitsClues(query, width, row, index));
  return worthAsking.length > 0 && hostHasName({ ...query, widths: worthAsking }, id, lastSummer);
}

function fitsClues({ ahead, tag, kinds, partial }: NameQuery, width: TextWidth, row: ZoneRow, index: number): boolean {
  // A locale that the host lacks has English names.
  const language = languageOf(hostLocaleOf(tag) ?? 'en');
  if (width === 'short') {
    const rows = SHORT_NAME_ROWS[language];
    return rows === 'all' || !!rows?.includes(index) || (kinds.includes('generic') && index < NORTH_AMERICAN_ROWS);
  }
  if (partial) return true;
  const [, , , , initials] = row;
  if (!/^\p{Script=Latin}/u.test(ahead)) return language !== 'en' && /^[^\p{N}\s+-]/u.test(ahead);
  if (language === 'en' && !initials.includes(ahead.slice(0, 2))) return false;
  return !!LONG_NAME_CLUES[language]?.split(' ').some((clue) => ahead.includes(clue));
}

/** For a locale of the host's: the folded names of each zone and style that was asked about. */
const hostNamesIn = /* @__PURE__ */ memoize(() => new Map<string, string[]>());

function hostHasName(query: NameQuery, id: string, lastSummer: number): boolean {
  const tag = zoneDataTag(query.tag);
  const known = hostNamesIn(tag);
  return query.widths.some((width) => {
    const style = nameStyle(id, width, query.kinds[0]!);
    const key = `${style} ${id}`;
    if (!known.has(key)) known.set(key, askHost(tag, id, style, lastSummer));
    return known.get(key)!.some((name) => startsWithName(query, name));
  });
}

function askHost(tag: string, id: string, style: NameStyle, lastSummer: number): string[] {
  const instants = [JANUARY_2031, JULY_2031];
  if (lastSummer > 0 && lastSummer < 2031) instants.push(Date.UTC(lastSummer, 0, 12), Date.UTC(lastSummer, 6, 12));
  try {
    return [...new Set(instants.map(hostNamer(tag, id, style)))].map(foldCase);
  } catch {
    // The zone is newer than the host's tz database.
    return [];
  }
}

/** For a record: the folded names of each zone, width and kind that was asked about. */
const recordedNamesIn = /* @__PURE__ */ new WeakMap<ZoneTexts, Map<string, Map<string, string[]>>>();

function recordedTable({ zones, widths, kinds }: NameQuery): Map<string, string[]> {
  const tables = recordedNamesIn.get(zones) ?? new Map<string, Map<string, string[]>>();
  recordedNamesIn.set(zones, tables);
  const key = [...widths, ...kinds].join();
  if (!tables.has(key)) {
    const namesOf = (id: string): string[] =>
      widths.flatMap((width) => kinds.map((kind) => foldCase(zones.nameOf!(id, width, kind) ?? '')));
    tables.set(key, new Map(zones.ids!.map((id) => [id, namesOf(id)])));
  }
  return tables.get(key)!;
}

function recordedNames(query: NameQuery, id: string): string[] {
  return recordedTable(query).get(id) ?? [];
}

/** One zone for each name. A record's other keys, such as `Europe_Central`, are metazones. */
function recordedIds(query: NameQuery): string[] {
  const idsByName = new Map<string, string>();
  for (const [id, names] of recordedTable(query)) {
    if (!id.includes('/')) continue;
    for (const name of names) if (!idsByName.has(name) && startsWithName(query, name)) idsByName.set(name, id);
  }
  return [...idsByName.values()];
}
