import type { LocaleData } from '@x/locale';
import { memoize, type ZoneTexts } from '@x/locale/internal';
import type { Cursor } from '../read/cursor.js';
import { foldCase, readName, type Spelling } from '../read/names.js';
import { resolveZone, type Zone } from '../zone/zone.js';
import { distinctZoneIds } from './distinct.js';
import type { ZoneNameKind } from './from-intl.js';
import { readZones, zoneName } from './names.js';

/** A zone that was read by its name. The kind is `generic` where the name is the same all year. */
export interface NamedZone {
  readonly zone: Zone;
  readonly kind: ZoneNameKind;
}

/** The zones that Java tries first, which decides what `CST` and `IST` mean. */
export const FIRST_CHOICES: string =
  'America/Los_Angeles America/Denver America/Chicago America/New_York Pacific/Honolulu America/Anchorage ' +
  'America/Halifax America/St_Johns Europe/Paris GMT Europe/Lisbon Asia/Jerusalem Asia/Tokyo Europe/Bucharest ' +
  'Asia/Shanghai UTC Europe/London Australia/Sydney Australia/Adelaide America/Sao_Paulo';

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

/** Reads a zone's name. Of zones that share it, the `preferred` ones win, in their order. */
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

  // Naming every zone is slow, so the search ends at the first list that has a name which ends with a word.
  const start = cursor.index;
  let best: NamedZone | undefined;
  let end = start;
  for (const spellings of [
    () => preferred.flatMap(spell),
    () => (tables[0] ??= spellAll(FIRST_CHOICES.split(' '))),
    // A record may tell apart zones that the host does not.
    () => (tables[1] ??= spellAll(zones.nameOf ? Intl.supportedValuesOf('timeZone') : distinctZoneIds())),
  ]) {
    cursor.index = start;
    const found = readName(cursor, spellings());
    if (cursor.index > end) [best, end] = [found, cursor.index];
    if (best && !/\p{L}/u.test(cursor.text.charAt(end))) break;
  }
  cursor.index = end;
  return best;
}
