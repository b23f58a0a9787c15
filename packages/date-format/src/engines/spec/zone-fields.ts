import { gmtText, isCustomZone, offsetText } from '../../locale-data/zones/offset-text.js';
import { ASCII_DIGITS, type Words } from '../write/words.js';
import type { FieldBinder } from '../write/writer.js';
import { zoneFields } from '../write/zone-fields.js';
import type { DateSpec, ZoneGroup } from './model.js';

/** `zoneFields` on the names that a spec holds. */
export function specZoneFields(_words: Words, { zones = {}, digits = ASCII_DIGITS }: DateSpec): FieldBinder {
  const groups = { short: byId(zones.short), long: byId(zones.long) };
  return zoneFields((zone, width, kind, offset) => {
    if (isCustomZone(zone)) return `GMT${offsetText(offset)}`;
    const group = groups[width].get(zone.id) ?? groups[width].get(zone.hostId ?? 'UTC');
    return (kind === 'daylight' ? group?.daylight : group?.standard) ?? gmtText(zones.gmt!, digits, offset);
  });
}

function byId(groups: readonly ZoneGroup[] = []): Map<string, ZoneGroup> {
  return new Map(groups.flatMap((group) => group.ids.split(' ').map((id) => [id, group])));
}
