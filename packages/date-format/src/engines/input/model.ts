import type { DayPeriod } from '../../locale-data/dates/dates.js';
import { partTypeOf, type PatternField } from '../../patterns/model.js';
import type { NamedZone } from '../read/zone-names/find.js';
import type { TypedText } from './text.js';

// All indexes are those of the folded text.

/** What the text says of one field. */
export interface Entry {
  readonly field: PatternField;
  readonly begin: number;
  readonly end: number;
  /** What it may stand for, as Calendar counts. There are several where names are alike, and none for a 13th month. */
  readonly values: readonly number[];
  /** How many digits a year was typed with. */
  readonly yearDigits?: number;
  /** For AM or PM that was typed as a part of the day: the time must lie in one of these. */
  readonly periods?: readonly DayPeriod[];
  /** For a zone that was typed by its name. */
  readonly named?: NamedZone;
}

/** Why a text is refused. */
export interface Fault {
  readonly code: string;
  readonly reason: string;
  readonly index: number;
}

/** Reads one field, or several numbers that run together. Neither function is given an index at a space. */
export interface Step {
  readonly read: (text: TypedText, index: number) => readonly Entry[] | Fault;
  /** Each way in which more typing could go on with the rest of the text, and what the entries could then be. */
  readonly complete: (text: TypedText, index: number) => (readonly Entry[])[];
}

export function isFault(result: unknown): result is Fault {
  return typeof result === 'object' && result !== null && 'code' in result;
}

/** `dayOfYear` reads "day of year". */
export function nameOf({ letter }: PatternField): string {
  return partTypeOf(letter).replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
}
