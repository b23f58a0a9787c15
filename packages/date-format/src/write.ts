import type { FormatFunction } from '@x/format';
import { formatFunction, writeField } from '@x/format/internal';
import { HOUR_MS, type WallTime } from './calendar/days.js';
import { eraOf, yearOfEra } from './calendar/eras.js';
import type { CalendarRules } from './calendar/rules.js';
import { calendarWeekYear, dayOfYear, weekdayInMonth, weekOfMonth, weekOfYear } from './calendar/weeks.js';
import type { DateValue, Moment } from './moment.js';
import { bindFields, type DatePattern, isNamed, partTypeOf, type PatternField } from './pattern/model.js';
import type { Vocabulary } from './vocabulary.js';
import { offsetText } from './zone-names/names.js';
import { isDaylight } from './zone/daylight.js';

const hourOf = (time: WallTime): number => (time.millisOfDay / HOUR_MS) | 0;
const monthOf = (time: WallTime): number => time.month + 1;

/** The number that each letter shows, or the index of its name. */
const VALUES: Readonly<Record<string, (time: WallTime, rules: CalendarRules) => number>> = {
  G: eraOf,
  y: yearOfEra,
  Y: calendarWeekYear,
  M: monthOf,
  L: monthOf,
  D: dayOfYear,
  F: weekdayInMonth,
  w: weekOfYear,
  W: weekOfMonth,
  H: hourOf,
  d: (time) => time.day,
  E: (time) => time.weekday,
  u: (time) => time.weekday || 7,
  a: (time) => +(hourOf(time) > 11),
  k: (time) => hourOf(time) || 24,
  K: (time) => hourOf(time) % 12,
  h: (time) => hourOf(time) % 12 || 12,
  m: (time) => ((time.millisOfDay / 60_000) | 0) % 60,
  s: (time) => ((time.millisOfDay / 1000) | 0) % 60,
  S: (time) => time.millisOfDay % 1000,
};

/** Binds a pattern to its words. `locate` places each value in a zone and a calendar. */
export function bindDateWriter(
  { fields, tail }: DatePattern,
  vocabulary: Vocabulary,
  locate: (value: DateValue) => Moment,
): FormatFunction<DateValue> {
  const texts = bindFields(fields, (field, alone) => bindField(field, vocabulary, alone));
  return formatFunction(
    (value: DateValue, sink) => {
      const moment = locate(value);
      fields.forEach(({ lead, letter }, index) => {
        sink.text(lead);
        writeField(sink, partTypeOf(letter), texts[index]!(moment), letter);
      });
      sink.text(tail);
    },
    (value) => {
      const moment = locate(value);
      let text = '';
      for (let index = 0; index < texts.length; index++) text += fields[index]!.lead + texts[index]!(moment);
      return text + tail;
    },
  );
}

function bindField(field: PatternField, vocabulary: Vocabulary, alone: boolean): (moment: Moment) => string {
  const { letter, count } = field;
  const width = count > 3 ? 'long' : 'short';
  if (letter === 'z') {
    return ({ zone, millis, offset }) =>
      vocabulary.zoneText(zone, width, isDaylight(zone, millis) ? 'daylight' : 'standard', offset);
  }
  if (letter === 'Z' || letter === 'X') {
    const sample = ['09', '0900', '09:00'][letter === 'Z' ? 1 : count - 1];
    return ({ offset }) => (offset || letter === 'Z' ? offsetText(offset, sample) : 'Z');
  }
  const valueOf = VALUES[letter]!;
  if (isNamed(field)) {
    const names = vocabulary.names(letter, width, alone);
    return ({ time, rules }) => names[valueOf(time, rules) - +(valueOf === monthOf)]!;
  }
  // Java pads with a DecimalFormat, which stops at the digits of the largest double.
  const write = vocabulary.number(Math.min(count, 309));
  if (letter !== 'y' && letter !== 'Y') return ({ time, rules }) => write(valueOf(time, rules));
  return ({ time, rules }) => {
    const year = valueOf(time, rules);
    if (rules.type !== 'japanese') return write(count === 2 ? year % 100 : year);
    // From four letters on, a Japanese year is text, and has no padding.
    return count < 4 ? write(year) : (year === 1 && vocabulary.firstYear) || vocabulary.number(1)(year);
  };
}
