import { createFormatFunction, type FormatFunction } from '@x/format';
import { writeField } from '@x/format/internal';
import { HOUR_MS } from './calendar/days.js';
import { eraOf, yearOfEra } from './calendar/eras.js';
import { calendarWeekYear, dayOfYear, weekdayInMonth, weekOfMonth, weekOfYear } from './calendar/weeks.js';
import type { DateValue, Moment } from './moment.js';
import { bindFields, type DatePattern, isNamed, partTypeOf, type PatternField } from './pattern/model.js';
import type { Vocabulary } from './vocabulary.js';
import { offsetText } from './zone-names/names.js';
import { isDaylight } from './zone/daylight.js';

const hourOf = ({ time }: Moment): number => (time.millisOfDay / HOUR_MS) | 0;
const monthOf = ({ time }: Moment): number => time.month + 1;

/** The number that each letter shows, or the index of its name. */
const VALUES: Readonly<Record<string, (moment: Moment) => number>> = {
  G: ({ time, rules }) => eraOf(time, rules),
  y: ({ time, rules }) => yearOfEra(time, rules),
  Y: ({ time, rules }) => calendarWeekYear(time, rules),
  M: monthOf,
  L: monthOf,
  d: ({ time }) => time.day,
  D: ({ time, rules }) => dayOfYear(time, rules),
  F: ({ time, rules }) => weekdayInMonth(time, rules),
  w: ({ time, rules }) => weekOfYear(time, rules),
  W: ({ time, rules }) => weekOfMonth(time, rules),
  E: ({ time }) => time.weekday,
  u: ({ time }) => time.weekday || 7,
  a: (moment) => +(hourOf(moment) > 11),
  H: hourOf,
  k: (moment) => hourOf(moment) || 24,
  K: (moment) => hourOf(moment) % 12,
  h: (moment) => hourOf(moment) % 12 || 12,
  m: ({ time }) => ((time.millisOfDay / 60_000) | 0) % 60,
  s: ({ time }) => ((time.millisOfDay / 1000) | 0) % 60,
  S: ({ time }) => time.millisOfDay % 1000,
};

/** Binds a pattern to its words. `locate` places each value in a zone and a calendar. */
export function bindDateWriter(
  { fields, tail }: DatePattern,
  vocabulary: Vocabulary,
  locate: (value: DateValue) => Moment,
): FormatFunction<DateValue> {
  const texts = bindFields(fields, (field, alone) => bindField(field, vocabulary, alone));
  let types: string[] | undefined;
  return createFormatFunction(
    (value: DateValue, sink) => {
      const moment = locate(value);
      types ??= fields.map(({ letter }) => partTypeOf(letter));
      fields.forEach(({ lead, letter }, index) => {
        sink.text(lead);
        writeField(sink, types![index]!, texts[index]!(moment), letter);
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
  const isMonth = valueOf === monthOf;
  if (isNamed(field)) {
    const names = vocabulary.names(letter, width, alone);
    return (moment) => names[valueOf(moment) - +isMonth]!;
  }
  // Java pads with a DecimalFormat, which stops at the digits of the largest double.
  const write = vocabulary.number(Math.min(count, 309));
  if (letter !== 'y' && letter !== 'Y') return (moment) => write(valueOf(moment));
  return (moment) => {
    const year = valueOf(moment);
    if (moment.rules.type !== 'japanese') return write(count === 2 ? year % 100 : year);
    // From four letters on, a Japanese year is text, and has no padding.
    return count < 4 ? write(year) : (year === 1 && vocabulary.firstYear) || vocabulary.number(1)(year);
  };
}
