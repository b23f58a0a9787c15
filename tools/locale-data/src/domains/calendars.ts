import type { CalendarsData, CalendarSystemData, DateNames } from '@x/date-format';
import { CALENDARS_BY_REGION } from '../../../../packages/date-format/src/locale-data/calendars/regions.js';
import {
  type CldrCalendar,
  type CldrPattern,
  inBothContexts,
  namesOf,
  readCalendar,
  readNearestCalendar,
  readRootCalendar,
  skeletonsOf,
  textOf,
} from '../cldr-calendar.js';
import { inSimpleDateFormatLetters, stockPatterns } from '../date-patterns.js';
import { likelyRegion } from '../locales.js';
import { fromKeys, pick } from '../objects.js';
import { MODERN_JAPANESE_ERAS } from '../other-calendars.js';

interface Source {
  readonly cldrPackage: string;
  /** CLDR's numbers for its eras. */
  readonly eras: readonly number[];
  readonly hasOwnMonths?: boolean;
  /** Its first era is the Gregorian AD. */
  readonly startsWithCommonEra?: boolean;
  /** For a package of a much older CLDR: the locales whose patterns are its own, and not the generic calendar's of today. */
  readonly ownPatterns?: RegExp;
}

const SOURCES: Readonly<Record<string, Source>> = {
  buddhist: { cldrPackage: 'cldr-cal-buddhist-full', eras: [0] },
  'islamic-umalqura': { cldrPackage: 'cldr-cal-islamic-full', eras: [0], hasOwnMonths: true },
  japanese: { cldrPackage: 'cldr-cal-japanese-full', eras: MODERN_JAPANESE_ERAS, startsWithCommonEra: true },
  persian: { cldrPackage: 'cldr-cal-persian-full', eras: [0], hasOwnMonths: true },
  roc: { cldrPackage: 'cldr-cal-roc-full', eras: [0, 1], ownPatterns: /^(ja|th|yue|zh)\b/ },
};

export function calendarsData(locale: string): CalendarsData {
  return fromKeys(Object.keys(SOURCES), (id) => systemData(locale, id));
}

/** What a `dates` pack holds, so that the locale's ICU messages need no other. */
export function preferredCalendarData(locale: string): CalendarsData | undefined {
  const id = CALENDARS_BY_REGION[likelyRegion(locale)];
  return id === undefined ? undefined : { [id]: systemData(locale, id) };
}

function systemData(locale: string, id: string): CalendarSystemData {
  const source = SOURCES[id]!;
  const own = readOwn(source, locale, id);
  const named = own ?? readRootCalendar(source.cldrPackage, id);
  const [months, standaloneMonths] = source.hasOwnMonths ? inBothContexts(named.months) : [];
  // The stock times, and what joins them to a date, are the same in every calendar, so they are the Gregorian one's.
  const gregorian = readCalendar('cldr-dates-full', locale, 'gregorian');
  const generic = readCalendar('cldr-dates-full', locale, 'generic');
  const dates = own && source.ownPatterns?.test(locale) !== false ? own : generic;
  // These calendars inherit from the generic one, so today's has the skeletons that an older package lacks, and the clock's.
  const ofTimes = pick(skeletonsOf(generic), /^(.*[hHm].*)$/, (pattern) => pattern);
  return {
    eras: erasOf(source, named, locale),
    months,
    standaloneMonths,
    patterns: stockPatterns({ ...gregorian, dateFormats: dates.dateFormats }, spell),
    skeletons: pick({ ...skeletonsOf(generic), ...skeletonsOf(dates), ...ofTimes }, /(.+)/, withPlainYear),
  };
}

/** Cantonese is newer than the package of the Minguo calendar, and has the names and patterns of Chinese. */
function readOwn({ cldrPackage }: Source, locale: string, id: string): CldrCalendar | undefined {
  const chinese = /^yue-Hans\b/.test(locale) ? 'zh' : 'zh-Hant';
  return readNearestCalendar(cldrPackage, id === 'roc' && /^yue\b/.test(locale) ? chinese : locale, id);
}

function erasOf({ eras, startsWithCommonEra }: Source, calendar: CldrCalendar, locale: string): DateNames {
  const namesIn = ({ eraAbbr, eraNames, eraNarrow }: CldrCalendar['eras'], numbers: readonly number[]): DateNames =>
    namesOf({ abbreviated: eraAbbr, wide: eraNames, narrow: eraNarrow }, numbers.map(String));
  const own = namesIn(calendar.eras, eras);
  if (!startsWithCommonEra) return own;
  const common = namesIn(readCalendar('cldr-dates-full', locale, 'gregorian').eras, [1]);
  return fromKeys(['short', 'long', 'narrow'], (width) => [...common[width]!, ...own[width]!]);
}

function spell(pattern: CldrPattern): string {
  const runs = withPlainYear(textOf(pattern)).split('GGGGG');
  return runs.map(inSimpleDateFormatLetters).join('GGGGG');
}

/** A few of CLDR's patterns have the year of a week date by mistake. */
function withPlainYear(pattern: string): string {
  return pattern.includes('w') ? pattern : pattern.replace(/'[^']*'|Y/g, (text) => (text === 'Y' ? 'y' : text));
}
