import { readZoneTable } from '../../locale-data/src/cldr-zones.js';
import { readSupplement } from '../../locale-data/src/cldr.js';
import { group } from './group.js';
import { printModule } from './print.js';

/** `_type` is the zone that stands for the metazone `_other` in `_territory`. */
type MapZone = Readonly<Record<'_other' | '_type' | '_territory', string>>;

const COMMENTS = {
  REFERENCE_ZONES: 'A region, then the zones that their shared names stand for there.',
};

export function computeZoneTables(): Record<keyof typeof COMMENTS, string> {
  const { metazones, currentIds } = readZoneTable();
  const pairs = readSupplement<{ metazones: { mapZone: MapZone }[] }>('metaZones')
    .metazones.map(({ mapZone }) => mapZone)
    // A zone has today's names at every date, so Minsk must not stand for Moscow's on account of its former ones.
    .filter(({ _other, _type }) => metazones[_type] === _other)
    // The world's usual zones are in the rows of zone-rows.ts.
    .filter(({ _territory }) => _territory !== '001')
    .map(({ _territory, _type }) => [_territory, currentIds[_type] ?? _type] as const);
  const entries = [...group(pairs)].map(([region, ids]) => [region, ...ids].join(' '));
  return { REFERENCE_ZONES: entries.sort().join() };
}

/** The text of packages/date-format/src/locale-data/zones/reference.generated.ts. */
export function printZoneTables(): string {
  return printModule(computeZoneTables(), COMMENTS);
}
