import { excerpt } from '@x/base';
import { floorMod } from '../../arithmetic/days.js';
import { ERA, ZONE_OFFSET } from '../../arithmetic/fields/fields.js';
import { calendarFieldOf } from '../../patterns/calendar-field.js';
import type { Century } from '../read/century.js';
import type { TextReckoning } from '../read/reckoning.js';
import { faultOf } from './faults.js';
import { type Entry, type Fault, isFault } from './model.js';
import { typedBetween, type TypedText } from './text.js';

/** All that a parser knows beside its pattern. */
export interface Settings extends TextReckoning {
  readonly century: Century;
  /** Calendar's fields that the pattern lacks, from the reference date. */
  readonly reference: ReadonlyMap<number, number>;
  /** Whether the pattern has any of some letters. */
  readonly has: (letters: string) => boolean;
  /** In epoch milliseconds, both included. */
  readonly min: number;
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

/**
 * Two digits for `y` or `yy` lie in the parser's hundred years. The first of those is also the last, so its digits give
 * both, and the whole date decides. Java would read any other short year as it stands, which nobody who types it means.
 */
function withWholeYear(entry: Entry, era: Entry | undefined, text: TypedText, settings: Settings): Entry | Fault {
  const { rules, century, other } = settings;
  const { yearDigits = 0, field, values } = entry;
  if (hasTooManyDigits(entry, era, settings)) return faultOf('NO_SUCH_DATE', entry, 'has too many digits', text);
  if (other && !era && values.every(isGregorianYear)) return faultOf('NO_SUCH_DATE', entry, 'is a Gregorian one', text);
  const countsBack = era?.values.some((value) => (other ? other.system.eras[value]!.countsBack : value === 0));
  const isWhole = other?.system.hasShortYears ? other.takesYearsAsRead || yearDigits !== 2 : yearDigits > 3;
  if (rules.type === 'japanese' || countsBack || isWhole) return entry;
  // Where it is said to be AD, an early year is meant. Only `yy` cuts a year short.
  if (era && rules.type === 'gregory' && !other && field.count !== 2) return entry;
  if (yearDigits === 2 && field.count < 3) {
    const expand = (digits: number): number[] => {
      const year = century.year + floorMod(digits - century.year, 100);
      return year === century.year ? [year, year + 100] : [year];
    };
    return { ...entry, values: values.flatMap(expand) };
  }
  if (field.count === 3 && yearDigits === 3) return entry;
  const found = excerpt(typedBetween(text, entry.begin, entry.end));
  return { code: 'INCOMPLETE_YEAR', reason: `Expected the whole year, found ${found}`, index: entry.begin };
}

/** In the Persian and Umm al-Qura calendars, these years are more than four centuries away. */
function isGregorianYear(year: number): boolean {
  return year >= 1900 && year < 2200;
}

/** A year of five digits is a slip, unless the pattern asks for them, and 2025 is no year of a Japanese era. */
function hasTooManyDigits(
  { yearDigits = 0, field, values }: Entry,
  era: Entry | undefined,
  { rules, other }: Settings,
): boolean {
  if (other?.system.hasShortYears && !era && values.every((year) => year >= 1000)) return true;
  // Before Meiji, which is era 1, years are Gregorian.
  if (rules.type !== 'japanese' || era?.values.includes(0)) return yearDigits > Math.max(4, field.count);
  return values.every((year) => year >= (era || field.count > 2 ? 1000 : 100));
}
