import { digitShaper } from '@x/base';
import type { LocaleData } from '@x/locale';
import { type DataReader, defineDomain, type ZoneTexts } from '@x/locale/internal';
import { digitsOf } from '../data/read-dates.js';
import type { Zone } from '../zone/zone.js';
import { zoneNameFromIntl, type ZoneNameKind, type ZoneNameWidth, zonesFromIntl } from './from-intl.js';

export const readZones: DataReader<ZoneTexts> = /* @__PURE__ */ defineDomain('zones', zonesFromIntl);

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
  const { nameOf } = readZones(tag, data);
  const recorded = nameOf?.(zone.id, width, kind) ?? nameOf?.(zone.hostId ?? 'UTC', width, kind);
  return (recorded ?? zoneNameFromIntl(tag, zone, width, kind)) || undefined;
}

/** Writes the size of an offset, in whole minutes, as `sample` writes nine hours. */
function fillOffset(sample: string, offset: number): string {
  const minutes = Math.abs(offset / 60_000) | 0;
  return sample.replace(/0?9|00/g, (run) => `${+run ? (minutes / 60) | 0 : minutes % 60}`.padStart(run.length, '0'));
}

/** An offset in ASCII, with its sign. `sample` shows the layout by nine hours: `09`, `0900` or `09:00`. */
export function offsetText(offset: number, sample = '09:00'): string {
  return (offset > -60_000 ? '+' : '-') + fillOffset(sample, offset);
}

/** An offset as the locale writes it for a zone without a name: `GMT-03:00`, or in French `UTC−03:00`. */
export function localizedGmt(tag: string, offset: number, data?: LocaleData): string {
  const { zero, offsets } = readZones(tag, data);
  return (!offset && zero) || digitShaper(digitsOf(tag, data))(fillOffset(offsets[+(offset < 0)]!, offset));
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
  if (isCustomZone(zone)) return `GMT${offsetText(offset)}`;
  return zoneName(tag, zone, width, kind, data) ?? localizedGmt(tag, offset, data);
}
