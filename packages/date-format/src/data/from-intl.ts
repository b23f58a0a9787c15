import { hostTag } from '@x/locale/internal';
import type { CalendarType } from '../calendar/rules.js';
import type { CalendarData, DateNames, DatesData, DateStyle } from './dates.js';
import { lazy } from './lazy.js';
import { probeStockPattern } from './pattern-from-intl.js';
import { everyDays, hostFormat, probeParts } from './probe.js';

export type NameWidth = keyof DateNames;

const NUMERIC = 'numeric';

/** The host's data. Each list of names and each pattern is probed when first read, so a format pays only for its own. */
export function datesFromIntl(tag: string): DatesData {
  const host = hostTag(tag);
  // Java's root locale has no long names.
  const names = (probe: (width: NameWidth) => readonly string[]): DateNames =>
    lazy((width: NameWidth) => probe(host || width !== 'long' ? width : 'short'));
  const monthStarts = everyDays(31, 12);

  const standaloneMonths = names((month) => {
    const format = hostFormat(tag, { month });
    return monthStarts.map((millis) => format.format(millis));
  });
  const months = names((month) => {
    const inDate = probeParts(tag, { month, day: NUMERIC }, 'month', monthStarts);
    // Where a date shows the month as a number (9月22日), only the name that stands alone is revealed.
    return +inDate[0]! ? standaloneMonths[month]! : inDate;
  });
  const weekdays = names((weekday) =>
    probeParts(tag, { weekday, month: 'long', day: NUMERIC }, 'weekday', everyDays(1, 7)),
  );
  const amPm = names(() => probeParts(tag, { hour12: true }, 'dayPeriod', everyDays(0.5, 2)));

  const calendarData = (calendar: CalendarType): CalendarData => {
    const eras = names((era) => {
      const gregorian = host ? probeParts(tag, { era }, 'era', [-1e14, 0]) : ['BCE', 'CE'];
      if (calendar === 'gregory') return gregorian;
      // In 1874, 1919, 1970, 2001 and 2033: one instant in each Japanese era.
      const japanese = calendar === 'japanese';
      const own = probeParts(tag, { era, calendar }, 'era', japanese ? [-3e12, -1.6e12, 0, 1e12, 2e12] : [0]);
      return [gregorian[+japanese]!, ...own];
    });
    const pattern = (dateStyle?: DateStyle, timeStyle?: DateStyle): string =>
      probeStockPattern(tag, { calendar, dateStyle, timeStyle }, months);
    return {
      eras,
      patterns: {
        date: lazy<DateStyle, string>(pattern),
        time: lazy((timeStyle: DateStyle) => pattern(undefined, timeStyle)),
        dateTime: lazy((dateStyle: DateStyle) => lazy((timeStyle: DateStyle) => pattern(dateStyle, timeStyle))),
      },
      firstYear: /^ja\b/.test(tag) ? '元' : undefined,
    };
  };

  return {
    ...calendarData('gregory'),
    digits: [...(9876543210).toLocaleString(host ?? 'en', { useGrouping: false })].reverse().join(''),
    months,
    standaloneMonths,
    weekdays,
    amPm,
    calendars: lazy(calendarData),
  };
}
