import type { ZoneNames, ZoneNameSet, ZonesData } from '@x/date-format';
import { abbreviate } from '../../../../packages/date-format/src/locale-data/zones/abbreviation.js';
import { leaves, readZoneTable, type Tree, type ZoneTable } from '../cldr-zones.js';
import { readMain } from '../cldr.js';
import { pick, unlessSame } from '../objects.js';

interface CldrZoneNames {
  readonly hourFormat: string;
  readonly gmtFormat: string;
  readonly gmtZeroFormat: string;
  /** `{0} Time` */
  readonly regionFormat: string;
  readonly zone?: Tree<ZoneNames & { readonly exemplarCity?: string }>;
  readonly metazone?: Readonly<Record<string, ZoneNames>>;
}

let table: ZoneTable | undefined;
let abbreviations: Readonly<Record<string, ZoneNameSet>> | undefined;

export function zonesData(locale: string): ZonesData {
  table ??= readZoneTable();
  abbreviations ??= englishAbbreviations(table);
  const cldr = readZoneNames(locale);
  const names = namesOf(cldr, table);
  for (const [key, short] of Object.entries(abbreviations)) {
    names[key] = { short: { ...short, ...names[key]?.short }, long: names[key]?.long };
  }
  return {
    names,
    metazones: table.metazones,
    gmtFormat: unlessSame(cldr.gmtFormat, 'GMT{0}'),
    gmtZeroFormat: unlessSame(cldr.gmtZeroFormat, 'GMT'),
    // The long form of an offset has two digits for the hour, even where the locale's pattern has one.
    hourFormat: unlessSame(cldr.hourFormat.replace(/H+/g, 'HH'), '+HH:mm;-HH:mm'),
  };
}

function readZoneNames(locale: string): CldrZoneNames {
  type File = { dates: { timeZoneNames: CldrZoneNames } };
  return readMain<File>('cldr-dates-full', locale, 'timeZoneNames').dates.timeZoneNames;
}

/** By metazone and by every id of a zone. */
function namesOf(cldr: CldrZoneNames, { aliases }: ZoneTable): Record<string, ZoneNames> {
  const widths = ({ short, long }: ZoneNames, place?: string): ZoneNames => ({
    short: withGeneric(withoutMarkers(short)),
    long: withGeneric(withoutMarkers(long), place && cldr.regionFormat.replace('{0}', place)),
  });
  const names = pick(cldr.metazone ?? {}, /(.+)/, (each) => widths(each));
  for (const [canonical, own] of leaves(cldr.zone ?? {}, (node) => '_type' in node)) {
    const city = own.exemplarCity ?? canonical.replace(/.*\//, '').replaceAll('_', ' ');
    if (own.long ?? own.short) for (const id of aliases.get(canonical) ?? []) names[id] = widths(own, city);
  }
  return names;
}

/** LDML's fallbacks for a generic name: the standard one where there is no daylight time, and else `London Time`. */
function withGeneric(names: ZoneNameSet | undefined, ofPlace?: string): ZoneNameSet | undefined {
  const generic = names?.generic ?? (names?.daylight ? ofPlace : names?.standard);
  return generic ? { ...names, generic } : names;
}

/** `∅∅∅` is CLDR's mark for a name that a locale declines to inherit. */
function withoutMarkers(names: ZoneNameSet = {}): ZoneNameSet | undefined {
  return unlessSame(Object.fromEntries(Object.entries(names).filter(([, name]) => name !== '∅∅∅')), {});
}

/** As in Java, a locale with no short name of its own for a zone writes `CET` or `PST`, not an offset. */
function englishAbbreviations(table: ZoneTable): Record<string, ZoneNameSet> {
  return pick(namesOf(readZoneNames('en'), table), /(.+)/, ({ short, long }) =>
    unlessSame({ ...short, ...pick({ ...long }, /(.+)/, abbreviate) }, {}),
  );
}
