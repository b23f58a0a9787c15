import type { CalendarData, DateNames, DatesData, DayPeriod, StockPatterns } from '@x/date-format';
import { mapMembers, unlessSame } from './members.js';
import type { CalendarReport, DatesReport } from './report.js';

const USUAL_PATTERN_CHARS = 'GyMdkHmsSEDFwWahKzZYuXL';
const [MIDNIGHT, NOON] = [24, 25];

export function datesData(report: DatesReport, region: string): DatesData {
  const { javaTime, patternChars } = report;
  const months = { ...report.months, narrow: javaTime.months.narrow };
  const weekdays = { ...report.weekdays, narrow: javaTime.weekdays.narrow };
  const eras = { ...javaTime.eras, short: report.eras, long: report.longEras ?? javaTime.eras.long };
  const { jm: preferredTime, ...skeletons } = javaTime.skeletons ?? {};
  return {
    digits: report.digits,
    months,
    standaloneMonths: unlessSame({ ...report.standaloneMonths, narrow: javaTime.standaloneMonths.narrow }, months),
    weekdays,
    standaloneWeekdays: unlessSame(javaTime.standaloneWeekdays, weekdays),
    quarters: javaTime.quarters,
    standaloneQuarters: unlessSame(javaTime.standaloneQuarters, javaTime.quarters),
    amPm: { short: javaTime.amPm, long: report.amPm, narrow: report.narrowAmPm },
    dayPeriods: javaTime.dayPeriods && dayPeriodsOf(javaTime.dayPeriods),
    eras,
    dateTimeFormatterEras: unlessSame(javaTime.eras, eras),
    patterns: withJoiners(report.patterns),
    dateTimeFormatterPatterns: unlessSame(javaTime.patterns, report.patterns) && withJoiners(javaTime.patterns),
    calendars: { buddhist: calendarData(report.buddhist), japanese: calendarData(report.japanese) },
    // ZZ is the key of a locale that has no region.
    weeks: { [region || 'ZZ']: report.week },
    patternChars: USUAL_PATTERN_CHARS.startsWith(patternChars) ? undefined : patternChars,
    skeletons: unlessSame(skeletons, {}),
    hourLetter: preferredTime?.replace(/'[^']*'/g, '').match(/[hHKk]/)?.[0],
  };
}

function calendarData({ eras, patterns, year2019 }: CalendarReport): CalendarData {
  return { eras, patterns: withJoiners(patterns), firstYear: /\p{Nd}/u.test(year2019) ? undefined : year2019 };
}

/** Shortens `MMMM d, y 'at' h:mm a` to `{1} 'at' {0}`. The reader puts the same text back, so nothing can change. */
function withJoiners({ date, time, dateTime }: StockPatterns): StockPatterns {
  const joiners = mapMembers(dateTime, (byTime, dateStyle) =>
    mapMembers(byTime, (pattern, timeStyle) =>
      pattern
        .split(date[dateStyle])
        .map((rest) => rest.replace(time[timeStyle], '{0}'))
        .join('{1}'),
    ),
  );
  return { date, time, dateTime: joiners };
}

/** Joins neighbouring hours that have the same names. */
function dayPeriodsOf({ short, long, narrow }: Required<DateNames>): DayPeriod[] {
  const periodOf = (index: number, fromHour: number, beforeHour: number): DayPeriod => ({
    from: fromHour * 60,
    before: beforeHour * 60,
    short: short[index]!,
    long: long[index]!,
    narrow: narrow[index]!,
  });
  const differ = (one: number, other: number): boolean => [short, long, narrow].some((by) => by[one] !== by[other]);
  const starts = [...Array(24).keys()].filter((hour) => hour === 0 || differ(hour, hour - 1));
  return [
    ...starts.map((hour, index) => periodOf(hour, hour, starts[index + 1] ?? 24)),
    ...(differ(MIDNIGHT, 0) ? [periodOf(MIDNIGHT, 0, 0)] : []),
    ...(differ(NOON, 12) ? [periodOf(NOON, 12, 12)] : []),
  ];
}
