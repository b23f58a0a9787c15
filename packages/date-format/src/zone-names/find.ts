import { memoize } from '@x/base';
import type { LocaleData } from '@x/locale';
import { type ZoneTexts } from '@x/locale/internal';
import type { Cursor } from '../read/cursor.js';
import { foldCase, readName, type Spelling } from '../read/names.js';
import { resolveZone, type Zone } from '../zone/zone.js';
import { distinctZoneIds } from './distinct.js';
import type { ZoneNameKind } from './from-intl.js';
import { readZones, zoneName } from './names.js';
import { firstChoicesOf, type NamedZone, searchZones } from './search.js';

/** The spellings of one zone's standard and daylight names. `nameOf` gives those that it has. */
export function zoneSpellings(
  zone: Zone,
  nameOf: (width: 'long' | 'short', kind: ZoneNameKind) => string | undefined,
): Spelling<NamedZone>[] {
  return (['long', 'short'] as const).flatMap((width) => {
    const [standard, daylight] = [nameOf(width, 'standard'), nameOf(width, 'daylight')];
    const spell = (name: string | undefined, kind: ZoneNameKind): Spelling<NamedZone>[] =>
      name ? [[foldCase(name), { zone, kind }]] : [];
    const allYear = standard === daylight || !zone.hostId;
    return [...spell(standard, allYear ? 'generic' : 'standard'), ...spell(daylight, 'daylight')];
  });
}

/** For a tag and its data: the spellings of the first choices, and then of all zones, as far as they were needed. */
const tablesOf = /* @__PURE__ */ memoize(() => new WeakMap<ZoneTexts, Spelling<NamedZone>[][]>(), 16);

/** Reads a zone's name, in either width and any case. Of zones that share it, the `preferred` ones win, in their order. */
export function readZoneName(
  cursor: Cursor,
  tag: string,
  preferred: readonly Zone[],
  data?: LocaleData,
): NamedZone | undefined {
  const spell = (zone: Zone): Spelling<NamedZone>[] =>
    zoneSpellings(zone, (width, kind) => zoneName(tag, zone, width, kind, data));
  const zones = readZones(tag, data);
  const tables = tablesOf(tag).get(zones) ?? [];
  tablesOf(tag).set(zones, tables);
  const spellAll = (ids: string[]): Spelling<NamedZone>[] => ids.flatMap((id) => spell(resolveZone(id)));
  const lists = [
    () => preferred.flatMap(spell),
    () => (tables[0] ??= spellAll(firstChoicesOf(tag))),
    // A record may tell apart zones that the host does not.
    () => (tables[1] ??= spellAll(zones.nameOf ? Intl.supportedValuesOf('timeZone') : distinctZoneIds())),
  ];
  return searchZones(cursor, lists, readName);
}
