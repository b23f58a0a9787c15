import { DAYLIGHT_NAME } from '../zone/daylight.js';
import { zoneFormat } from '../zone/zone.js';

let distinct: string[] | undefined;

/**
 * The ids of the host's zones, less each that has the latest English names of an earlier one. Intl names a group of
 * zones at once, so those have the same names in every locale.
 */
export function distinctZoneIds(): string[] {
  const seen = new Set<string>();
  return (distinct ??= Intl.supportedValuesOf('timeZone').filter((id) => {
    const format = zoneFormat(id, 'long');
    const names: string[] = [];
    // Back from January 2031 by half years, in whole minutes, until both a standard and a daylight name are found.
    for (let millis = 1.926e12; millis > 0 && !(names[0] && names[1]); millis -= 1.57785e10) {
      const name = format.format(millis);
      names[+DAYLIGHT_NAME.test(name)] ??= name;
    }
    return seen.size < seen.add(names.join()).size;
  }));
}
