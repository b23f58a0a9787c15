import { type DataReader, defineDomain, type LocaleData } from '@x/locale';
import type { ZoneTexts } from '@x/locale/internal';
import type { Zone } from '../../arithmetic/zones/zone.js';
import type { TextWidth } from '../dates/dates.js';
import { digitsOf } from '../dates/read-dates.js';
import { zoneNameFromIntl, zonesFromIntl } from './from-intl.js';
import { gmtText, isCustomZone, offsetText } from './offset-text.js';
import type { ZoneNameKind } from './zones.js';

export const readZones: DataReader<ZoneTexts> = /* @__PURE__ */ defineDomain('zones', zonesFromIntl);

/** A name of a zone, or `undefined` where the locale has none. As in Java, a zone has today's names at every date. */
export function zoneName(
  tag: string,
  zone: Zone,
  width: TextWidth,
  kind: ZoneNameKind,
  data?: LocaleData,
): string | undefined {
  if (isCustomZone(zone)) return undefined;
  const { nameOf } = readZones(tag, data);
  const recorded = nameOf?.(zone.id, width, kind) ?? nameOf?.(zone.hostId ?? 'UTC', width, kind);
  return (recorded ?? zoneNameFromIntl(tag, zone, width, kind)) || undefined;
}

/** An offset as the locale writes it for a zone without a name. */
export function localizedGmt(tag: string, offset: number, data?: LocaleData): string {
  return gmtText(readZones(tag, data), digitsOf(tag, data), offset);
}

/** What `z` and `zzzz` write: the zone's name, or else its `offset`. */
export function zoneText(
  tag: string,
  zone: Zone,
  width: TextWidth,
  kind: ZoneNameKind,
  offset: number,
  data?: LocaleData,
): string {
  if (isCustomZone(zone)) return `GMT${offsetText(offset)}`;
  return zoneName(tag, zone, width, kind, data) ?? localizedGmt(tag, offset, data);
}
