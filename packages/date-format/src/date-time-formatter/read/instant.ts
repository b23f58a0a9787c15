import { monthStart } from '../../arithmetic/days.js';
import type { InstantElement, Layout } from '../model/elements.js';
import {
  DAY,
  HOUR,
  INSTANT_SECONDS,
  MINUTE,
  MONTH,
  NANO_OF_SECOND,
  OFFSET_SECONDS,
  SECOND,
  YEAR,
} from '../model/fields.js';
import { ISO_OFFSET } from '../model/offset-text.js';
import { instantLayout } from '../model/standards.js';
import { Pool } from './pool.js';
import { keep, keepClues, type Reader } from './state.js';

/** How an instant is read: with an offset in place of `Z` too. */
export function instantReadingLayout({ digits }: InstantElement): Layout {
  const [min, max] = typeof digits === 'number' ? [digits, digits] : [0, 9];
  return [
    ...instantLayout(),
    { kind: 'fraction', field: NANO_OF_SECOND, min, max, hasPoint: true },
    { kind: 'offset', layout: ISO_OFFSET },
  ];
}

/** `readFields` reads {@link instantReadingLayout}. Its fields make an instant, whatever the resolver's style. */
export function instantReader(readFields: Reader): Reader {
  return (reading) => {
    const { index: start, pool } = reading;
    const own = new Pool('STRICT');
    reading.pool = own;
    const isRead = readFields(reading);
    reading.pool = pool;
    if (!isRead) return false;

    const end = reading.index;
    reading.index = start;
    const wallSeconds = wallSecondsOf(own);
    const offset = own.get(OFFSET_SECONDS)!;
    if (wallSeconds === undefined || Math.abs(offset) > OFFSET_SECONDS.max) return false;
    return (
      keep(reading, INSTANT_SECONDS, wallSeconds - offset, start) &&
      keep(reading, NANO_OF_SECOND, own.get(NANO_OF_SECOND) ?? 0, end) &&
      keepClues(reading, { instantOffset: offset }, end)
    );
  };
}

/** `undefined` for a date or time that does not exist. 24:00 is the next midnight, and 23:59:60 the second before. */
function wallSecondsOf(pool: Pool): number | undefined {
  const [year, month, day] = [pool.get(YEAR)!, pool.get(MONTH)!, pool.get(DAY)!];
  const [hour, minute, second] = [pool.get(HOUR)!, pool.get(MINUTE)!, pool.get(SECOND)!];
  const epochDay = monthStart(year, month - 1) + day - 1;
  const isDate = month >= 1 && month <= 12 && day >= 1 && epochDay < monthStart(year, month);
  const isEndOfDay = hour === 24 && minute === 0 && second === 0 && !pool.get(NANO_OF_SECOND);
  const isLeapSecond = hour === 23 && minute === 59 && second === 60;
  const isTime = (hour < 24 && minute < 60 && second < 60) || isEndOfDay || isLeapSecond;
  return isDate && isTime ? epochDay * 86_400 + hour * 3600 + minute * 60 + Math.min(second, 59) : undefined;
}
