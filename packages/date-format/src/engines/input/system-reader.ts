import { lacksDateData, missingDateData } from '../../locale-data/dates/available.js';
import type { CalendarSystemData } from '../../locale-data/dates/dates.js';
import { readDates } from '../../locale-data/dates/read-dates.js';
import { readRecordedDates } from '../../locale-data/dates/recorded-dates.js';
import { type DatePattern, isNamed } from '../../patterns/model.js';
import type { Settings } from './draft.js';
import { isShapeFault } from './faults.js';
import { sourceOf, type TypedLocale } from './locale-reader.js';
import { isFault } from './model.js';
import { bindTypedReader, type TypedReader } from './reader.js';

/** As `bindLocaleReader`, with the names of a `CalendarSystem`. People leave out the era that its stock patterns have. */
export function bindSystemReader(
  pattern: DatePattern,
  locale: TypedLocale,
  calendar: CalendarSystemData,
  settings: Settings,
): TypedReader {
  const { tag, data, styles } = locale;
  if (pattern.fields.some(isNamed) && lacksDateData(tag, data)) throw missingDateData(tag);
  const gregorian = readDates(tag, data);
  const { months, standaloneMonths } = calendar;
  const dates = months ? { ...gregorian, months, standaloneMonths } : gregorian;
  const source = {
    ...sourceOf(locale, settings, dates, calendar, !readRecordedDates(tag, data)),
    // The months that only a stock style shows are Gregorian ones.
    ...(months && { dateStyle: undefined }),
    narrowEras: calendar.eras.narrow,
  };
  const whole = bindTypedReader(pattern, source, settings);
  return styles && settings.has('G') ? either(whole, bindTypedReader(withoutEra(pattern), source, settings)) : whole;
}

/** What stands before the era goes with it, unless it is all that parts two fields. */
function withoutEra({ fields, tail }: DatePattern): DatePattern {
  const place = fields.findIndex(({ letter }) => letter === 'G');
  const [{ lead }, next] = [fields[place]!, fields[place + 1]];
  const before = fields.slice(0, place);
  if (!next) return { fields: before, tail };
  const joined = place === 0 ? next.lead.trimStart() : lead + next.lead;
  return { fields: [...before, { ...next, lead: joined }, ...fields.slice(place + 2)], tail };
}

/** Of two faults, the one that says more than that a field is missing, and else the later one. */
function either(first: TypedReader, second: TypedReader): TypedReader {
  return {
    read(text) {
      const one = first.read(text);
      if (!isFault(one) || !isShapeFault(one)) return one;
      const other = second.read(text);
      return isFault(other) && isShapeFault(other) && other.index <= one.index ? one : other;
    },
    canComplete: (text) => first.canComplete(text) || second.canComplete(text),
  };
}
