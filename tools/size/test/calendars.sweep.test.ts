import { expect, test } from 'vitest';
import { measure } from '../src/measure.js';

/** Numbers and text that only one calendar's arithmetic has. */
const TRACES = { persian: '492268', ummAlQura: 'aaad54ec96d4', minguo: '21185' };

test.each([
  ['@x/date-format', 'createDateFormatter, createDateParser, SimpleDateFormat', []],
  ['@x/date-format', 'createDateFormatter, createDateParser, persianCalendar', ['persian']],
  ['@x/date-format', 'createDateFormatter, ummAlQuraCalendar, minguoCalendar', ['ummAlQura', 'minguo']],
  ['@x/date-format/date-time-formatter', 'DateTimeFormatter, DateTimeFormatterBuilder', []],
  ['@x/date-format/date-time-formatter', 'DateTimeFormatter, HijrahChronology', ['ummAlQura']],
  ['@x/message-format', 'MessageFormat, formatMessage', []],
  ['@x/message-format/icu', 'compileIcuMessage', []],
  ['@x/catalog/runtime/engines', 'resolvedDateType, calendarEngine, persianEngine', ['persian']],
])('from %s, { %s } brings the calendars %j', async (specifier, names, calendars) => {
  const code = new TextDecoder().decode((await measure(`export { ${names} } from '${specifier}';`)).code);
  expect(Object.keys(TRACES).filter((name) => code.includes(TRACES[name]))).toEqual(calendars);
});
