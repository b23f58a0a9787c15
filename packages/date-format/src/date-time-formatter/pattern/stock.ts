import type { LocaleData } from '@x/locale';
import type { DateStyle } from '../../locale-data/dates/dates.js';
import { SAMPLE } from '../../locale-data/dates/pattern-from-intl.js';
import { hostFormat } from '../../locale-data/dates/probe.js';
import { readDates } from '../../locale-data/dates/read-dates.js';
import { readRecordedDates } from '../../locale-data/dates/recorded-dates.js';
import { stockPattern } from '../../locale-data/dates/stock-pattern.js';
import { mapRuns } from '../../patterns/skeleton/fields.js';

const THURSDAY = 4;

/** A stock pattern of DateTimeFormatter, which has two of CLDR's letters that SimpleDateFormat lacks: `c` and `B`. */
export function javaTimePattern(tag: string, dateStyle?: DateStyle, timeStyle?: DateStyle, data?: LocaleData): string {
  const dates = readDates(tag, data);
  const pattern = stockPattern(dates.dateTimeFormatterPatterns ?? dates.patterns, dateStyle, timeStyle);
  if (readRecordedDates(tag, data)) return pattern;

  const shown = hostFormat(tag, { dateStyle, timeStyle }).format(SAMPLE);
  const showsAlone = (options: Intl.DateTimeFormatOptions, usual: string): boolean =>
    !shown.includes(usual) && shown.includes(hostFormat(tag, options).format(SAMPLE));
  return mapRuns(pattern, (run) => {
    if (run === 'EEEE' && showsAlone({ weekday: 'long' }, dates.weekdays.long[THURSDAY]!)) return 'cccc';
    return run === 'a' && showsAlone({ dayPeriod: 'short' }, dates.amPm.short[0]!) ? 'B' : run;
  });
}
