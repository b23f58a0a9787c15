import { outOfRange } from '@x/base';
import { DAY_MS } from '../../arithmetic/days.js';
import { DAY_OF_MONTH, DAY_OF_YEAR } from '../../arithmetic/fields/fields.js';
import {
  checkDateValue,
  type DateValue,
  isPlain,
  type Moment,
  momentOf,
  type PlainFields,
  toMillis,
} from '../../arithmetic/moment.js';
import { laterInstant } from '../../arithmetic/zones/wall-time.js';
import type { DatePattern } from '../../patterns/model.js';
import { centuryFrom, defaultCentury } from '../read/century.js';
import { fieldOn, type TextReckoning } from '../read/reckoning.js';
import type { Settings } from './draft.js';
import { referenceFields } from './reference.js';

interface DateOptions {
  readonly twoDigitYearStart?: DateValue | undefined;
  readonly referenceDate?: DateValue | undefined;
  readonly min?: DateValue | undefined;
  readonly max?: DateValue | undefined;
}

/** Checks a parser's options, and places their dates in its zone and calendar. */
export function settingsOf(pattern: DatePattern, reckoning: TextReckoning, options: DateOptions): Settings {
  const { zone, rules } = reckoning;
  const { twoDigitYearStart: start } = options;
  const has = lettersOf(pattern);
  const momentAt = (name: keyof DateOptions): Moment | undefined =>
    options[name] === undefined ? undefined : momentOf(checkDateValue(name, options[name]), zone, rules);

  const reference = momentAt('referenceDate');
  const first = momentAt('min');
  const min = first?.millis ?? -Infinity;
  const last = momentAt('max');
  // A Temporal date without a time includes all of its day.
  const isWholeDay = last && isPlain(options.max) && (options.max as PlainFields).hour === undefined;
  const max = isWholeDay ? laterInstant(zone, (last.time.epochDay + 1) * DAY_MS) - 1 : (last?.millis ?? Infinity);
  if (min > max)
    throw outOfRange('min', `at or before max, ${new Date(max).toISOString()}`, new Date(min).toISOString());

  return {
    ...reckoning,
    century:
      start === undefined
        ? defaultCentury(reckoning, Date.now())
        : centuryFrom(reckoning, toMillis(start, 'twoDigitYearStart')),
    reference: reference ? referenceFields(has, reference, reckoning.other) : new Map(),
    has,
    min: first ? startOfUnit(first, has, reckoning) : min,
    max,
  };
}

/** Gives whether the pattern has any of some letters. */
export function lettersOf({ fields }: DatePattern): Settings['has'] {
  const letters = new Set(fields.map(({ letter }) => letter));
  return (some) => [...some].some((letter) => letters.has(letter));
}

/** A pattern without a time names whole days, months or years, and the one that holds `min` is not before it. */
function startOfUnit({ millis, time, zone }: Moment, has: Settings['has'], reckoning: TextReckoning): number {
  if (has('HkKhamsS')) return millis;
  const dayField = has('ML') ? DAY_OF_MONTH : DAY_OF_YEAR;
  const daysBack = has('dDwWFEu') ? 0 : fieldOn(dayField, time, reckoning) - 1;
  return Math.min(millis, laterInstant(zone, (time.epochDay - daysBack) * DAY_MS));
}
