// Java's Buddhist and Japanese calendars. Their packages are of CLDR 39, so they give only what the current release's
// other packages lack: era names, and the date patterns of locales that have their own for these calendars.
import type { CalendarData, DateNames, DatesData } from '@x/date-format';
import type { Texts } from './cldr.js';
import { type CldrCalendar, readCalendar, readNearestCalendar, readRootCalendar } from './cldr-calendar.js';
import { inSimpleDateFormatLetters, namesFirstYear, stockPatterns } from './date-patterns.js';
import { isSame, pick } from './objects.js';

/** CLDR's numbers for the eras from Meiji to Reiwa. */
export const MODERN_JAPANESE_ERAS: readonly number[] = [232, 233, 234, 235, 236];

export function otherCalendars(locale: string, gregorianEras: DateNames): DatesData['calendars'] {
  const generic = readCalendar('cldr-dates-full', locale, 'generic');
  const [buddhist, japanese] = [readOlder(locale, 'buddhist'), readOlder(locale, 'japanese')];
  // Both inherit their patterns from the generic calendar, so they differ only where a locale gives its own.
  const isOwn = (style: string): boolean => !isSame(buddhist.dateFormats[style], japanese.dateFormats[style]);

  const dataOf = ({ eras, dateFormats }: CldrCalendar, eraBefore: number, ownEras: readonly number[]): CalendarData => {
    const names = (width: keyof DateNames, byNumber: Texts): string[] => [
      gregorianEras[width]![eraBefore]!,
      ...ownEras.map((era) => byNumber[era]!),
    ];
    const own = pick(dateFormats, /(.+)/, (pattern, style) => (isOwn(style) ? pattern : undefined));
    return {
      eras: { short: names('short', eras.eraAbbr), long: names('long', eras.eraNames) },
      patterns: stockPatterns(
        { ...generic, dateFormats: { ...generic.dateFormats, ...own } },
        inSimpleDateFormatLetters,
      ),
      firstYear: Object.values(dateFormats).some(namesFirstYear) ? '元' : undefined,
    };
  };
  return { buddhist: dataOf(buddhist, 0, [0]), japanese: dataOf(japanese, 1, MODERN_JAPANESE_ERAS) };
}

/** A locale that CLDR 39 did not have takes its nearest parent's. */
function readOlder(locale: string, calendar: string): CldrCalendar {
  const cldrPackage = `cldr-cal-${calendar}-full`;
  return readNearestCalendar(cldrPackage, locale, calendar) ?? readRootCalendar(cldrPackage, calendar);
}
