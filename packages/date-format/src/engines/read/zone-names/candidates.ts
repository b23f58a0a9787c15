// Intl names one zone for each format that is made, and all of them take tens of milliseconds. So a text is first held
// against small tables, and Intl is asked only about the zones that it could name.
import { matchLoosely, memoize } from '@x/base';
import type { ZoneTexts } from '@x/locale/internal';
import { JANUARY_2031, JULY_2031 } from '../../../arithmetic/zones/zone.js';
import type { TextWidth } from '../../../locale-data/dates/dates.js';
import { hostLocaleOf, languageOf } from '../../../locale-data/dates/host-locale.js';
import { hostNamer, nameStyle, type NameStyle, zoneDataTag } from '../../../locale-data/zones/from-intl.js';
import {
  LONG_NAME_CLUES,
  SHORT_NAME_ROWS,
  ZONE_ROWS,
  type ZoneRow,
} from '../../../locale-data/zones/rows.generated.js';
import type { ZoneNameKind } from '../../../locale-data/zones/zones.js';
import { foldCase } from '../names.js';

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

type RowFilter = (row: ZoneRow, index: number) => boolean;

/** The rows of North America come first. Only they have short generic names in many languages: `PT`. */
const NORTH_AMERICAN_ROWS = 8;

/** The ids of the zones that may have the name, in the order in which Java tries them. */
export function candidateIds(query: NameQuery): string[] {
  const { zones, widths, everyZone } = query;
  const ids = ZONE_ROWS.filter(rowFilter(query)).map(([id]) => id);
  // A record may tell apart zones that the table does not.
  if (zones.nameOf) ids.push(...recordedIds(query));
  const isNamed = (id: string): boolean => widths.some((width) => hostHasName(query, width, id, 0));
  if (everyZone && !zones.nameOf) ids.push(...Intl.supportedValuesOf('timeZone').filter(isNamed));
  return [...new Set(ids)];
}

/** Whether a folded name stands at the start of the text. */
export function startsWithName({ ahead, partial }: Pick<NameQuery, 'ahead' | 'partial'>, name: string): boolean {
  if (!name) return false;
  return matchLoosely(ahead, 0, name) > 0 || (partial && matchLoosely(name, 0, ahead) >= 0);
}

function rowFilter(query: NameQuery): RowFilter {
  const { ahead, widths, zones, everyZone } = query;
  // A locale that the host lacks has English names.
  const language = languageOf(hostLocaleOf(query.tag) ?? 'en');
  const clues = { short: shortNameClues(query, language), long: longNameClues(query, language) };
  const initial = widths.includes('short') ? ahead.charAt(0).toUpperCase() : undefined;
  const isAbbreviation = (name: string): boolean => name[0] === initial && startsWithName(query, name.toLowerCase());

  return (row, index) => {
    const [id, standard, daylight, lastSummer] = row;
    if (isAbbreviation(standard) || isAbbreviation(daylight)) return true;
    const recorded = zones.nameOf && recordedTable(query).get(id);
    if (recorded) return recorded.some((name) => startsWithName(query, name));
    return widths.some((width) => (everyZone || clues[width](row, index)) && hostHasName(query, width, id, lastSummer));
  };
}

function shortNameClues({ kinds }: NameQuery, language: string): RowFilter {
  const rows = SHORT_NAME_ROWS[language] ?? [];
  const leading = kinds.includes('generic') ? NORTH_AMERICAN_ROWS : 0;
  return (_, index) => rows === 'all' || index < leading || rows.includes(index);
}

function longNameClues({ ahead, partial }: NameQuery, language: string): RowFilter {
  const isEnglish = language === 'en';
  const hasClue = /^\p{Script=Latin}/u.test(ahead)
    ? LONG_NAME_CLUES[language]?.split(' ').some((clue) => partial || ahead.includes(clue))
    : !isEnglish && /^[^\p{N}\s+-]/u.test(ahead);
  if (!hasClue) return () => false;
  const start = ahead.slice(0, 2);
  return ([, , , , initials]) => !isEnglish || ` ${initials}`.includes(` ${start}`);
}

/** For a locale of the host's: the folded names of each zone and style that was asked about. */
const hostNamesIn = /* @__PURE__ */ memoize(() => new Map<string, string[]>());

function hostHasName(query: NameQuery, width: TextWidth, id: string, lastSummer: number): boolean {
  const tag = zoneDataTag(query.tag);
  const known = hostNamesIn(tag);
  const style = nameStyle(id, width, query.kinds[0]!);
  const key = `${style} ${id}`;
  if (!known.has(key)) known.set(key, askHost(tag, id, style, lastSummer));
  return known.get(key)!.some((name) => startsWithName(query, name));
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

/** One zone for each name. A record's other keys, such as `Europe_Central`, are metazones. */
function recordedIds(query: NameQuery): string[] {
  const idsByName = new Map<string, string>();
  for (const [id, names] of recordedTable(query)) {
    if (!id.includes('/')) continue;
    for (const name of names) if (!idsByName.has(name) && startsWithName(query, name)) idsByName.set(name, id);
  }
  return [...idsByName.values()];
}
