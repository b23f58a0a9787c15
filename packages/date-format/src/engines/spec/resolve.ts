import type { LocaleData } from '@x/locale';
import type { CalendarSystem } from '../../arithmetic/calendars/system.js';
import type { CalendarRules, CalendarType } from '../../arithmetic/fields/rules.js';
import { findZone } from '../../arithmetic/zones/zone.js';
import type { TextWidth } from '../../locale-data/dates/dates.js';
import { digitsOf } from '../../locale-data/dates/read-dates.js';
import { readZones, zoneName } from '../../locale-data/zones/names.js';
import { dependsOnCalendar, isNamed, type PatternField, widthOf } from '../../patterns/model.js';
import { type PatternOptions, type ResolvedOptions, resolveOptions } from '../../patterns/options.js';
import { parseDatePattern } from '../../patterns/parse.js';
import { resolveSystemOptions } from '../../patterns/system-options.js';
import { isCalendarField } from '../write/calendar-fields.js';
import { systemVocabulary } from '../write/system-vocabulary.js';
import { localeVocabulary } from '../write/vocabulary.js';
import { ASCII_DIGITS, type Words } from '../write/words.js';
import type { CalendarSpec, DateSpec, SpecNames, ZoneGroup, ZonesSpec } from './model.js';

/** At build time: all that `bindDateFormat` needs to write what `createJavaDateFormatter` writes, in any zone. */
export function resolveDateFormat(options: Omit<PatternOptions, 'timeZone'>, type?: CalendarType): DateSpec {
  const resolved = resolveOptions(options, type);
  const { tag, rules } = resolved;
  const words = localeVocabulary(tag, rules.type, options.data);
  const spec = specOf(resolved, words, options.data);
  // The Japanese calendar has other days before 1582 too, whatever the pattern shows.
  const needsCalendar = rules.type === 'japanese' || spec.fields.some(({ letter }) => isCalendarField(letter, words));
  return needsCalendar ? { ...spec, calendar: calendarOf(rules, words) } : spec;
}

/** As `resolveDateFormat`, for `formatterInSystem`. */
export function resolveSystemFormat(system: CalendarSystem, options: Omit<PatternOptions, 'timeZone'>): DateSpec {
  const resolved = resolveSystemOptions(system, options);
  const { firstDay, minimalDays } = resolved.rules;
  const words = systemVocabulary(system, resolved, options.data);
  const { firstYear, narrowEras } = words;
  const spec = specOf(resolved, words, options.data);
  const ownNames = system.yearsAhead === undefined ? spec.fields.filter(dependsOnCalendar).filter(isNamed) : [];
  const gregorian = localeVocabulary(resolved.tag, 'gregory', options.data);
  return {
    ...spec,
    system: {
      id: system.id,
      firstDay,
      minimalDays,
      ...(firstYear && { firstYear }),
      ...(narrowEras && { narrowEras }),
      ...(ownNames.length > 0 && { gregorianNames: namesOf(ownNames, gregorian, spec.fields.length === 1) }),
    },
  };
}

function specOf({ tag, pattern }: ResolvedOptions, words: Words, data?: LocaleData): DateSpec {
  const { fields, tail } = parseDatePattern(pattern);
  const digits = digitsOf(tag, data);
  return {
    fields,
    tail,
    ...(digits !== ASCII_DIGITS && { digits }),
    ...(fields.some(isNamed) && { names: namesOf(fields, words, fields.length === 1) }),
    ...(fields.some(({ letter }) => 'zZX'.includes(letter)) && { zones: zonesOf(fields, tag, data) }),
  };
}

function namesOf(fields: readonly PatternField[], words: Words, alone: boolean): SpecNames {
  const names: Record<string, Partial<Record<TextWidth, readonly string[]>>> = {};
  for (const field of fields.filter(isNamed)) {
    const width = widthOf(field);
    names[field.letter] = { ...names[field.letter], [width]: words.names(field.letter, width, alone) };
  }
  return names;
}

function calendarOf({ type, firstDay, minimalDays }: CalendarRules, { firstYear }: Words): CalendarSpec {
  return { type, firstDay, minimalDays, ...(type === 'japanese' && firstYear && { firstYear }) };
}

function zonesOf(fields: readonly PatternField[], tag: string, data?: LocaleData): ZonesSpec {
  const widths = [...new Set(fields.filter(({ letter }) => letter === 'z').map(widthOf))];
  if (widths.length === 0) return {};
  const { offsets, zero } = readZones(tag, data);
  return {
    gmt: { offsets, ...(zero && { zero }) },
    ...Object.fromEntries(widths.map((width) => [width, zoneGroups(width, tag, data)])),
  };
}

/** The zone is chosen at run time, so this names every one that the record or the host knows. */
function zoneGroups(width: TextWidth, tag: string, data?: LocaleData): ZoneGroup[] {
  const known = ['UTC', 'GMT', ...Intl.supportedValuesOf('timeZone'), ...(readZones(tag, data).ids ?? [])];
  const idsByNames = new Map<string, string[]>();
  for (const id of [...new Set(known)].sort()) {
    const zone = findZone(id);
    if (!zone) continue;
    const [standard, daylight] = (['standard', 'daylight'] as const).map((kind) =>
      zoneName(tag, zone, width, kind, data),
    );
    const hostName =
      zone.hostId && zone.hostId !== id && zoneName(tag, findZone(zone.hostId)!, width, 'standard', data);
    // An id without names is listed only to keep it from taking those of the zone that the host links it to.
    if (!standard && !daylight && !hostName) continue;
    const names = JSON.stringify({ standard, daylight });
    idsByNames.set(names, [...(idsByNames.get(names) ?? []), id]);
  }
  return [...idsByNames].map(([names, ids]) => ({ ...(JSON.parse(names) as object), ids: ids.join(' ') }));
}
