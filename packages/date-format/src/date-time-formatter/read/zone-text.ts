import { regionOf } from '@x/locale';
import { findZone, type Zone } from '../../arithmetic/zones/zone.js';
import type { Cursor } from '../../engines/read/cursor.js';
import { readLocalizedGmt } from '../../engines/read/localized-gmt.js';
import { readZoneName, type ZoneSearch } from '../../engines/read/zone-names/find.js';
import { localizedGmt, readZones } from '../../locale-data/zones/names.js';
import { offsetText } from '../../locale-data/zones/offset-text.js';
import { REFERENCE_ZONES } from '../../locale-data/zones/reference.generated.js';
import type { Source, ZoneNameElement } from '../model/elements.js';
import { OFFSET_SECONDS } from '../model/fields.js';
import { resolveZoneId } from '../model/zone-id.js';
import { endOf, keepClues, type Reader, type Reading } from './state.js';
import { zoneIdAt, type ZoneMatch } from './zone-id.js';

interface NameMatch extends ZoneMatch {
  readonly daylight?: boolean;
}

/**
 * Reads `z` or `v`: a zone's name in the pattern's width, an offset, or an id, whichever is longest. Of zones that
 * share a name, the element's preferred ones win, then the formatter's, then CLDR's for the locale's region, as in Java.
 */
export function bindZoneTextReader(element: ZoneNameElement, source: Source): Reader {
  const { tag, data } = source;
  const ofRegion = referenceZonesOf(regionOf(tag));
  return (reading) => {
    const { ownZone, isCaseSensitive } = reading;
    const preferred = [...(element.preferred ?? []), ...(ownZone ? [ownZone] : []), ...ofRegion];
    const search = { tag, data, preferred, widths: [element.width], exact: isCaseSensitive };
    const id = zoneIdAt(reading);
    const name = localizedOffsetAt(reading, source) ?? nameAt(reading, search, element.generic, id);
    if (name && !idWins(id, name, reading)) {
      return keepClues(reading, { zone: name.zone, daylight: name.daylight ?? false }, name.end);
    }
    return id !== undefined && keepClues(reading, { zone: id.zone }, id.end);
  };
}

/** `CET` is both a name and an id, and Java takes it for the name. `UTC`, `GMT` and offsets stay ids. */
function idWins(id: ZoneMatch | undefined, name: NameMatch, { text, index }: Reading): boolean {
  if (!id) return false;
  return id.end === name.end ? /^(GMT|UT|[Z+-])/i.test(text.slice(index, id.end)) : id.end > name.end;
}

function nameAt(
  reading: Reading,
  search: ZoneSearch,
  generic: boolean,
  id: ZoneMatch | undefined,
): NameMatch | undefined {
  const { text, index } = reading;
  const isOffset = /^[+-]|[+-]\d\d:/.test(text.slice(index, id?.end ?? index + 1));
  if (isOffset) return undefined;
  const find = (more: Partial<ZoneSearch>): NameMatch | undefined => {
    const cursor: Cursor = { text, index, mode: 'exact' };
    const named = readZoneName(cursor, { ...search, ...more });
    return named && { zone: named.zone, end: cursor.index, daylight: named.kind === 'daylight' };
  };
  if (generic) return find({ generic, everyZone: true }) ?? gmtWordAt(reading, search);
  // z writes the generic name too, for a value that has no time.
  return find({}) ?? (id ? undefined : find({ generic: true })) ?? gmtWordAt(reading, search);
}

/** What is written for a zone without a name, such as `UTC−03:00` in French. */
function localizedOffsetAt({ text, index, isLoose }: Reading, { tag, data }: Source): NameMatch | undefined {
  const cursor: Cursor = { text, index, mode: 'loose' };
  const offset = readLocalizedGmt(cursor, tag, data);
  if (offset === undefined || Math.abs(offset) > OFFSET_SECONDS.max * 1000) return undefined;
  // A snapshot's names may have ASCII digits where the locale has others, so only the rest must be as we write it.
  const outline = (written: string): string => written.replace(/\p{N}/gu, '0');
  const isExact = outline(text.slice(index, cursor.index)) === outline(localizedGmt(tag, offset, data));
  return isExact || isLoose ? { zone: resolveZoneId(`GMT${offsetText(offset)}`), end: cursor.index } : undefined;
}

/** What is written for a zone without a name while its offset is zero. */
function gmtWordAt(reading: Reading, { tag, data }: Source): NameMatch | undefined {
  const { zero } = readZones(tag, data);
  const end = zero ? endOf(reading, zero) : -1;
  return end < 0 ? undefined : { zone: resolveZoneId('GMT'), end };
}

/** Without those that are newer than the host's tz database. */
function referenceZonesOf(region: string): Zone[] {
  const entry = REFERENCE_ZONES.split(',').find((each) => each.startsWith(`${region} `));
  const [, ...ids] = entry?.split(' ') ?? [];
  return ids.flatMap((id) => findZone(id) ?? []);
}
