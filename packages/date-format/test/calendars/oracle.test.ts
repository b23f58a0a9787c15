import {
  createDateFormatter,
  createDateParser,
  minguoCalendar,
  persianCalendar,
  ummAlQuraCalendar,
} from '@x/date-format';
import { replay } from '@x-tools/oracle';

const calendars = [minguoCalendar, persianCalendar, ummAlQuraCalendar];

replay('calendar-system', ({ locale, date, text }) => {
  const options = { locale, calendars, timeZone: 'UTC' };
  // With fewer letters, a Persian year of three digits is refused as unfinished.
  const read = createDateParser({ ...options, pattern: 'yyy/M/d' }).tryParse(text);
  return [createDateFormatter({ ...options, pattern: 'y/M/d D F w W EEE' })(date), read.value?.getTime() ?? null];
});
