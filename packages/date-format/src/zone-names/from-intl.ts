import { memoize } from '@x/base';
import type { ZoneTexts } from '@x/locale/internal';
import { hostLocaleOf, languageOf } from '../data/host-locale.js';
import { hostFormat, partOf } from '../data/probe.js';
import type { ZoneNameKind } from '../data/zones.js';
import type { TextWidth } from '../pattern/model.js';
import { isDaylight } from '../zone/daylight.js';
import { JANUARY_2031, type Zone } from '../zone/zone.js';
import { abbreviate } from './abbreviation.js';

export type NameStyle = Intl.DateTimeFormatOptions['timeZoneName'];

const HALF_YEAR_MS = 15_778_476_000;

/** The shortest tag that gets the same zone names from the host. */
export function zoneDataTag(tag: string): string {
  return hostLocaleOf(tag) ?? languageOf(tag);
}

/** Intl has no generic name for UTC, whose standard name holds all year. */
export function nameStyle(id: string, width: TextWidth, kind: ZoneNameKind): NameStyle {
  return kind === 'generic' && id !== 'UTC' ? `${width}Generic` : width;
}

/** Gives what the host calls a zone at an instant, which is an offset where it has no name. */
export function hostNamer(tag: string, id: string, timeZoneName: NameStyle): (millis: number) => string {
  // Intl takes GMT for UTC; Abidjan has Greenwich time all year.
  const timeZone = /GMT.?0?$|Greenwich/.test(id) ? 'Africa/Abidjan' : id;
  const format = recentFormat(`${timeZoneName} ${timeZone} ${tag}`, tag, { hour: 'numeric', timeZone, timeZoneName });
  return (millis) => partOf(format, 'timeZoneName', millis);
}

/** A zone's standard and daylight names are asked for one after the other, and a format is slow to make. */
const recentFormat = /* @__PURE__ */ memoize(
  (_key: string, tag: string, options: Intl.DateTimeFormatOptions) => hostFormat(tag, options),
  16,
);

/** The host names no zone in advance: see {@link zoneNameFromIntl}. */
export function zonesFromIntl(tag: string): ZoneTexts {
  return hostOffsets(zoneDataTag(tag));
}

const hostOffsets = /* @__PURE__ */ memoize(
  // The signs of the Etc zones are the reverse of their offsets'.
  (tag: string): ZoneTexts => ({
    offsets: ['Etc/GMT-9', 'Etc/GMT+9'].map((id) => hostNamer(tag, id, 'longOffset')(0)),
  }),
  1_024,
);

/** One of a zone's latest names, or `''` where the host has only an offset. */
export function zoneNameFromIntl(tag: string, zone: Zone, width: TextWidth, kind: ZoneNameKind): string {
  const dataTag = zoneDataTag(tag);
  return cachedName(`${width} ${kind} ${zone.id} ${dataTag}`, dataTag, zone, width, kind);
}

const cachedName = /* @__PURE__ */ memoize(
  (_key: string, tag: string, zone: Zone, width: TextWidth, kind: ZoneNameKind): string => {
    const millis = latestInstant(zone, kind === 'daylight');
    if (millis === undefined) return '';
    const id = /GMT|Greenwich/.test(zone.id) ? zone.id : (zone.hostId ?? 'UTC');
    const nameIn = (locale: string, style: TextWidth): string => {
      const name = hostNamer(locale, id, nameStyle(id, style, kind))(millis);
      return /\d/.test(name) ? '' : name;
    };
    const name = nameIn(tag, width);
    if (name || width === 'long') return name;
    return abbreviate(nameIn('en', 'long')) ?? nameIn('en', 'short');
  },
  4_096,
);

/** The last January or July since 1970 in which the zone is on daylight time, or is not. */
function latestInstant(zone: Zone, daylight: boolean): number | undefined {
  for (let millis = JANUARY_2031; millis > 0; millis -= HALF_YEAR_MS) {
    if (isDaylight(zone, millis) === daylight) return millis;
  }
  return undefined;
}
