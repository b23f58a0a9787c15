// The table of zones by their names, from a recording of the JDK's abbreviations and CLDR's metazones.
import { join } from 'node:path';
import { leaves, readZoneTable, type Tree } from '../../locale-data/src/cldr-zones.js';
import { readSupplement, type Texts } from '../../locale-data/src/cldr.js';
import { readCases } from '../../oracle/src/cases.js';
import { group } from './group.js';

/** Zones that have the same names everywhere. */
export interface ZoneRow {
  readonly standard: string;
  readonly daylight: string;
  readonly lastSummer: number;
  /** The zone that stands for the others. */
  readonly id: string;
  readonly otherIds: readonly string[];
  /** Today's, and that of the last summer time. */
  readonly metazones: readonly string[];
  /** In the JDK, which has an older CLDR. */
  readonly englishName: string;
}

interface JavaZone {
  readonly id: string;
  readonly standard: string;
  readonly daylight: string;
  readonly lastSummer: number;
  readonly name: string;
}

/** The zones that Java takes for a name that several share, which decides what `CST` and `IST` mean. */
const FIRST_CHOICES: readonly string[] = (
  'America/Los_Angeles America/Denver America/Chicago America/New_York Pacific/Honolulu America/Anchorage ' +
  'America/Halifax America/St_Johns Europe/Paris Atlantic/Reykjavik Europe/Lisbon Asia/Jerusalem Asia/Tokyo ' +
  'Europe/Bucharest Asia/Shanghai Europe/London Australia/Sydney Australia/Adelaide America/Sao_Paulo Asia/Yerevan ' +
  'Asia/Dubai'
).split(' ');

const GREENWICH = 'Atlantic/Reykjavik';

const UTC: ZoneRow = {
  id: 'UTC',
  standard: 'UTC',
  daylight: '',
  lastSummer: 0,
  otherIds: [],
  metazones: [],
  englishName: 'Coordinated Universal Time',
};

type History = readonly { readonly usesMetazone: Texts }[];

/** In the order in which a name is tried. */
export function computeZoneRows(): ZoneRow[] {
  const { aliases, metazones, currentIds } = readZoneTable();
  const { metazoneInfo, metazones: references } = readSupplement<{
    metazoneInfo: { timezone: Tree<History> };
    metazones: { mapZone: Texts }[];
  }>('metaZones');
  const histories = new Map(leaves(metazoneInfo.timezone, Array.isArray));
  const usual = references
    .map(({ mapZone }) => mapZone)
    .filter(({ _territory, _type, _other }) => _territory === '001' && metazones[_type!] === _other)
    .map(({ _type }) => currentIds[_type!] ?? _type);
  const cldrIds = new Map([...aliases].flatMap(([cldrId, ids]) => ids.map((id) => [id, cldrId])));

  const metazonesOf = ({ id, lastSummer }: JavaZone): string[] => {
    const inYear = (histories.get(cldrIds.get(id)!) ?? [])
      .map(({ usesMetazone }) => usesMetazone)
      .filter(({ _from = '0', _to = '9' }) => _from < `${lastSummer}-08` && _to > `${lastSummer}-01`);
    const then = lastSummer ? inYear.map(({ _mzone }) => _mzone!) : [];
    return [...new Set([metazones[id]!, ...then])].filter(Boolean);
  };
  const rank = (id: string): number => {
    if (FIRST_CHOICES.includes(id)) return FIRST_CHOICES.indexOf(id);
    return FIRST_CHOICES.length + (usual.includes(id) ? 0 : 1);
  };

  const zones = readJavaZones().sort((one, other) => rank(one.id) - rank(other.id));
  const byId = new Map(zones.map((zone) => [zone.id, zone]));
  const keyOf = (zone: JavaZone): string => [zone.standard, zone.daylight, ...metazonesOf(zone)].join();
  const rows = [...group(zones.map((zone) => [keyOf(zone), zone.id])).values()].map(([id, ...otherIds]): ZoneRow => {
    const zone = byId.get(id!)!;
    return { ...zone, otherIds, metazones: metazonesOf(zone), englishName: zone.name };
  });
  // A first choice is what its abbreviations mean anyway, so it lists only the zones that have left its metazone.
  const named = mergeRows(rows.filter(({ standard, metazones }) => standard || metazones.length > 0)).map((row) =>
    FIRST_CHOICES.includes(row.id) ? { ...row, otherIds: row.otherIds.filter((id) => !metazones[id]) } : row,
  );
  // Java takes Greenwich time for the zone GMT, which like UTC is no place.
  return named.flatMap((row) => (row.id === GREENWICH ? [{ ...row, id: 'GMT' }, UTC] : row));
}

/** Java's zones under the ids that CLDR or the tz database prefers, and aliases with abbreviations of their own. An offset is no abbreviation. */
function readJavaZones(): JavaZone[] {
  const { aliases, currentIds } = readZoneTable();
  const preferred = new Set([...aliases.keys(), ...Object.values(currentIds)]);
  const { cases } = readCases(join(import.meta.dirname, '../../oracle/cases/zone-abbreviation.jsonl'));
  const lettersOnly = (name: string): string => (/\d/.test(name) ? '' : name);
  const zones = cases as readonly JavaZone[];
  const covered = new Set(zones.filter(({ id }) => preferred.has(id)).map(({ standard }) => standard));
  return zones
    .filter(({ id, standard }) => preferred.has(id) || !covered.has(standard))
    .map((zone) => ({ ...zone, standard: lettersOnly(zone.standard), daylight: lettersOnly(zone.daylight) }));
}

/** A row joins an earlier one that has all of its names, as a zone that never had summer time does. */
function mergeRows(rows: readonly ZoneRow[]): ZoneRow[] {
  const merged: ZoneRow[] = [];
  for (const row of rows) {
    const index = merged.findIndex(
      (earlier) =>
        earlier.standard === row.standard &&
        (earlier.daylight === row.daylight || !row.daylight) &&
        (earlier.lastSummer > 0 || row.lastSummer === 0) &&
        row.metazones.length > 0 &&
        row.metazones.every((metazone) => earlier.metazones.includes(metazone)),
    );
    const earlier = merged[index];
    if (earlier) merged[index] = { ...earlier, otherIds: [...earlier.otherIds, row.id, ...row.otherIds] };
    else merged.push(row);
  }
  return merged;
}
