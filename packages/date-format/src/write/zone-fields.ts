import type { ZoneNameKind } from '../data/zones.js';
import { type TextWidth, widthOf } from '../pattern/model.js';
import { offsetText } from '../zone-names/offset-text.js';
import { isDaylight } from '../zone/daylight.js';
import type { Zone } from '../zone/zone.js';
import type { FieldBinder } from './writer.js';

/** What `z` and `zzzz` write: the zone's name, or else its `offset`. */
export type ZoneText = (zone: Zone, width: TextWidth, kind: ZoneNameKind, offset: number) => string;

/** Nine hours, as `X`, `XX` and `XXX` lay them out. */
const ISO_LAYOUTS = ['09', '0900', '09:00'];

/** The zone's name and its offset. */
export function zoneFields(zoneText: ZoneText): FieldBinder {
  return (field) => {
    const { lead } = field;
    const width = widthOf(field);
    switch (field.letter) {
      case 'z':
        return ({ zone, millis, offset }) =>
          lead + zoneText(zone, width, isDaylight(zone, millis) ? 'daylight' : 'standard', offset);
      case 'Z':
        return ({ offset }) => lead + offsetText(offset, '0900');
      case 'X':
        return ({ offset }) => lead + (offset === 0 ? 'Z' : offsetText(offset, ISO_LAYOUTS[field.count - 1]));
      default:
        return undefined;
    }
  };
}
