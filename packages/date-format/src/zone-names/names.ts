import { digitShaper } from '@x/format/internal';
import type { LocaleData } from '@x/locale';
import { type DataReader, defineDomain } from '@x/locale/internal';
import { digitsOf } from '../data/read-dates.js';
import { type ZoneNames, ZONES_SHAPE, type ZonesData } from '../data/zones.js';
import type { Zone } from '../zone/zone.js';
import { zoneNameFromIntl, type ZoneNameKind, type ZoneNameWidth, zonesFromIntl } from './from-intl.js';

export const readZones: DataReader<ZonesData> = /* @__PURE__ */ defineDomain('zones', ZONES_SHAPE, zonesFromIntl);

/** A zone that was asked for by its offset, as in `GMT+05:45`. Java calls it that in every locale. */
export function isCustomZone(zone: Zone): boolean {
  return !zone.hostId && /\d/.test(zone.id);
}

/** A name of a zone, or `undefined` where the locale has none. As in Java, a zone has today's names at every date. */
export function zoneName(
  tag: string,
  zone: Zone,
  width: ZoneNameWidth,
  kind: ZoneNameKind,
  data?: LocaleData,
): string | undefined {
  if (isCustomZone(zone)) return undefined;
  const { names, metazones } = readZones(tag, data);
  for (const id of [zone.id, zone.hostId ?? 'UTC']) {
    const metazone = metazones?.[id];
    const nameIn = (set: ZoneNames | undefined): string | undefined => set?.[width]?.[kind];
    if (names[id] ?? metazone !== undefined) return nameIn(names[id]) ?? nameIn(names[metazone!]);
  }
  return zoneNameFromIntl(tag, zone, width, kind) || undefined;
}

/** Lays out the size of an offset in whole minutes by a template such as `{HH}:{mm}`. */
function fillOffset(template: string, offset: number): string {
  const minutes = Math.abs(offset / 60_000) | 0;
  return template.replace(/\{(H+|mm)\}/g, (_, run: string) =>
    `${run === 'mm' ? minutes % 60 : (minutes / 60) | 0}`.padStart(run.length, '0'),
  );
}

/** An offset in ASCII: `-08:00` with the `separator` `:`, and `-08` without one. */
export function offsetText(offset: number, separator?: string): string {
  return fillOffset(`${offset > -60_000 ? '+' : '-'}{HH}${separator === undefined ? '' : `${separator}{mm}`}`, offset);
}

/** How a locale writes offsets of one sign: `GMT+{HH}:{mm}`. */
export function gmtTemplate({ gmtFormat = 'GMT{0}', hourFormat = '+HH:mm;-HH:mm' }: ZonesData, sign: number): string {
  return gmtFormat.replace('{0}', (hourFormat.split(';')[+(sign < 0)] ?? hourFormat).replace(/H+|mm/g, '{$&}'));
}

/** An offset as the locale writes it for a zone without a name: `GMT-03:00`, or in French `UTC−03:00`. */
export function localizedGmt(tag: string, offset: number, data?: LocaleData): string {
  const zones = readZones(tag, data);
  const { gmtZeroFormat = 'GMT' } = zones;
  if (!offset && gmtZeroFormat) return gmtZeroFormat;
  return digitShaper(digitsOf(tag, data))(fillOffset(gmtTemplate(zones, offset), offset));
}

/** What `z` and `zzzz` write: the zone's name, or else its `offset`. */
export function zoneText(
  tag: string,
  zone: Zone,
  width: ZoneNameWidth,
  kind: ZoneNameKind,
  offset: number,
  data?: LocaleData,
): string {
  if (isCustomZone(zone)) return `GMT${offsetText(offset, ':')}`;
  return zoneName(tag, zone, width, kind, data) ?? localizedGmt(tag, offset, data);
}
