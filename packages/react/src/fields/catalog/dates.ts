import type { DateSpec } from '@x/catalog-runtime/internal';
import { type DateFormatOptions, type DatesData, hasDateData } from '@x/date-format';
import { calendarTypeOf, printDatePattern, readDates } from '@x/date-format/internal';
import type { LocaleData } from '@x/locale';
import { calendarOfMessages, otherCalendarOf, syntaxOf } from './calendar.js';
import { builtInData, type CatalogSource, type Format, listFormats, overlay, withDomain } from './source.js';

const ASCII_DIGITS = '0123456789';

/** The `data` with which a date field writes as the catalog does. */
export function dateDataOf(source: CatalogSource, options: DateFormatOptions): LocaleData | undefined {
  const { tag, data, catalog } = source;
  const recorded = builtInData<DatesData>(source, 'dates');
  // Java's messages pass over a `ca` keyword that Java lacks, and their formats are then another calendar's.
  const system = otherCalendarOf(tag);
  const calendar = system?.id ?? calendarTypeOf(tag);
  const stored = calendar === calendarOfMessages(source) ? listFormats(catalog.dates) : [];
  const ownSyntax = syntaxOf(source);
  const formats = stored.filter(({ syntax }) => syntax === ownSyntax);
  const same = formats.find((format) => isSameFormat(format, options))?.spec;
  const isKnown = hasDateData({ locale: tag, data });
  // Where the host lacks the language, other formats are too little to go by: the field would pass off the root's.
  if (!recorded && !same && (formats.length === 0 || !isKnown)) return data;

  const base = recorded ?? readDates(isKnown ? tag : 'und', data);
  const ofCalendar = formats.map(({ spec }) => erasOf(spec, calendar));
  if (same && options.pattern === undefined) ofCalendar.push({ patterns: placePattern(same, options) });
  const dates = withNames(base, formats);

  if (system) {
    const usual = system.readData(tag, withDomain(source, 'dates', base));
    const own = ofCalendar.reduce(overlay, usual.months ? withNames(usual, formats) : usual);
    return withDomain(source, 'dates', overlay(dates, { preferredCalendar: { [calendar]: own } }));
  }
  const changes = ofCalendar.map((change) => (calendar === 'gregory' ? change : { calendars: { [calendar]: change } }));
  return withDomain(source, 'dates', changes.reduce(overlay, dates));
}

function isSameFormat(
  { type, style, spec }: Format<DateSpec>,
  { pattern, dateStyle, timeStyle }: DateFormatOptions,
): boolean {
  if (pattern !== undefined) return printDatePattern(spec) === pattern;
  // A plain {0} has both short styles, and no type has another pair.
  if (dateStyle && timeStyle) return type === '' && dateStyle === 'short' && timeStyle === 'short';
  return type === (dateStyle ? 'date' : 'time') && (style || 'medium') === (dateStyle ?? timeStyle);
}

function placePattern(spec: DateSpec, { dateStyle, timeStyle }: DateFormatOptions): object {
  const pattern = printDatePattern(spec);
  if (dateStyle && timeStyle) return { dateTime: { [dateStyle]: { [timeStyle]: pattern } } };
  return dateStyle ? { date: { [dateStyle]: pattern } } : { time: { [timeStyle!]: pattern } };
}

/** A format has names in one width, so the months that stand alone need the others from somewhere. */
function withNames<Data extends Pick<Partial<DatesData>, 'months' | 'standaloneMonths'>>(
  base: Data,
  formats: readonly Format<DateSpec>[],
): Data {
  const whole = base.standaloneMonths ? base : overlay(base, { standaloneMonths: base.months });
  return formats.map(({ spec }) => namesOf(spec)).reduce<Data>(overlay, whole);
}

/** As in Java, a month that is the only field has the form that stands alone, and AM and PM have one width. */
function namesOf({ fields, digits = ASCII_DIGITS, names = {} }: DateSpec): object {
  const [months, standaloneMonths] = fields.length === 1 ? [undefined, names.M ?? names.L] : [names.M, names.L];
  return {
    digits,
    ...(months && { months }),
    ...(standaloneMonths && { standaloneMonths }),
    ...(names.E && { weekdays: names.E }),
    ...(names.a && { amPm: { long: names.a.short ?? names.a.long } }),
  };
}

/** So have the Gregorian eras. Java's Buddhist calendar has an era before ICU's only one. */
function erasOf({ names: { G: eras } = {}, system }: DateSpec, calendar: string): object {
  if (!eras) return {};
  if (calendar === 'gregory') return { eras: { short: eras.short ?? eras.long } };
  if (system?.id !== 'buddhist') return { eras };
  return { eras: Object.fromEntries(Object.entries(eras).map(([width, own]) => [width, ['BC', ...own]])) };
}
