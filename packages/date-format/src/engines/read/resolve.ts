import { HOUR_MS } from '../../arithmetic/days.js';
import { clearField, type FieldSet, setField } from '../../arithmetic/fields/field-set.js';
import { DST_OFFSET, ZONE_OFFSET } from '../../arithmetic/fields/fields.js';
import { type Refusal, resolveFields } from '../../arithmetic/fields/resolve.js';
import { daylightSaving, latestSaving } from '../../arithmetic/zones/daylight.js';
import type { TextReckoning } from './reckoning.js';
import type { NamedZone } from './zone-names/find.js';

/** The most that a strict calendar takes. */
const MAX_DST_OFFSET = 7_200_000;

/** The instant of fields that were read, in the zone that the text `named`, or else in the format's. */
export function resolveInZone(
  read: FieldSet,
  named: NamedZone | undefined,
  reckoning: TextReckoning,
  lenient: boolean,
): number | Refusal {
  const fields = reckoning.other?.toGregorian(read, lenient) ?? read;
  if ('field' in fields) return fields;
  if (!named) return resolveFields(fields, reckoning, lenient);
  const { zone, kind } = named;
  // On standard time, the last hour that a Date can hold would lie past its end.
  const assumed = kind === 'daylight' ? Math.min(latestSaving(zone), MAX_DST_OFFSET) : 0;
  if (kind !== 'generic') {
    clearField(fields, ZONE_OFFSET);
    setField(fields, DST_OFFSET, assumed);
  }
  const resolved = resolveFields(fields, { zone, rules: reckoning.rules }, lenient);
  if (kind !== 'daylight' || typeof resolved !== 'number') return resolved;
  // Java takes today's saving, which misreads its own text from a year when the zone saved more or less. In the last
  // hour of summer time, the same wall time on standard time lies after its end.
  const standard = resolved + assumed;
  return standard - (daylightSaving(zone, standard) || daylightSaving(zone, standard - HOUR_MS) || latestSaving(zone));
}
