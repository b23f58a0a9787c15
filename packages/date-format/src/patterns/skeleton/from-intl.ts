import type { HostCalendar } from '../../locale-data/calendars/from-intl.js';
import type { DateNames } from '../../locale-data/dates/dates.js';
import type { NameWidth } from '../../locale-data/dates/from-intl.js';
import { languageOf } from '../../locale-data/dates/host-locale.js';
import { HOUR_LETTERS, patternOf, SAMPLE } from '../../locale-data/dates/pattern-from-intl.js';
import { everyDays, hostFormat, partsOf, probeParts, showsWeekYear } from '../../locale-data/dates/probe.js';
import { hostDates } from '../../locale-data/dates/read-dates.js';
import { isText, mapRuns, type SkeletonFields } from './fields.js';

/** By field: Intl's option, which is also the type of its part. Intl has no quarters or weeks. */
const OPTIONS: Readonly<Record<string, string>> = {
  G: 'era',
  y: 'year',
  M: 'month',
  E: 'weekday',
  d: 'day',
  a: 'dayPeriod',
  h: 'hour',
  m: 'minute',
  s: 'second',
  z: 'timeZoneName',
};

/** The fields of {@link SAMPLE} by their values, the year aside. */
const SAMPLE_NUMBERS: Readonly<Record<number, string>> = { 2: 'month', 4: 'day', 5: 'hour', 6: 'minute', 7: 'second' };

/**
 * The pattern that the host picks for `wanted`. Fields that Intl lacks are set beside it. It is `undefined` only
 * where a `calendar` is given and the host has no pattern for it.
 */
export function skeletonFromIntl(wanted: SkeletonFields, tag: string, calendar?: HostCalendar): string | undefined {
  const known = [...wanted].filter(([field]) => field in OPTIONS);
  // Alone, an era or a zone would make Intl add a whole date, and `a` is not its day period.
  if (known.every(([, run]) => /^[GazvZOXxV]/.test(run))) return [...wanted.values()].join(' ');

  const asked = wanted.get('h')?.[0];
  // Japan's twelve hours count from 0, which Intl would overrule.
  const hourLetter = asked === 'h' && languageOf(tag) === 'ja' ? 'K' : asked;
  const format = hostFormat(tag, {
    ...Object.fromEntries(known.map(([field, run]) => [OPTIONS[field]!, optionValue(field, run)])),
    calendar: calendar?.id ?? 'gregory',
    hourCycle: Object.keys(HOUR_LETTERS).find((cycle) => HOUR_LETTERS[cycle] === hourLetter),
  } as Intl.DateTimeFormatOptions);
  const parts = calendar ? calendar.sampleParts(format) : gregorianParts(format, tag);
  if (!parts) return undefined;
  const pattern = patternOf(format, parts, (type, shown) => {
    const field = Object.keys(OPTIONS).find((each) => OPTIONS[each] === type)!;
    const run = wanted.get(field) ?? field;
    if (field === 'G' && calendar) return calendar.eraLetters(shown, run);
    return field === 'M' || field === 'E' ? nameLetters(run, shown, format, namesOf(field, tag, calendar)) : run;
  });

  const fraction = wanted.has('s') ? wanted.get('S') : undefined;
  const lacking = [...wanted].filter(([field, run]) => !(field in OPTIONS) && run !== fraction).map(([, run]) => run);
  return [...lacking, mapRuns(pattern, (run) => (run[0] === 's' && fraction ? `${run}.${fraction}` : run))].join(' ');
}

function widthOf(run: string): NameWidth {
  if (run.length > 4) return 'narrow';
  return run.length === 4 ? 'long' : 'short';
}

function optionValue(field: string, run: string): string {
  if (field === 'z') return run.length > 3 ? 'long' : 'short';
  if (isText(run)) return widthOf(run);
  // As in ICU, the locale decides how the clock is padded.
  return run.length === 2 && !'hms'.includes(field) ? '2-digit' : 'numeric';
}

/** The months or the weekdays as they stand in a date. */
interface Names {
  readonly list: DateNames;
  /** One that shows each name. */
  readonly instants: readonly number[];
  readonly letter: string;
  readonly aloneLetter: string;
}

function namesOf(field: 'M' | 'E', tag: string, calendar: HostCalendar | undefined): Names {
  const { months, weekdays } = hostDates(tag);
  if (field === 'E') return { list: weekdays, instants: everyDays(1, 7), letter: 'E', aloneLetter: 'c' };
  const instants = calendar?.inMonths ?? everyDays(31, 12);
  return { list: calendar?.months ?? months, instants, letter: 'M', aloneLetter: 'L' };
}

/** `M` or `E` where `format` shows the names that stand in a date, and `L` or `c` where it shows those that stand alone. */
function nameLetters(
  run: string,
  shown: string,
  format: Intl.DateTimeFormat,
  { list, instants, letter, aloneLetter }: Names,
): string {
  const names = list[widthOf(run)]!;
  // The two forms may differ in a few names only: Russian has февр. in both, but мая beside май.
  const isInDate =
    names.includes(shown) && instants.every((millis, index) => format.format(millis).includes(names[index]!));
  return (isInDate ? letter : aloneLetter).repeat(Math.max(3, run.length));
}

function gregorianParts(format: Intl.DateTimeFormat, tag: string): Intl.DateTimeFormatPart[] {
  return showsWeekYear(format) ? partsWithoutYear(format, tag) : partsOf(format, SAMPLE);
}

/** The parts of a format whose `formatToParts` must not be called: its text, cut up by what its other fields show. */
function partsWithoutYear(format: Intl.DateTimeFormat, tag: string): Intl.DateTimeFormatPart[] {
  const options = { ...format.resolvedOptions(), year: undefined } as Intl.DateTimeFormatOptions;
  const names = Object.values(OPTIONS)
    .map((type) => ({ type, value: probeParts(tag, options, type, [SAMPLE])[0]! }))
    .filter(({ value }) => /\D/.test(value));
  const escaped = names.map(({ value }) => value.replace(/[.*+?^${}()|[\]\\]/g, '\\$&'));
  const typeOf = (field: string): string =>
    names.find(({ value }) => value === field)?.type ?? SAMPLE_NUMBERS[Number(field)] ?? 'year';
  // The pieces are literal text and fields by turns.
  return format
    .format(SAMPLE)
    .split(RegExp(`(${[...escaped, '\\d+'].join('|')})`))
    .map((value, place) => ({ type: place % 2 === 0 ? 'literal' : typeOf(value), value }) as Intl.DateTimeFormatPart);
}
