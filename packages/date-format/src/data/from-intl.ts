import type { CalendarType } from '../calendar/rules.js';
import type { CalendarData, DateNames, DatesData, DateStyle } from './dates.js';
import { lazy } from './lazy.js';
import { probeStockPattern } from './pattern-from-intl.js';
import { everyDays, hostDateTag, hostFormat, probeParts } from './probe.js';

export type NameWidth = keyof DateNames;

const NUMERIC = 'numeric';

const named = (texts: string[]): string[] | undefined => (isNaN(+texts[0]!) ? texts : undefined);

/** The host's data. Each list of names and each pattern is probed when first read, so a format pays only for its own. */
export function datesFromIntl(tag: string): DatesData {
  const host = hostDateTag(tag);
  // Java's root locale has no long names.
  const names = (probe: (width: NameWidth) => readonly string[]): DateNames =>
    lazy((width: NameWidth) => probe(host || width !== 'long' ? width : 'short'));
  const monthStarts = everyDays(31, 12);

  // The ROC calendar has Gregorian months under other patterns, which show names where the Gregorian ones do not.
  const standaloneMonths: DateNames = names((month) => {
    const format = hostFormat(tag, { month, calendar: 'roc' });
    const texts = monthStarts.map((millis) => format.format(millis));
    return month === 'short' && !named(texts) ? standaloneMonths.long : texts;
  });
  const months = names((month) => {
    const inDate = (options: Intl.DateTimeFormatOptions): string[] | undefined =>
      named(probeParts(tag, { month, day: NUMERIC, ...options }, 'month', monthStarts));
    // Where every date shows the month as a number (9月22日), only the name that stands alone is revealed.
    return inDate({ year: NUMERIC }) ?? inDate({ calendar: 'roc' }) ?? standaloneMonths[month]!;
  });
  const weekdays = names((weekday) => probeParts(tag, { weekday, day: NUMERIC }, 'weekday', everyDays(1, 7)));
  // Java writes the long names, which Intl hides. In Korean, the short ones are AM and PM.
  const amPm = names(() =>
    /^ko\b/.test(tag)
      ? ['오전', '오후']
      : probeParts(tag, { hour12: true, minute: NUMERIC, calendar: 'roc' }, 'dayPeriod', everyDays(0.5, 2)),
  );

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
    digits: [...(9876543210).toLocaleString([host ?? 'en', 'en'], { useGrouping: false })].reverse().join(''),
    months,
    standaloneMonths,
    weekdays,
    amPm,
    calendars: lazy(calendarData),
  };
}
