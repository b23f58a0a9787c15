import type { DateSpec } from '@x/catalog-runtime/internal';
import { type DateFormatOptions, type DatesData, hasDateData } from '@x/date-format';
import { calendarTypeOf, printDatePattern, readDates } from '@x/date-format/internal';
import type { LocaleData } from '@x/locale';
import { builtInData, type CatalogSource, listFormats, overlay, withDomain } from './source.js';

const ASCII_DIGITS = '0123456789';

/** The `data` with which a date field writes as the catalog does. */
export function dateDataOf(source: CatalogSource, options: DateFormatOptions): LocaleData | undefined {
  const { tag, data, catalog } = source;
  const recorded = builtInData<DatesData>(source, 'dates');
  if (recorded) return withDomain(source, 'dates', recorded);

  const formats = listFormats(catalog.dates);
  const same = formats.find((format) => isSameFormat(format, options))?.spec;
  const isKnown = hasDateData({ locale: tag, data });
  // Where the host lacks the language, other formats are too little to go by: the field would pass off the root's.
  if (formats.length === 0 || (!same && !isKnown)) return data;

  const calendar = calendarTypeOf(tag);
  const inCalendar = (changes: object): object =>
    calendar === 'gregory' ? changes : { calendars: { [calendar]: changes } };
  const changes = formats.flatMap(({ spec }) => [namesOf(spec), inCalendar(erasOf(spec, calendar))]);
  if (same && options.pattern === undefined) changes.push(inCalendar({ patterns: placePattern(same, options) }));
  return withDomain(source, 'dates', changes.reduce(overlay, readDates(isKnown ? tag : 'und', data)));
}

function isSameFormat(
  { type, style, spec }: { type: string; style: string; spec: DateSpec },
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

/** So have the Gregorian eras. */
function erasOf({ names: { G: eras } = {} }: DateSpec, calendar: string): object {
  if (!eras) return {};
  return { eras: calendar === 'gregory' ? { short: eras.short ?? eras.long } : eras };
}
