import type { LocaleData } from '@x/locale';
import { resolveZone, type Zone } from '../../arithmetic/zones/zone.js';
import { readZones } from '../../locale-data/zones/names.js';
import type { Cursor } from './cursor.js';
import { readLocalizedGmt } from './localized-gmt.js';
import { foldCase, readName } from './names.js';
import { readOffsetDigits, readSign } from './offset.js';
import { type NamedZone, readZoneName } from './zone-names/find.js';

/** Reads `z` or `Z`: a zone by its name, or an offset in milliseconds. `own` is the format's zone. */
export type ZoneReader = (cursor: Cursor, own: Zone) => NamedZone | number | undefined;

/** Both letters take `-0800`, `GMT-8:00`, the locale's own form of an offset, and a name. */
export function localeZoneReader(tag: string, data?: LocaleData): ZoneReader {
  return (cursor, own) => {
    const localized = readLocalizedGmt(cursor, tag, data);
    if (localized !== undefined) return localized;
    const isGmt = readName(cursor, [['gmt', true]]);
    const sign = readSign(cursor);
    if (sign) return readOffsetDigits(cursor, sign, isGmt ? ':' : '', isGmt);
    if (isGmt) return 0;
    return (
      readZoneName(cursor, { tag, data, preferred: [own, resolveZone()] }) ??
      readName(cursor, [[foldCase(readZones(tag, data).zero ?? ''), 0]])
    );
  };
}

/** What stands before the minutes of `X`, which has none, of `XX` and of `XXX`. */
const ISO_SEPARATORS = [undefined, '', ':'];

/** Reads `X`, `XX` or `XXX` as milliseconds. */
export function readIsoOffset(cursor: Cursor, count: number): number | undefined {
  const sign = readSign(cursor);
  if (sign) return readOffsetDigits(cursor, sign, ISO_SEPARATORS[count - 1]);
  const isUtc = cursor.text[cursor.index] === 'Z';
  // Java puts the fault after a character that is no sign.
  cursor.index++;
  return isUtc ? 0 : undefined;
}
