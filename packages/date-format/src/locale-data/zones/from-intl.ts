import { memoize } from '@x/base';
import type { ZoneTexts } from '@x/locale/internal';
import { isDaylight } from '../../arithmetic/zones/daylight.js';
import { JANUARY_2031, resolveZone, type Zone } from '../../arithmetic/zones/zone.js';
import type { TextWidth } from '../dates/dates.js';
import { hostLocaleOf, languageOf } from '../dates/host-locale.js';
import { hostFormat, partOf } from '../dates/probe.js';
import { abbreviate } from './abbreviation.js';
import type { ZoneNameKind } from './zones.js';

export type NameStyle = Intl.DateTimeFormatOptions['timeZoneName'];

const HALF_YEAR_MS = 15_778_476_000;
/** `GMT`, `Etc/GMT+0`, `Greenwich` and their kin. */
const GREENWICH_ID = /GMT[+-]?0?$|Greenwich/;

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
  const timeZone = id === 'GMT' ? 'Africa/Abidjan' : id;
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
  // All spellings of an id share their names, except that the host cannot tell GMT from UTC.
  const id = GREENWICH_ID.test(zone.id) ? 'GMT' : (zone.hostId ?? 'UTC');
  return cachedName(`${width} ${kind} ${id} ${dataTag}`, dataTag, id, width, kind);
}

const cachedName = /* @__PURE__ */ memoize(
  (_key: string, tag: string, id: string, width: TextWidth, kind: ZoneNameKind): string => {
    const millis = latestInstant(`${kind} ${id}`, resolveZone(id), kind === 'daylight');
    if (millis === null) return '';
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
const latestInstant = /* @__PURE__ */ memoize((_key: string, zone: Zone, daylight: boolean): number | null => {
  for (let millis = JANUARY_2031; millis > 0; millis -= HALF_YEAR_MS) {
    // isDaylight is slow where the host has no name. Each summer time has a start, so steady half years can be passed.
    const isSteady = daylight && zone.offsetAt(millis) === zone.offsetAt(millis - HALF_YEAR_MS);
    if (!isSteady && isDaylight(zone, millis) === daylight) return millis;
  }
  return null;
}, 2_048);
