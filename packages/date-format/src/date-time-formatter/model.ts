import type { NameWidth } from '../data/from-intl.js';

/** The fields of java.time that a pattern can show, by Temporal's names where it has them. */
export type Field =
  | 'era'
  | 'yearOfEra'
  | 'year'
  | 'quarter'
  | 'month'
  | 'day'
  | 'dayOfYear'
  | 'dayOfWeek'
  | 'weekdayInMonth'
  | 'modifiedJulianDay'
  | 'yearOfWeek'
  | 'weekOfYear'
  | 'localYearOfWeek'
  | 'localWeekOfYear'
  | 'localWeekOfMonth'
  | 'localDayOfWeek'
  | 'amPm'
  | 'hour'
  | 'clockHour'
  | 'hourOfAmPm'
  | 'clockHourOfAmPm'
  | 'minute'
  | 'second'
  | 'nanoOfSecond'
  | 'milliOfDay'
  | 'nanoOfDay';

export interface NumberElement {
  readonly kind: 'number';
  readonly field: Field;
  /** Digits. */
  readonly min: number;
  readonly max: number;
  /** `wide` writes a plus when there are more than `min` digits, as in `+12345`. */
  readonly sign: 'never' | 'minus' | 'wide';
  /** The last two digits of a year, read as 2000 to 2099. */
  readonly reduced?: boolean;
  /** Reads any number of digits, and any sign. */
  readonly lenient?: boolean;
}

export interface FractionElement {
  readonly kind: 'fraction';
  /** Without a count: a point and as many digits as it takes, or nothing for zero. */
  readonly count?: number;
}

export interface NameElement {
  readonly kind: 'name';
  readonly field: 'era' | 'quarter' | 'month' | 'dayOfWeek' | 'amPm';
  readonly width: NameWidth;
  readonly standalone?: boolean;
  /** Names that hold in every locale. */
  readonly names?: readonly string[];
}

export interface OffsetElement {
  readonly kind: 'offset';
  /** The finest unit shown. Minutes are always there, except with `hour`, which adds them unless they are zero. */
  readonly unit: 'hour' | 'minute' | 'second';
  readonly separator: '' | ':';
  /** Stands for the offset zero. */
  readonly zero: string;
  /** Reads hours alone, and seconds, whatever the `unit`. */
  readonly lenient?: boolean;
}

/** Shows one thing, padded on the left with spaces to `pad` units. */
export type Leaf = { readonly pad?: number } & (
  | NumberElement
  | FractionElement
  | NameElement
  | OffsetElement
  | { readonly kind: 'dayPeriod'; readonly width: NameWidth }
  | { readonly kind: 'gmtOffset'; readonly long: boolean }
  | { readonly kind: 'zoneId'; readonly regionOnly?: boolean }
  | { readonly kind: 'zoneName'; readonly width: 'short' | 'long'; readonly generic: boolean }
  | { readonly kind: 'instant' }
);

/** A string is literal text, and a list an optional section. */
export type Element = string | Leaf | Section;
export type Section = readonly Element[];

export function isSection(element: Element): element is Section {
  return Array.isArray(element);
}

/** What a leaf shows, for parts and messages. */
export function subjectOf(leaf: Leaf): Field | Leaf['kind'] {
  return 'field' in leaf ? leaf.field : leaf.kind;
}
