import { memoize } from '@x/base';
import { type ZoneTexts } from '@x/locale/internal';
import { probeParts } from '../data/probe.js';
import type { ZoneNameKind, ZoneNames } from '../data/zones.js';
import { isDaylight } from '../zone/daylight.js';
import type { Zone } from '../zone/zone.js';
import { abbreviate } from './abbreviation.js';

export type ZoneNameWidth = keyof ZoneNames;
export type { ZoneNameKind };

const HALF_YEAR_MS = 15_778_476_000;
const JANUARY_2031 = 1.926e12;

const probeName = (tag: string, timeZone: string, timeZoneName: string, millis: number): string =>
  probeParts(tag, { timeZone, timeZoneName } as Intl.DateTimeFormatOptions, 'timeZoneName', [millis])[0]!;

/** The host names no zone in advance: see {@link zoneNameFromIntl}. */
export function zonesFromIntl(tag: string): ZoneTexts {
  // The signs of the Etc zones are the reverse of their offsets'.
  return { offsets: ['Etc/GMT-9', 'Etc/GMT+9'].map((id) => probeName(tag, id, 'longOffset', 0)) };
}

/** One of a zone's latest names, or `''` where the host has only an offset. */
export function zoneNameFromIntl(tag: string, zone: Zone, width: ZoneNameWidth, kind: ZoneNameKind): string {
  return cachedName([width, kind, zone.id, tag].join(), tag, zone, width, kind);
}

const cachedName = /* @__PURE__ */ memoize(
  (_key: string, tag: string, zone: Zone, width: ZoneNameWidth, kind: ZoneNameKind): string => {
    // Intl takes GMT for UTC; Abidjan has Greenwich time all year.
    const id = /GMT.?0?$|Greenwich/.test(zone.id) ? 'Africa/Abidjan' : (zone.hostId ?? 'UTC');
    let millis = JANUARY_2031;
    while (millis > 0 && isDaylight(zone, millis) !== (kind === 'daylight')) millis -= HALF_YEAR_MS;
    const nameIn = (locale: string, style: string): string =>
      probeName(locale, id, kind === 'generic' && id !== 'UTC' ? `${style}Generic` : style, millis).replace(
        /.*\d.*/,
        '',
      );
    if (millis < 0) return '';
    const name = nameIn(tag, width);
    if (name || width === 'long') return name;
    return abbreviate(nameIn('en', 'long')) ?? nameIn('en', width);
  },
  4_096,
);
