// The elements that a builder's arguments ask for, once they are checked.
import { checkBoolean, checkConstant, checkInteger, checkList, checkString, checkType, checkValue } from '@x/base';
import type { DateValue } from '../../arithmetic/moment.js';
import type { TimeZoneLike } from '../../arithmetic/zones/zone.js';
import { evenFieldOf, fieldOf, type TemporalField } from '../model/chrono-field.js';
import {
  digits,
  type Directive,
  type FractionElement,
  LONG_DIGITS,
  type NameElement,
  type NameWidth,
  type NumberElement,
  plainNumber,
  type ZoneNameElement,
} from '../model/elements.js';
import { FormatStyle, SignStyle, TextStyle } from '../model/styles.js';
import { viewOf } from '../model/value.js';
import { resolveZoneId } from '../model/zone-id.js';

/** Names by the values of a field: a `Map`, or an object such as `{ 1: 'I', 2: 'II' }`. */
export type TextLookup = ReadonlyMap<number | bigint, string> | Readonly<Record<number, string>>;

/** The digits of Java's `int`, and so the most that a reduced number may have. */
const INT_DIGITS = 10;

export function defaultElement(field: TemporalField, given: number | bigint): Directive {
  const value = typeof given === 'bigint' ? Number(given) : given;
  checkInteger('value', value, Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER);
  return { kind: 'default', field: fieldOf(field), value };
}

export function valueElement(field: TemporalField, min?: number, max?: number, sign?: SignStyle): NumberElement {
  if (max === undefined && sign === undefined) {
    if (min === undefined) return plainNumber(fieldOf(field));
    checkInteger('width', min, 1, LONG_DIGITS);
    return digits(fieldOf(field), min);
  }
  checkInteger('minWidth', min, 1, LONG_DIGITS);
  checkInteger('maxWidth', max, min, LONG_DIGITS);
  checkConstant('signStyle', sign, SignStyle);
  return digits(fieldOf(field), min, max, sign);
}

export function reducedElement(field: TemporalField, min: number, max: number, base: DateValue): NumberElement {
  checkInteger('width', min, 1, INT_DIGITS);
  checkInteger('maxWidth', max, min, INT_DIGITS);
  const element = digits(fieldOf(field), min, max);
  if (typeof base === 'number') {
    checkInteger('base', base, element.field.min, element.field.max);
    return { ...element, base };
  }
  const date = typeof base === 'object' && base !== null ? viewOf(base, undefined, 'base').date : undefined;
  checkType(date, 'base', 'a number or a date', base);
  return { ...element, base: { epochDay: date.epochDay } };
}

export function fractionElement(field: TemporalField, min: number, max: number, hasPoint: boolean): FractionElement {
  checkInteger('minWidth', min, 0, 9);
  checkInteger('maxWidth', max, Math.max(1, min), 9);
  checkBoolean('decimalPoint', hasPoint);
  return { kind: 'fraction', field: evenFieldOf(field), min, max, hasPoint };
}

export function nameElement(field: TemporalField, style: TextStyle | TextLookup): NameElement {
  if (typeof style === 'object' && style !== null) {
    return { kind: 'name', field: fieldOf(field), width: 'long', standalone: false, names: namesIn(style) };
  }
  const width = widthOf('textStyle', style);
  return { kind: 'name', field: fieldOf(field), width, standalone: style.endsWith('_STANDALONE') };
}

function namesIn(lookup: TextLookup): Map<number, string> {
  const entries: [unknown, unknown][] = lookup instanceof Map ? [...lookup] : Object.entries(lookup);
  checkValue(entries.length > 0, 'textLookup', 'a Map or an object with names in it', lookup);
  return new Map(
    entries.map(([key, name]) => {
      checkValue(/^-?\d+$/.test(String(key)), 'A key of textLookup', 'an integer', key);
      checkString('A name in textLookup', name);
      return [Number(key), name];
    }),
  );
}

export function widthOf(name: string, style: TextStyle): NameWidth {
  checkConstant(name, style, TextStyle);
  if (style.startsWith('FULL')) return 'long';
  return style.startsWith('SHORT') ? 'short' : 'narrow';
}

/** Zones have no narrow names: that style shows the short ones. */
export function zoneNameElement(style: TextStyle, generic: boolean, zones: Iterable<TimeZoneLike>): ZoneNameElement {
  const width = widthOf('textStyle', style) === 'long' ? 'long' : 'short';
  const preferred = checkList('preferredZones', zones).map((zone) => {
    checkType(zone !== undefined, 'preferredZones', 'a list of ids or TimeZones', zone);
    return resolveZoneId(zone);
  });
  return { kind: 'zoneName', width, generic, preferred };
}

/** The styles of a localized date, time or both, with `undefined` for Java's `null`. */
export function checkStyles(
  dateStyle: FormatStyle | null,
  timeStyle: FormatStyle | null,
): [date: FormatStyle | undefined, time: FormatStyle | undefined] {
  if (dateStyle !== null) checkConstant('dateStyle', dateStyle, FormatStyle);
  if (timeStyle !== null) checkConstant('timeStyle', timeStyle, FormatStyle);
  checkValue(dateStyle ?? timeStyle, 'One of dateStyle and timeStyle', 'a FormatStyle', null);
  return [dateStyle ?? undefined, timeStyle ?? undefined];
}
