import { outOfRange } from '@x/base';
import type { CodedError, Sink } from '@x/format';
import { writeField, writeString } from '@x/format/internal';
import type { CalendarRules } from '../calendar/rules.js';
import { isCustomZone, zoneText } from '../zone-names/names.js';
import { isDaylight } from '../zone/daylight.js';
import { wallOffset } from '../zone/wall-time.js';
import { rawOffset, resolveZone, type Zone } from '../zone/zone.js';
import { fieldReader, ISO_RULES } from './fields.js';
import { type Field, isSection, type Leaf, type NumberElement, type Section, subjectOf } from './model.js';
import { instantLayout, ISO_OFFSET } from './standards.js';
import { instantView, type View, wallMillis } from './value.js';
import { firstValueOf, gmtWordOf, namesFor, periodHolds, periodsFor, weekRulesOf } from './words.js';
import { isOffset, writeOffset } from './zone-id.js';

export type ViewWriter = (view: View, sink: Sink) => void;

/** `undefined` when the value lacks what the leaf shows. */
type LeafText = (view: View) => string | undefined;

/** Intl's part names, or those of SimpleDateFormat, where they differ from the field's. */
const PART_TYPES: Readonly<Partial<Record<Field | Leaf['kind'], string>>> = {
  yearOfEra: 'year',
  dayOfWeek: 'weekday',
  localDayOfWeek: 'weekday',
  yearOfWeek: 'weekYear',
  localYearOfWeek: 'weekYear',
  localWeekOfYear: 'weekOfYear',
  localWeekOfMonth: 'weekOfMonth',
  amPm: 'dayPeriod',
  clockHour: 'hour',
  hourOfAmPm: 'hour',
  clockHourOfAmPm: 'hour',
  fraction: 'fractionalSecond',
  offset: 'timeZoneName',
  gmtOffset: 'timeZoneName',
  zoneId: 'timeZoneName',
  zoneName: 'timeZoneName',
};

/** An `optional` section is left out when the value lacks one of its own fields; otherwise that is an error. */
export function bindWriter(section: Section, tag: string, optional = false): ViewWriter {
  const texts: LeafText[] = [];
  const steps = section.map((element): ViewWriter => {
    if (typeof element === 'string') return (_view, sink) => sink.text(element);
    if (isSection(element)) return bindWriter(element, tag, true);
    const textOf = bindLeaf(element, tag);
    const subject = subjectOf(element);
    const type = PART_TYPES[subject] ?? subject;
    const { pad } = element;
    texts.push(textOf);
    return (view, sink) => {
      const text = textOf(view);
      if (text === undefined) throw lacks(subject, view);
      if (pad) {
        if (text.length > pad) throw outOfRange(subject, `at most ${pad} wide, for its pad`, text, 'FIELD_TOO_WIDE');
        sink.text(' '.repeat(pad - text.length));
      }
      writeField(sink, type, text);
    };
  });
  return (view, sink) => {
    if (optional && texts.some((textOf) => textOf(view) === undefined)) return;
    for (const step of steps) step(view, sink);
  };
}

export function missingField(message: string): CodedError<RangeError> {
  return Object.assign(new RangeError(message), { code: 'MISSING_FIELD' });
}

function lacks(subject: string, view: View): RangeError {
  const hint = view.millis === undefined || view.zone ? '' : '; give the formatter a zone with withZone';
  return missingField(`The pattern shows ${subject}, which the value lacks${hint}`);
}

function bindLeaf(leaf: Leaf, tag: string): LeafText {
  switch (leaf.kind) {
    case 'number':
      return bindField(leaf.field, tag, (value) => numberText(value, leaf));
    case 'name': {
      const [names, first] = [namesFor(leaf, tag), firstValueOf(leaf)];
      return bindField(leaf.field, tag, (value) => names[value - first]!);
    }
    case 'fraction':
      return bindField('nanoOfSecond', tag, (nanos) =>
        leaf.count ? nineDigits(nanos).slice(0, leaf.count) : `.${nineDigits(nanos)}`.replace(/\.?0*$/, ''),
      );
    case 'dayPeriod': {
      const periods = periodsFor(tag);
      return bindField('nanoOfDay', tag, (nanos) => {
        return periods.find((period) => periodHolds(period, Math.floor(nanos / 60e9)))![leaf.width];
      });
    }
    case 'offset':
      return ({ offset }) => (offset === undefined ? offset : writeOffset(offset, leaf));
    case 'gmtOffset': {
      const gmt = gmtWordOf(tag);
      const shorten = (text: string): string => (leaf.long ? text : text.replace(/(?<=^.)0|(?<=^...):00$/g, ''));
      return ({ offset }) =>
        offset === undefined ? offset : gmt + (offset ? shorten(writeOffset(offset, ISO_OFFSET)) : '');
    }
    case 'zoneId':
      return ({ zone }) => (leaf.regionOnly && zone && isOffset(zone) ? undefined : zone?.id);
    case 'zoneName':
      return (view) => view.zone && zoneNameText(view, view.zone, leaf, tag);
    case 'instant':
      return bindInstant(tag);
  }
}

function bindField(field: Field, tag: string, write: (value: number) => string): LeafText {
  const read = fieldReader(field);
  // Only the localized week fields need the locale's data.
  const rules: CalendarRules = field.startsWith('local') ? weekRulesOf(tag) : ISO_RULES;
  return (view) => {
    const value = read(view, rules);
    return value === undefined ? value : write(value);
  };
}

function numberText(value: number, { field, min, max, sign, reduced }: NumberElement): string {
  if (reduced) value = Math.abs(value) % 100;
  const text = `${Math.abs(value)}`;
  if (text.length > max || (value < 0 && sign === 'never')) {
    throw outOfRange(field, `from 0 to ${'9'.repeat(max)} to fit this format`, value, 'FIELD_TOO_WIDE');
  }
  return (value < 0 ? '-' : sign === 'wide' && text.length > min ? '+' : '') + text.padStart(min, '0');
}

function nineDigits(nanos: number): string {
  return `${nanos}`.padStart(9, '0');
}

function zoneNameText(view: View, zone: Zone, { width, generic }: Leaf & { kind: 'zoneName' }, tag: string): string {
  if (isCustomZone(zone) || zone.id === 'Z' || zone.id === 'UT') return zone.id;
  let { millis } = view;
  if (millis === undefined && view.date && view.nanoOfDay !== undefined) {
    const wall = wallMillis(view.date.epochDay, view.nanoOfDay);
    millis = wall - wallOffset(zone.offsetAt, wall, false);
  }
  const kind = generic || millis === undefined ? 'generic' : isDaylight(zone, millis) ? 'daylight' : 'standard';
  return zoneText(tag, zone, width, kind, millis === undefined ? rawOffset(zone) : zone.offsetAt(millis));
}

/** UTC, with a fraction of three, six or nine digits where there is one. */
function bindInstant(tag: string): LeafText {
  const write = bindWriter(instantLayout(), tag);
  return ({ millis, nanoOfSecond }) => {
    if (millis === undefined) return millis;
    const fraction = `.${nineDigits(nanoOfSecond!)}`.replace(/\.0{9}$|(000){1,2}$/, '');
    return `${writeString(write, instantView(millis, 0, resolveZone('UTC')))}${fraction}Z`;
  };
}
