import { ERA, ZONE_OFFSET } from '../../arithmetic/fields/fields.js';
import { calendarFieldOf } from '../../patterns/calendar-field.js';
import { faultOf } from './faults.js';
import { type Entry, type Fault, isFault } from './model.js';
import type { TypedText } from './text.js';
import { withWholeYear, type YearSettings } from './years.js';

/** All that a parser knows beside its pattern. */
export interface Settings extends YearSettings {
  /** Calendar's fields that the pattern lacks, from the reference date. */
  readonly reference: ReadonlyMap<number, number>;
  /** Whether the pattern has any of some letters. */
  readonly has: (letters: string) => boolean;
  /** In epoch milliseconds, included. */
  readonly max: number;
}

/** One entry for each of Calendar's fields that the text has, in the order of the text. Years are whole. */
export type Draft = ReadonlyMap<number, Entry>;

export function draftOf(entries: readonly Entry[], text: TypedText, settings: Settings): Draft | Fault {
  const era = entries.find(({ field }) => calendarFieldOf(field.letter) === ERA);
  const draft = new Map<number, Entry>();
  for (const typed of entries) {
    const whole = typed.yearDigits === undefined ? typed : withWholeYear(typed, era, text, settings);
    if (isFault(whole)) return whole;
    const field = calendarFieldOf(typed.field.letter);
    const earlier = draft.get(field);
    const entry = earlier ? agreed(earlier, whole) : whole;
    if (entry.values.length === 0) return faultOf('NO_SUCH_DATE', typed, 'does not fit this date', text);
    if (earlier) draft.delete(field);
    draft.set(field, entry);
  }
  return draft;
}

/** A field that the pattern has twice must say the same both times. */
function agreed(earlier: Entry, later: Entry): Entry {
  // An offset is more exact than a zone's name.
  if (calendarFieldOf(later.field.letter) === ZONE_OFFSET) return later.named && !earlier.named ? earlier : later;
  if (earlier.yearDigits === later.yearDigits || (earlier.yearDigits !== 2 && later.yearDigits !== 2)) {
    return { ...later, values: later.values.filter((value) => earlier.values.includes(value)) };
  }
  const [short, whole] = earlier.yearDigits === 2 ? [earlier, later] : [later, earlier];
  return { ...whole, values: whole.values.filter((year) => short.values.some((other) => (year - other) % 100 === 0)) };
}
