import { CALENDARS_BY_REGION } from '../../../packages/date-format/src/locale-data/calendars/regions.js';
import { cldrLocales, likelyRegion } from '../../locale-data/src/locales.js';
import { printModule } from './print.js';

const DAY_MS = 86_400_000;

export function printLikelyRegions(): string {
  const calendarOf = (tag: string): string | undefined => CALENDARS_BY_REGION[likelyRegion(tag)];
  const withoutRegion = [...cldrLocales().keys()].filter((tag) => /^[a-z]+(-[A-Z][a-z]{3})?$/.test(tag));
  const telling = withoutRegion.filter(
    (tag) => calendarOf(tag) !== (tag.includes('-') ? calendarOf(tag.split('-')[0]!) : undefined),
  );
  // A tag with a script comes before its language.
  const entries = telling
    .sort()
    .reverse()
    .map((tag) => `${tag.toLowerCase()}:${likelyRegion(tag)}`);
  return printModule(
    { LIKELY_REGIONS: entries.join(' ') },
    {
      LIKELY_REGIONS:
        'The likely regions of the languages for which that decides the calendar. The first that fits holds.',
    },
  );
}

/** CLDR's files lack the table, so it is read off the ICU in Node. The oracle holds it to the JDK's and ICU4J's. */
export function printUmmAlQura(): string {
  const format = new Intl.DateTimeFormat('en', { calendar: 'islamic-umalqura', day: 'numeric', timeZone: 'UTC' });
  // 1 Muharram 1300.
  let start = Date.UTC(1882, 10, 12);
  let years = '';
  for (let year = 1300; year <= 1600; year++) {
    let bits = 0;
    for (let month = 0; month < 12; month++) {
      const length = format.format(start + 29 * DAY_MS) === '30' ? 30 : 29;
      bits = bits * 2 + (length - 29);
      start += length * DAY_MS;
    }
    years += bits.toString(16).padStart(3, '0');
  }
  return printModule(
    { LONG_MONTHS: years },
    {
      LONG_MONTHS:
        'Three hexadecimal digits for each year from 1300 on, with a bit, from the highest, for each month of 30 days.',
    },
    'ICU',
  );
}
