import { wallOffset } from '../zone/wall-time.js';
import type { Zone } from '../zone/zone.js';
import { fieldReader, ISO_RULES } from './fields.js';
import type { Field } from './model.js';
import { type ParsedDateTime, toParsed } from './parsed.js';
import { checkAgrees, checkRange, Pool, Unresolvable } from './pool.js';
import { MAX_OFFSET } from './read-zone.js';
import type { Found } from './reading.js';
import type { ResolverStyle } from './styles.js';
import { resolveDate } from './resolve-date.js';
import { resolveTime } from './resolve-time.js';
import { dateView, type View, wallMillis } from './value.js';
import { weekRulesOf } from './words.js';

/** Their ranges are checked even when there is no hour to make a time with. */
const TIME_OF_DAY: readonly Field[] = ['hourOfAmPm', 'minute', 'second', 'nanoOfSecond'];

/** Combines and checks what was read. `override` is the formatter's zone. */
export function resolveFound(found: Found, style: ResolverStyle, tag: string, override?: Zone): ParsedDateTime {
  const { fields } = found;
  let offset = fields.get('offset');
  fields.delete('offset');
  const pool = new Pool(fields, style);
  let epochDay = resolveDate(pool, () => weekRulesOf(tag));
  const [nanoOfDay, excessDays = 0] = resolveTime(pool, found.period) ?? [];
  if (!pool.lenient && !pool.has('hour')) {
    for (const field of TIME_OF_DAY) checkRange(field, fields.get(field) ?? 0);
  }
  crossCheck(fields as Map<Field, number>, viewOf(epochDay, nanoOfDay), tag);
  if (epochDay !== undefined) epochDay += excessDays;

  const view = viewOf(epochDay, nanoOfDay);
  if (view.year !== undefined) checkRange('year', view.year);
  let zone = found.zone ?? override;
  if (epochDay !== undefined && nanoOfDay !== undefined) {
    const wall = wallMillis(epochDay, nanoOfDay);
    if (offset === undefined) offset = zone && namedOffset(zone, wall, found.daylight);
    else if (Math.abs(offset) > MAX_OFFSET)
      throw new Unresolvable('INVALID_FIELD', 'Expected an offset within 18 hours');
    // As in Java, the offset decides the instant.
    else if (zone?.offsetAt(wall - offset) !== offset) zone = undefined;
  }
  return toParsed(
    { ...view, zone, ...(offset !== undefined && { offset }) },
    fields,
    epochDay === undefined ? excessDays : 0,
  );
}

function viewOf(epochDay: number | undefined, nanoOfDay: number | undefined): View {
  return {
    ...(epochDay !== undefined && dateView(epochDay)),
    ...(nanoOfDay !== undefined && { nanoOfDay, nanoOfSecond: nanoOfDay % 1e9 }),
  };
}

/** Takes out the fields that the date and time imply, which must agree with them. */
function crossCheck(fields: Map<Field, number>, view: View, tag: string): void {
  for (const [field, value] of fields) {
    const implied = fieldReader(field)(view, field.startsWith('local') ? weekRulesOf(tag) : ISO_RULES);
    if (implied === undefined) continue;
    checkAgrees(field, value, implied);
    fields.delete(field);
  }
}

/** In an overlap, the offset that the zone's name stood for: `PST` is the later of the two. */
function namedOffset(zone: Zone, wall: number, daylight: boolean | undefined): number | undefined {
  const later = wallOffset(zone.offsetAt, wall, true);
  return daylight === false && later !== wallOffset(zone.offsetAt, wall, false) ? later : undefined;
}
