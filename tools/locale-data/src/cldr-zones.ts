import { readJson, readSupplement, type Texts } from './cldr.js';

/** Zone ids as CLDR nests them: `{ America: { Argentina: { Salta: leaf } } }`. */
export interface Tree<Leaf> {
  readonly [name: string]: Leaf | Tree<Leaf>;
}

type History = readonly { readonly usesMetazone: Texts }[];

export interface ZoneTable {
  /** All ids of a zone, by the one that CLDR uses. */
  readonly aliases: ReadonlyMap<string, readonly string[]>;
  /** The metazone that each id is in today. */
  readonly metazones: Texts;
  /** The tz database's current id, where CLDR keeps an older one: `Asia/Kolkata` for `Asia/Calcutta`. */
  readonly currentIds: Texts;
}

export function readZoneTable(): ZoneTable {
  type Keywords = { keyword: { u: { tz: Record<string, string | Texts> } } };
  const aliases = new Map<string, string[]>();
  const currentIds: Record<string, string> = {};
  for (const zone of Object.values(readJson<Keywords>('cldr-bcp47/bcp47/timezone.json').keyword.u.tz)) {
    if (typeof zone === 'string' || !zone._alias) continue;
    const ids = zone._alias.split(' ');
    aliases.set(ids[0]!, ids);
    if (zone._iana) currentIds[ids[0]!] = zone._iana;
  }
  const { timezone } = readSupplement<{ metazoneInfo: { timezone: Tree<History> } }>('metaZones').metazoneInfo;
  const histories = new Map(leaves(timezone, Array.isArray));
  const metazones: Record<string, string> = {};
  for (const [zone, ids] of aliases) {
    const current = histories.get(zone)?.find(({ usesMetazone }) => !usesMetazone._to);
    for (const id of ids) metazones[id] = current?.usesMetazone._mzone ?? '';
  }
  return { aliases, metazones, currentIds };
}

export function leaves<Leaf extends object>(tree: Tree<Leaf>, isLeaf: (node: object) => boolean): [id: string, Leaf][] {
  return Object.entries(tree).flatMap(([name, node]): [string, Leaf][] =>
    isLeaf(node)
      ? [[name, node as Leaf]]
      : leaves(node as Tree<Leaf>, isLeaf).map(([id, leaf]) => [`${name}/${id}`, leaf]),
  );
}
