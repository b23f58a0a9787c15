import type { LocaleData } from '@x/locale';
import { type NamedZone, readLocalizedGmt, readZoneName } from '../zone-names/find.js';
import { localizedGmt } from '../zone-names/names.js';
import { resolveZone, type Zone } from '../zone/zone.js';
import type { Cursor } from './cursor.js';
import { foldCase, readName } from './names.js';
import { readOffsetDigits, readSign } from './offset.js';

/** Reads a zone's name, or an offset as the locale writes it in place of one. `own` is the format's zone. */
export type ZoneNameReader = (cursor: Cursor, own: Zone) => NamedZone | number | undefined;

export function localeZoneReader(tag: string, data?: LocaleData): ZoneNameReader {
  return (cursor, own) =>
    readLocalizedGmt(cursor, tag, data) ??
    readZoneName(cursor, tag, [own, resolveZone()], data) ??
    readName(cursor, [[foldCase(localizedGmt(tag, 0, data)), 0]]);
}

/** Reads `X`, `XX` or `XXX` as milliseconds. */
export function readIsoOffset(cursor: Cursor, count: number): number | undefined {
  if (cursor.text[cursor.index] === 'Z') {
    cursor.index++;
    return 0;
  }
  return readSignedOffset(cursor, [undefined, '', ':'][count - 1]);
}

/** Reads `z` or `Z`, which both take `-0800`, `GMT-8:00` and a name. An offset is in milliseconds. */
export function readZone(cursor: Cursor, own: Zone, readNamed: ZoneNameReader): NamedZone | number | undefined {
  const start = cursor.index;
  const signed = readSign(cursor);
  cursor.index = start;
  const isGmt = !signed && readName(cursor, [['gmt', true]]);
  if (!signed && !isGmt) return readNamed(cursor, own);
  const afterGmt = cursor.index;
  if (isGmt && !readSign(cursor)) return 0;
  cursor.index = afterGmt;
  const offset = readSignedOffset(cursor, isGmt ? ':' : '', isGmt);
  if (offset !== undefined || cursor.mode === 'exact') return offset;
  // The locale's own form may start like Java's and go on otherwise, as in GMT+5.30.
  cursor.index = start;
  return readNamed(cursor, own);
}

function readSignedOffset(cursor: Cursor, separator: string | undefined, shortHour?: boolean): number | undefined {
  const sign = readSign(cursor);
  const size = sign ? readOffsetDigits(cursor, { separator, shortHour }) : undefined;
  return size && size * sign;
}
