import type { WallTime } from '../../arithmetic/days.js';
import { eraOf, yearOfEra } from '../../arithmetic/fields/eras.js';
import type { CalendarRules } from '../../arithmetic/fields/rules.js';
import { calendarWeekYear, dayOfYear, weekdayInMonth, weekOfMonth, weekOfYear } from '../../arithmetic/fields/weeks.js';
import { bindValue, type FieldValue } from './common-fields.js';
import type { Words } from './words.js';
import type { FieldBinder } from './writer.js';

type Count = (time: WallTime, rules: CalendarRules) => number;

const COUNTS: Readonly<Partial<Record<string, Count>>> = {
  G: eraOf,
  y: yearOfEra,
  Y: calendarWeekYear,
  D: dayOfYear,
  F: weekdayInMonth,
  w: weekOfYear,
  W: weekOfMonth,
};

/** Whether a letter needs {@link calendarFields}. The Gregorian era and year do not. */
export function isCalendarField(letter: string, { calendar }: Words): boolean {
  return 'Gy'.includes(letter) ? calendar !== 'gregory' : letter in COUNTS;
}

/** Weeks, the day of the year, and the eras and years of the Buddhist and Japanese calendars. */
export function calendarFields(words: Words): FieldBinder {
  return (field) => {
    const { lead, letter, count } = field;
    if (!isCalendarField(letter, words)) return undefined;
    const countOf = COUNTS[letter]!;
    const valueOf: FieldValue = ({ time, rules }) => countOf(time, rules);
    const isYearAsText = words.calendar === 'japanese' && 'yY'.includes(letter) && count > 3;
    if (!isYearAsText) return bindValue(field, words, valueOf);
    const unpadded = words.number(1, lead);
    return (moment) => {
      const year = valueOf(moment);
      return year === 1 && words.firstYear ? lead + words.firstYear : unpadded(year);
    };
  };
}
