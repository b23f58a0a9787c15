import type { LocaleData } from '@x/locale';
import type { Zone } from '../../arithmetic/zones/zone.js';
import type { TextWidth } from '../../locale-data/dates/dates.js';
import type { ChronologyRules } from './chronology.js';
import type { DateTimeField } from './fields.js';
import type { OffsetLayout } from './offset-text.js';
import type { SignStyle } from './styles.js';

export type NameWidth = 'long' | 'short' | 'narrow';

/** The digits of Java's `long`, and so the most that a number may have. */
export const LONG_DIGITS = 19;

export interface NumberElement {
  readonly kind: 'number';
  readonly field: DateTimeField;
  /** Digits. */
  readonly min: number;
  readonly max: number;
  readonly sign: SignStyle;
  /** Makes it a reduced number: `min` digits stand for a value from this one on, or from the field's on this day. */
  readonly base?: number | { readonly epochDay: number };
}

/** How far through its range a field is: 15 seconds are `.25`. */
export interface FractionElement {
  readonly kind: 'fraction';
  readonly field: DateTimeField;
  /** Digits. */
  readonly min: number;
  readonly max: number;
  readonly hasPoint: boolean;
}

/** A value that has no name shows as a number. */
export interface NameElement {
  readonly kind: 'name';
  readonly field: DateTimeField;
  readonly width: NameWidth;
  readonly standalone: boolean;
  /** By value: names that hold in every locale. */
  readonly names?: ReadonlyMap<number, string>;
}

export interface ZoneNameElement {
  readonly kind: 'zoneName';
  readonly width: TextWidth;
  readonly generic: boolean;
  /** The zones that win when several share a name. */
  readonly preferred?: readonly Zone[];
}

export interface InstantElement {
  readonly kind: 'instant';
  /** The digits of the second's fraction: so many, as many as it takes, or three, six or nine. */
  readonly digits: number | 'needed' | 'thousands';
}

/** Shows one thing. */
export type Leaf =
  | NumberElement
  | FractionElement
  | NameElement
  | ZoneNameElement
  | InstantElement
  | { readonly kind: 'offset'; readonly layout: OffsetLayout }
  | { readonly kind: 'dayPeriod'; readonly width: NameWidth }
  | { readonly kind: 'gmtOffset'; readonly long: boolean }
  | { readonly kind: 'zoneId'; readonly shows: 'zone' | 'region' | 'zoneOrOffset' }
  | { readonly kind: 'chronology'; readonly textOf: (chronology: ChronologyRules, tag: string) => string };

/** Shows nothing, and changes how the text after it is read, past the end of its own section too. */
export type Directive =
  | { readonly kind: 'case'; readonly isSensitive: boolean }
  | { readonly kind: 'leniency'; readonly isLenient: boolean }
  | { readonly kind: 'default'; readonly field: DateTimeField; readonly value: number };

export interface Section {
  readonly kind: 'section';
  readonly isOptional: boolean;
  readonly layout: Layout;
}

/** Fills `width` on the left of an element. */
export interface Padding {
  readonly kind: 'pad';
  readonly width: number;
  readonly char: string;
  readonly element: Element;
}

/** Where a locale's names and patterns come from. */
export interface Source {
  readonly tag: string;
  /** Records that win over registered and host data. */
  readonly data?: LocaleData | undefined;
}

/** A layout that the locale's data gives. */
export interface Localized {
  readonly kind: 'localized';
  readonly layoutOf: (source: Source, chronology: ChronologyRules) => Layout;
}

export interface Literal {
  readonly kind: 'literal';
  readonly text: string;
}

export type Element = Literal | Leaf | Directive | Section | Padding | Localized;
export type Layout = readonly Element[];

export function literal(text: string): Literal {
  return { kind: 'literal', text };
}

export function digits(
  field: DateTimeField,
  min: number,
  max: number = min,
  sign: SignStyle = 'NOT_NEGATIVE',
): NumberElement {
  return { kind: 'number', field, min, max, sign };
}

/** As many digits as it takes, and a minus where it needs one. */
export function plainNumber(field: DateTimeField): NumberElement {
  return digits(field, 1, LONG_DIGITS, 'NORMAL');
}

export function optional(...layout: Layout): Section {
  return { kind: 'section', isOptional: true, layout };
}

/** What a leaf shows, for parts and messages. */
export function subjectOf(leaf: Leaf): string {
  return leaf.kind === 'number' || leaf.kind === 'name' ? leaf.field.name : leaf.kind;
}
