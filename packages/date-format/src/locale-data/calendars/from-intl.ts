import { memoize } from '@x/base';
import { type CalendarSystem, eraOn, yearInEra } from '../../arithmetic/calendars/system.js';
import { DAY_MS, PROLEPTIC, splitDay } from '../../arithmetic/days.js';
import type { DateNames, DateStyle } from '../dates/dates.js';
import { areNames, type NameWidth } from '../dates/from-intl.js';
import { hostLocaleOf } from '../dates/host-locale.js';
import { lazy } from '../dates/lazy.js';
import { patternOf, SAMPLE, stockLetters } from '../dates/pattern-from-intl.js';
import { hostFormat, partsOf, probeParts } from '../dates/probe.js';
import { hostDataTag, hostDates } from '../dates/read-dates.js';

/** What the host reveals of one calendar in one locale. Each list of names is probed when first read. */
export interface HostCalendar {
  readonly id: string;
  readonly eras: DateNames;
  readonly months: DateNames;
  readonly standaloneMonths: DateNames;
  /** An instant in each month. */
  readonly inMonths: readonly number[];
  /** As `partsOf` for {@link SAMPLE}. It is `undefined` where the host has no pattern that can be read off. */
  readonly sampleParts: (format: Intl.DateTimeFormat) => Intl.DateTimeFormatPart[] | undefined;
  /** The letters for the sample's era as it was shown. `asked` wins where widths are alike. */
  readonly eraLetters: (shown: string, asked?: string) => string;
  readonly stockPattern: (dateStyle: DateStyle, timeStyle?: DateStyle) => string | undefined;
}

const MONDAY = 1;

export function hostCalendarOf(tag: string, system: CalendarSystem): HostCalendar {
  return hostCalendars(`${system.id} ${hostDataTag(tag)}`, hostDataTag(tag), system);
}

const hostCalendars = /* @__PURE__ */ memoize((_key: string, tag: string, system: CalendarSystem): HostCalendar => {
  const { id } = system;
  const { year } = system.dateOf(Math.floor(SAMPLE / DAY_MS), PROLEPTIC);
  const instantOf = (month: number, day: number): number => system.dayOf(year, month, day, PROLEPTIC) * DAY_MS;
  // The fourth of the second month, as in the Gregorian sample.
  const sample = instantOf(1, 4) + (SAMPLE % DAY_MS);
  const inMonths = Array.from({ length: 12 }, (_, month) => instantOf(month, 15));
  const eras = lazy((width: NameWidth) => probeEras(tag, system, width));
  const { months, standaloneMonths = months } =
    system.yearsAhead === undefined ? probeMonths(tag, id, inMonths) : hostDates(tag);

  const sampleParts = (format: Intl.DateTimeFormat): Intl.DateTimeFormatPart[] | undefined =>
    hostLocaleOf(tag) && !showsWeekYear(format, system, sample) ? partsOf(format, sample) : undefined;
  const eraLetters = (shown: string, asked = 'G'): string => {
    const isShown = (run: string): boolean => eras[eraWidthOf(run.length)].at(-1) === shown;
    return [asked, 'G', 'GGGGG', 'GGGG'].find(isShown) ?? asked;
  };
  const stockPattern = (dateStyle: DateStyle, timeStyle?: DateStyle): string | undefined => {
    const format = hostFormat(tag, { calendar: id, dateStyle, timeStyle });
    const parts = sampleParts(format);
    const textLetters = (type: string, shown: string): string =>
      type === 'era' ? eraLetters(shown) : stockLetters(type, shown, { dateStyle, timeStyle }, months);
    return parts && patternOf(format, parts, textLetters);
  };
  return { id, eras, months, standaloneMonths, inMonths, sampleParts, eraLetters, stockPattern };
}, 1_024);

function eraWidthOf(count: number): NameWidth {
  if (count > 4) return 'narrow';
  return count === 4 ? 'long' : 'short';
}

function probeEras(tag: string, { id, eras }: CalendarSystem, era: NameWidth): string[] {
  // Sources differ by some months on when Meiji began, so each era is named by its last day.
  const instants = eras.map((_, index) => (eras[index + 1] ? (eras[index + 1]!.firstDay - 1) * DAY_MS : SAMPLE));
  const names = probeParts(tag, { era, calendar: id }, 'era', instants);
  return names.map((name, index) => (eras[index]!.isCommonEra ? hostDates(tag).eras[era]![1]! : name));
}

function probeMonths(
  tag: string,
  calendar: string,
  instants: readonly number[],
): Pick<HostCalendar, 'months' | 'standaloneMonths'> {
  const standaloneMonths = lazy((month: NameWidth): string[] => {
    const format = hostFormat(tag, { month, calendar });
    return instants.map((millis) => format.format(millis));
  });
  const months = lazy((month: NameWidth): string[] => {
    const texts = probeParts(tag, { month, day: 'numeric', calendar }, 'month', instants);
    return areNames(texts) ? texts : standaloneMonths[month];
  });
  return { months, standaloneMonths };
}

/** As `showsWeekYear` of the Gregorian probes, and as necessary: on such a format, `formatToParts` aborts Node 20. */
function showsWeekYear(format: Intl.DateTimeFormat, system: CalendarSystem, sample: number): boolean {
  const { year: hasPlainYear, dateStyle } = format.resolvedOptions();
  // V8 reports no year for a pattern with `Y`. The sample's other numbers are all below 10.
  if (!dateStyle) return !hasPlainYear && /[1-9]\d/.test(format.format(sample));
  const latestYear = system.dateOf(Math.floor(sample / DAY_MS), PROLEPTIC).year;
  // A year that ends on a Monday does so in week 1 of the next, in every region.
  for (let year = latestYear; ; year--) {
    const lastDay = system.dayOf(year, 12, 0, PROLEPTIC);
    const digits = yearInEra(system.eras[eraOn(system, lastDay)]!, year) % 100;
    // No other field may show the same two digits.
    const isTelling = digits > 12 && digits !== system.dateOf(lastDay, PROLEPTIC).day;
    if (isTelling && splitDay(lastDay, PROLEPTIC).weekday === MONDAY) {
      return !RegExp(`${digits}(?!\\d)`).test(format.format(lastDay * DAY_MS));
    }
  }
}
