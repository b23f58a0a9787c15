import { Calendar, createDateFormatter, createDateParser, SimpleDateFormat, TimeZone } from '@x/date-format';
import { DateTimeFormatter } from '@x/date-format/date-time-formatter';
import { type Cases, type Growth, refusing, repeating } from './case.js';

const timeZone = 'America/New_York';
const classic = (pattern: string): SimpleDateFormat => new SimpleDateFormat(pattern, 'en-US');
const modern = (pattern: string): DateTimeFormatter => DateTimeFormatter.ofPattern(pattern, 'en-US').withZone(timeZone);

function classicTrip(pattern: string): unknown {
  const format = classic(pattern);
  return [format.parse(format.format(0)), format.formatToCharacterIterator(0), format.toLocalizedPattern()];
}

function typedTrip(pattern: string): unknown {
  const options = { pattern, locale: 'en-US', timeZone };
  return createDateParser(options)(createDateFormatter(options)(0));
}

function modernTrip(pattern: string): unknown {
  const formatter = modern(pattern);
  return formatter.parse(formatter.format(0));
}

/** Moves every field by an amount that grows. The time should not grow at all. */
function moving(method: 'add' | 'roll', locale: string): Growth {
  return (size) => () => {
    // A year that is rolled this far is beyond the range of a Date.
    for (let field = method === 'add' ? Calendar.YEAR : Calendar.MONTH; field <= Calendar.MILLISECOND; field++) {
      const calendar = Calendar.getInstance(timeZone, locale);
      calendar.setTime(0);
      calendar[method](field, method === 'roll' ? size * 2_000 : size / 10);
      calendar.getTime();
    }
  };
}

export const dateCases: Cases = {
  'date pattern: numbers': repeating('yyyy-MM-dd ', classicTrip),
  'date pattern: names': repeating('EEE MMMM a ', classicTrip),
  'date pattern: zones': repeating('zzz XXX ', classicTrip),
  'date pattern: abutting fields': repeating('HHmm', classicTrip),
  'date pattern: quotes': repeating("'a''b' ", (text) => classicTrip(`${text}y`)),
  'date pattern: spaces': repeating(' ', (text) => classicTrip(`d${text}y`)),
  'date pattern: one letter': repeating('y', classicTrip),
  'date pattern: typed': repeating('yyyy-MM-dd ', typedTrip),
  'date pattern: localized': repeating("y 'a' ", (text) => classic('').applyLocalizedPattern(text)),
  'date parse: digits': repeating('0', (text) => classic('y').parse(`${text}1`)),
  'date parse: spaces': refusing(' ', (text) => classic('y MMM').parse(`1${text}x`)),
  'date parse: typed spaces': refusing(' \u200f', (text) => createDateParser({ pattern: 'y MMM' })(`1${text}x`)),
  'date parse: a zone name': refusing('Pacific ', (text) => classic('z').parse(`x${text}`)),
  'date: a zone id': refusing('America/', (text) => TimeZone.getTimeZone(text)),

  'DateTimeFormatter: numbers': repeating('uuuu-MM-dd ', modernTrip),
  'DateTimeFormatter: names': repeating('EEE MMMM a ', modernTrip),
  'DateTimeFormatter: zones': repeating('VV zzz XXX ', modernTrip),
  'DateTimeFormatter: abutting fields': repeating('HHmm', (text) => modernTrip(`u${text}`)),
  'DateTimeFormatter: optional sections': repeating('[d-[M-]]', modernTrip),
  'DateTimeFormatter: absent sections': repeating('d-[MMM]', (text) =>
    modern(text).parse('1-'.repeat(text.length / 7)),
  ),
  'DateTimeFormatter: quotes': repeating("'a''b' ", modernTrip),
  'DateTimeFormatter: padding': repeating('p', (text) => modernTrip(`${text}d`)),
  'DateTimeFormatter: a template': repeating('y', (text) => DateTimeFormatter.ofLocalizedPattern(text)),
  'DateTimeFormatter: digits': refusing('1', (text) => DateTimeFormatter.ISO_DATE_TIME.parse(text)),
  'DateTimeFormatter: a zone id': refusing('America/', (text) => modern('VV').parse(text)),

  'Calendar: add': moving('add', 'en-US'),
  'Calendar: roll': moving('roll', 'en-US'),
  'Calendar: add, Japanese': moving('add', 'ja-JP-u-ca-japanese'),
  'Calendar: roll, Japanese': moving('roll', 'ja-JP-u-ca-japanese'),
};
