import type { DatesData, DayPeriod } from '@x/date-format';
import { byLanguage, readSupplement, type Texts } from '../cldr.js';
import { type CldrWidths, inBothContexts, namesOf, readCalendar, skeletonsOf, textOf } from '../cldr-calendar.js';
import { digitsOf, readNumbers } from '../cldr-numbers.js';
import { inSimpleDateFormatLetters, stockPatterns } from '../date-patterns.js';
import { likelyRegion } from '../locales.js';
import { unlessSame } from '../objects.js';
import { otherCalendars } from '../other-calendars.js';
import { preferredCalendarData } from './calendars.js';

export function datesData(locale: string): DatesData {
  const gregorian = readCalendar('cldr-dates-full', locale, 'gregorian');
  const { eraAbbr, eraNames, eraNarrow } = gregorian.eras;
  const eras = namesOf({ abbreviated: eraAbbr, wide: eraNames, narrow: eraNarrow }, ['0', '1']);
  const [months, standaloneMonths] = inBothContexts(gregorian.months);
  const [weekdays, standaloneWeekdays] = inBothContexts(gregorian.days);
  const [quarters, standaloneQuarters] = inBothContexts(gregorian.quarters);
  const patterns = stockPatterns(gregorian, inSimpleDateFormatLetters);
  return {
    digits: digitsOf(readNumbers(locale).defaultNumberingSystem),
    months,
    standaloneMonths,
    weekdays,
    standaloneWeekdays,
    quarters,
    standaloneQuarters,
    amPm: namesOf(gregorian.dayPeriods.format, ['am', 'pm']),
    dayPeriods: dayPeriodsOf(locale, gregorian.dayPeriods.format),
    eras,
    patterns,
    dateTimeFormatterPatterns: unlessSame(stockPatterns(gregorian, textOf), patterns),
    calendars: otherCalendars(locale, eras),
    preferredCalendar: preferredCalendarData(locale),
    skeletons: skeletonsOf(gregorian),
    hourLetter: preferredHourLetter(locale),
  };
}

function dayPeriodsOf(locale: string, { abbreviated, wide, narrow }: CldrWidths): DayPeriod[] {
  const rules = byLanguage(
    readSupplement<Record<string, Record<string, Texts>>>('dayPeriods', 'dayPeriodRuleSet'),
    locale,
  );
  const minuteOf = (time: string): number => Number(time.slice(0, 2)) * 60 + Number(time.slice(3));
  return Object.entries(rules ?? {})
    .filter(([period]) => period in wide && period !== 'am' && period !== 'pm')
    .map(([period, { _at, _from = _at!, _before = _at! }]) => ({
      from: minuteOf(_from),
      before: minuteOf(_before),
      short: abbreviated[period]!,
      long: wide[period]!,
      narrow: narrow[period]!,
    }));
}

function preferredHourLetter(locale: string): string {
  const byRegion = readSupplement<Record<string, Texts>>('timeData');
  const region = likelyRegion(locale);
  return (byRegion[`${locale.split('-')[0]}-${region}`] ?? byRegion[region] ?? byRegion['001']!)._preferred!;
}
