// What tells, without asking Intl for every zone's names, that a text is none of them.
import { leaves, readZoneTable, type Tree } from '../../locale-data/src/cldr-zones.js';
import { hasLocale, readMain, type Texts } from '../../locale-data/src/cldr.js';
import { cldrLocales } from '../../locale-data/src/locales.js';
import type { ZoneRow } from './zone-rows.js';

type Names = Partial<Record<'long' | 'short', Texts>>;

interface ZoneNameFile {
  readonly dates: { readonly timeZoneNames: { readonly zone: Tree<Names>; readonly metazone?: Record<string, Names> } };
}

/** The names that a language's locales have for a row, in lower case. */
export interface RowNames {
  readonly long: Set<string>;
  readonly short: Set<string>;
}

const CLUE_LENGTH = 4;
/** A language with short names for more rows than this gets no list. */
const MAX_SHORT_ROWS = 40;

/** By language, then in the order of `rows`. */
export function readRowNames(rows: readonly ZoneRow[]): Map<string, RowNames[]> {
  const { aliases } = readZoneTable();
  const languages = new Map<string, RowNames[]>();
  for (const [tag, hasFiles] of cldrLocales()) {
    if (!hasFiles || !hasLocale('cldr-dates-full', tag)) continue;
    const { zone, metazone = {} } = readMain<ZoneNameFile>('cldr-dates-full', tag, 'timeZoneNames').dates.timeZoneNames;
    const named = leaves(zone, (node) => '_type' in node);
    const own = new Map(named.flatMap(([cldrId, names]) => (aliases.get(cldrId) ?? []).map((id) => [id, names])));
    const language = tag.split('-')[0]!;
    const found = languages.get(language) ?? rows.map(() => ({ long: new Set<string>(), short: new Set<string>() }));
    languages.set(language, found);
    rows.forEach((row, index) => {
      for (const names of [own.get(row.id), ...row.metazones.map((each) => metazone[each])]) {
        for (const width of ['long', 'short'] as const) {
          const { standard, daylight, generic } = names?.[width] ?? {};
          for (const name of [standard, daylight, width === 'long' ? generic : undefined]) {
            // CLDR marks a name that is not to be inherited with ∅∅∅.
            if (name && /\p{L}/u.test(name)) found[index]![width].add(name.toLowerCase());
          }
        }
      }
    });
  }
  return languages;
}

/** A few pieces of words, of which each long name that starts with a Latin letter holds one: `zeit` in German. */
export function cluesOf(names: readonly RowNames[]): string[] {
  let left = names.flatMap(({ long }) => [...long]).filter((name) => /^\p{Script=Latin}/u.test(name));
  const clues: string[] = [];
  while (left.length > 0) {
    const counts = new Map<string, number>();
    for (const piece of left.flatMap(piecesOf)) counts.set(piece, (counts.get(piece) ?? 0) + 1);
    const [best] = [...counts].reduce((most, entry) => (entry[1] > most[1] ? entry : most));
    clues.push(best);
    left = left.filter((name) => !name.includes(best));
  }
  return clues;
}

function piecesOf(name: string): string[] {
  const pieces = (name.match(/[\p{L}\p{M}]+/gu) ?? []).flatMap((word) => {
    const count = Math.max(1, word.length - CLUE_LENGTH + 1);
    return Array.from({ length: count }, (_, start) => word.slice(start, start + CLUE_LENGTH));
  });
  return [...new Set(pieces)];
}

/** The first row of each short name that is not Java's abbreviation, or `undefined` where most rows have one. */
export function shortRowsOf(names: readonly RowNames[], rows: readonly ZoneRow[]): number[] | undefined {
  const isJavas = (name: string, { standard, daylight }: ZoneRow): boolean =>
    name === standard.toLowerCase() || name === daylight.toLowerCase();
  const found = new Set(names.flatMap(({ short }, index) => [...short].filter((name) => isJavas(name, rows[index]!))));
  const indexes: number[] = [];
  names.forEach(({ short }, index) => {
    if ([...short].some((name) => !found.has(name))) indexes.push(index);
    for (const name of short) found.add(name);
  });
  return indexes.length > MAX_SHORT_ROWS ? undefined : indexes;
}
