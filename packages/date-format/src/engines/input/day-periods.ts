// People use the parts of the day more widely than CLDR's hours, which say only what a formatter writes.
import type { DayPeriod } from '../../locale-data/dates/dates.js';

/** Minutes from midnight. `before` may lie in the next day, and `from` in the one before. */
type Span = readonly [from: number, before: number];

const HOUR = 60;
const NOON = 12 * HOUR;
const DAY = 24 * HOUR;

/**
 * Whether a minute of the day can be meant by one of the parts of the day that were typed, if any were. Outside a part's
 * own hours, that is so only if the same time in the other half of the day cannot.
 */
export function fitsPeriods(periods: readonly DayPeriod[] | undefined, minute: number): boolean {
  if (!periods) return true;
  const holds = ([from, before]: Span, time: number): boolean => (time - from + DAY) % DAY < before - from;
  if (periods.some((period) => holds(ownSpanOf(period), minute))) return true;
  const spans = periods.map((period) => spokenSpanOf(ownSpanOf(period)));
  return spans.some((span) => holds(span, minute)) && !spans.some((span) => holds(span, minute + NOON));
}

/** Noon and midnight last a minute. */
function ownSpanOf({ from, before }: DayPeriod): Span {
  if (from === before) return [from, from + 1];
  return [from, before > from ? before : before + DAY];
}

/** The hours for which people use a part of the day. Its place on the clock tells what kind it is. */
function spokenSpanOf([from, before]: Span): Span {
  // Midnight and the small hours: "11 Uhr nachts", 凌晨6点.
  if (before <= (from === 0 ? 6 : 3) * HOUR) return [-HOUR, before + 2 * HOUR];
  // The morning: "1 de la mañana". People do not agree on 12:30 in the morning.
  if (before <= NOON) return [Math.min(from, HOUR), NOON];
  // Midday: 中午11点, "2 del mediodía".
  if (from < NOON || before <= 14 * HOUR) return [from - 2 * HOUR, before + 2 * HOUR];
  // The afternoon. Eleven in it is before noon in Russian and near midnight in Spanish.
  if (from < 15 * HOUR) return [NOON, Math.max(before, Math.min(before + 3 * HOUR, 23 * HOUR))];
  // The evening: "11 вечера". Past 1:00 it may be the afternoon too, as in "2 heures du soir".
  if (before <= 20 * HOUR) return [from - 3 * HOUR, DAY];
  if (before <= 21 * HOUR || (from < 19 * HOUR && before <= DAY)) return [from - 3 * HOUR, DAY + HOUR];
  // The night: 晚上6点, "2 de la noche", and "5 ночи" where it runs past midnight.
  return [from - 3 * HOUR, before > DAY ? Math.max(before, DAY + 6 * HOUR) : DAY + 4 * HOUR];
}
