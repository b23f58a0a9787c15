import type { ZoneNames, ZoneNameSet, ZonesData } from '@x/date-format';
import { readJson, readMain, readSupplement, type Texts } from '../cldr.js';
import { unlessSame } from '../objects.js';

/** Zone ids as CLDR nests them: `{ America: { Argentina: { Salta: leaf } } }`. */
interface Tree<Leaf> {
  readonly [name: string]: Leaf | Tree<Leaf>;
}

interface CldrZoneNames {
  readonly hourFormat: string;
  readonly gmtFormat: string;
  readonly gmtZeroFormat: string;
  readonly zone?: Tree<ZoneNames>;
  readonly metazone?: Readonly<Record<string, ZoneNames>>;
}

type History = readonly { readonly usesMetazone: Texts }[];

export function zonesData(locale: string): ZonesData {
  const cldr = readMain<{ dates: { timeZoneNames: CldrZoneNames } }>('cldr-dates-full', locale, 'timeZoneNames').dates
    .timeZoneNames;
  const { aliases, metazones } = (zoneTable ??= readZoneTable());
  const names: Record<string, ZoneNames> = {};
  for (const [metazone, own] of Object.entries(cldr.metazone ?? {})) names[metazone] = namesOf(own);
  for (const [zone, own] of leaves(cldr.zone ?? {}, (node) => '_type' in node)) {
    if (own.long ?? own.short) for (const id of aliases.get(zone) ?? []) names[id] = namesOf(own);
  }
  return {
    names,
    metazones,
    gmtFormat: unlessSame(cldr.gmtFormat, 'GMT{0}'),
    gmtZeroFormat: unlessSame(cldr.gmtZeroFormat, 'GMT'),
    // The long form of an offset has two digits for the hour, even where the locale's pattern has one.
    hourFormat: unlessSame(cldr.hourFormat.replace(/H+/g, 'HH'), '+HH:mm;-HH:mm'),
  };
}

function namesOf({ short, long }: ZoneNames): ZoneNames {
  return { short: withoutMarkers(short), long: withoutMarkers(long) };
}

/** `∅∅∅` is CLDR's mark for a name that a locale declines to inherit. */
function withoutMarkers(names: ZoneNameSet = {}): ZoneNameSet | undefined {
  return unlessSame(Object.fromEntries(Object.entries(names).filter(([, name]) => name !== '∅∅∅')), {});
}

interface ZoneTable {
  /** All ids of a zone, by the one that CLDR uses. */
  readonly aliases: ReadonlyMap<string, readonly string[]>;
  readonly metazones: Texts;
}

let zoneTable: ZoneTable | undefined;

function readZoneTable(): ZoneTable {
  type Keywords = { keyword: { u: { tz: Record<string, string | Texts> } } };
  const aliases = new Map<string, string[]>();
  for (const zone of Object.values(readJson<Keywords>('cldr-bcp47/bcp47/timezone.json').keyword.u.tz)) {
    const ids = typeof zone === 'string' ? undefined : zone._alias?.split(' ');
    if (ids) aliases.set(ids[0]!, ids);
  }
  const { timezone } = readSupplement<{ metazoneInfo: { timezone: Tree<History> } }>('metaZones').metazoneInfo;
  const histories = new Map(leaves(timezone, Array.isArray));
  const metazones: Record<string, string> = {};
  for (const [zone, ids] of aliases) {
    const current = histories.get(zone)?.find(({ usesMetazone }) => !usesMetazone._to);
    for (const id of ids) metazones[id] = current?.usesMetazone._mzone ?? '';
  }
  return { aliases, metazones };
}

function leaves<Leaf extends object>(tree: Tree<Leaf>, isLeaf: (node: object) => boolean): [id: string, Leaf][] {
  return Object.entries(tree).flatMap(([name, node]): [string, Leaf][] =>
    isLeaf(node)
      ? [[name, node as Leaf]]
      : leaves(node as Tree<Leaf>, isLeaf).map(([id, leaf]) => [`${name}/${id}`, leaf]),
  );
}
