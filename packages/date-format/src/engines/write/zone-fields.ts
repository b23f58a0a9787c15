import { isDaylight } from '../../arithmetic/zones/daylight.js';
import type { Zone } from '../../arithmetic/zones/zone.js';
import type { TextWidth } from '../../locale-data/dates/dates.js';
import { offsetText } from '../../locale-data/zones/offset-text.js';
import type { ZoneNameKind } from '../../locale-data/zones/zones.js';
import { widthOf } from '../../patterns/model.js';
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
