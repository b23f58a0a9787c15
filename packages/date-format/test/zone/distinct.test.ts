import { expect, test } from 'vitest';
import { distinctZoneIds } from '../../src/zone-names/distinct.js';
import { zoneSpellings } from '../../src/zone-names/find.js';
import { zoneName } from '../../src/zone-names/names.js';
import { resolveZone } from '../../src/zone/zone.js';

test.each(['en-GB', 'pt-BR'])('in %s, the distinct zones hold the first zone of every name', (tag) => {
  const firstZones = (ids: string[]) => {
    const spellings = ids
      .map((id) => resolveZone(id))
      .flatMap((zone) => zoneSpellings(zone, (width, kind) => zoneName(tag, zone, width, kind)));
    return new Map(spellings.reverse().map(([name, { zone, kind }]) => [name, `${zone.id} ${kind}`]));
  };
  const all = Intl.supportedValuesOf('timeZone');
  expect(distinctZoneIds().length).toBeLessThan(all.length / 2);
  expect(firstZones(distinctZoneIds())).toEqual(firstZones(all));
});
