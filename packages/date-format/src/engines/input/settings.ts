import { outOfRange } from '@x/base';
import { DAY_MS } from '../../arithmetic/days.js';
import type { Reckoning } from '../../arithmetic/fields/fields.js';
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
import type { Settings } from './draft.js';
import { referenceFields } from './reference.js';

interface DateOptions {
  readonly twoDigitYearStart?: DateValue | undefined;
  readonly referenceDate?: DateValue | undefined;
  readonly min?: DateValue | undefined;
  readonly max?: DateValue | undefined;
}

/** Checks a parser's options, and places their dates in its zone and calendar. */
export function settingsOf({ fields }: DatePattern, reckoning: Reckoning, options: DateOptions): Settings {
  const { zone, rules } = reckoning;
  const { twoDigitYearStart: start } = options;
  const letters = new Set(fields.map(({ letter }) => letter));
  const has = (some: string): boolean => [...some].some((letter) => letters.has(letter));
  const momentAt = (name: keyof DateOptions): Moment | undefined =>
    options[name] === undefined ? undefined : momentOf(checkDateValue(name, options[name]), zone, rules);

  const reference = momentAt('referenceDate');
  const min = momentAt('min')?.millis ?? -Infinity;
  const last = momentAt('max');
  // A Temporal date without a time includes all of its day.
  const isWholeDay = last && isPlain(options.max) && (options.max as PlainFields).hour === undefined;
  const max = isWholeDay ? laterInstant(zone, (last.time.epochDay + 1) * DAY_MS) - 1 : (last?.millis ?? Infinity);
  if (min > max)
    throw outOfRange('min', `at or before max, ${new Date(max).toISOString()}`, new Date(min).toISOString());

  return {
    zone,
    rules,
    century:
      start === undefined
        ? defaultCentury(reckoning, Date.now())
        : centuryFrom(reckoning, toMillis(start, 'twoDigitYearStart')),
    reference: reference ? referenceFields(has, reference) : new Map(),
    has,
    min,
    max,
  };
}
