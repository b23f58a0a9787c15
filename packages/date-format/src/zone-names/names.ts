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

/** Lays out an offset's whole minutes by a template such as `+HH:mm;-HH:mm`. */
export function offsetText(template: string, offset: number): string {
  const minutes = Math.trunc(offset / 60_000);
  const size = Math.abs(minutes);
  const layout = template.split(';')[+(minutes < 0)] ?? template;
  return layout.replace(/H+|mm/g, (run) =>
    `${run === 'mm' ? size % 60 : Math.floor(size / 60)}`.padStart(run.length, '0'),
  );
}

/** An offset as the locale writes it for a zone without a name: `GMT-03:00`, or in French `UTC−03:00`. */
export function localizedGmt(tag: string, offset: number, data?: LocaleData): string {
  const { gmtFormat = 'GMT{0}', gmtZeroFormat = 'GMT', hourFormat = '+HH:mm;-HH:mm' } = readZones(tag, data);
  if (!offset) return gmtZeroFormat;
  return gmtFormat.replace('{0}', digitShaper(digitsOf(tag, data))(offsetText(hourFormat, offset)));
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
  if (isCustomZone(zone)) return `GMT${offsetText('+HH:mm;-HH:mm', offset)}`;
  return zoneName(tag, zone, width, kind, data) ?? localizedGmt(tag, offset, data);
}
