import { HOUR_MS } from '../../arithmetic/days.js';
import type { Moment } from '../../arithmetic/moment.js';
import { isNamed, type PatternField, widthOf } from '../../patterns/model.js';
import type { Words } from './words.js';
import type { FieldBinder, FieldWriter } from './writer.js';

/** The number that a field shows, or the index of its name. */
export type FieldValue = (moment: Moment) => number;

/** Java pads with a DecimalFormat, which stops at the digits of the largest double. */
const MAX_PADDING = 309;

/** As a 32-bit integer, whose remainders are several times quicker than a double's. */
const unitsOfDay = ({ time }: Moment, unitMillis: number): number => (time.millisOfDay / unitMillis) | 0;

const hourOf: FieldValue = (moment) => unitsOfDay(moment, HOUR_MS);
const monthOf: FieldValue = ({ time }) => time.month + 1;
const monthIndexOf: FieldValue = ({ time }) => time.month;

const VALUES: Readonly<Partial<Record<string, FieldValue>>> = {
  G: ({ time }) => (time.year > 0 ? 1 : 0),
  y: ({ time }) => (time.year > 0 ? time.year : 1 - time.year),
  M: monthOf,
  L: monthOf,
  d: ({ time }) => time.day,
  E: ({ time }) => time.weekday,
  u: ({ time }) => time.weekday || 7,
  a: (moment) => (hourOf(moment) < 12 ? 0 : 1),
  H: hourOf,
  k: (moment) => hourOf(moment) || 24,
  K: (moment) => hourOf(moment) % 12,
  h: (moment) => hourOf(moment) % 12 || 12,
  m: (moment) => unitsOfDay(moment, 60_000) % 60,
  s: (moment) => unitsOfDay(moment, 1000) % 60,
  S: (moment) => unitsOfDay(moment, 1) % 1000,
};

/** The Gregorian date and the time of day. */
export function commonFields(words: Words): FieldBinder {
  return (field, alone) => {
    const valueOf = VALUES[field.letter];
    if (!valueOf) return undefined;
    return bindValue(field, words, valueOf === monthOf && isNamed(field) ? monthIndexOf : valueOf, alone);
  };
}

/** Writes a value as its name or its number, by the field's count of letters. */
export function bindValue(field: PatternField, words: Words, valueOf: FieldValue, alone?: boolean): FieldWriter {
  const { lead, letter, count } = field;
  if (isNamed(field)) {
    const names = words.names(letter, widthOf(field), alone).map((name) => lead + name);
    return (moment) => names[valueOf(moment)]!;
  }
  const write = words.number(Math.min(count, MAX_PADDING), lead);
  // Java cuts no Japanese year to two digits.
  const isShortYear = count === 2 && 'yY'.includes(letter) && words.calendar !== 'japanese';
  return isShortYear ? (moment) => write(valueOf(moment) % 100) : (moment) => write(valueOf(moment));
}
