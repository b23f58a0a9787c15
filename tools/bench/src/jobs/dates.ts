import { createDateFormatter, createDateParser, SimpleDateFormat } from '@x/date-format';
import { utcFormat, utcParse } from 'd3-time-format';
import { DateTime } from 'luxon';
import { drawInputs, type Job } from '../job.js';

const PATTERN = 'yyyy-MM-dd HH:mm:ss';
const D3_PATTERN = '%Y-%m-%d %H:%M:%S';
const NEW_YORK = 'America/New_York';

const dates = drawInputs((random) => new Date(Date.UTC(2014, 0) + Math.floor(random() * 12 * 365.25 * 86_400_000)));
const texts = dates.map((date) => date.toISOString().slice(0, 19).replace('T', ' '));

function formatIn(timeZone: string): SimpleDateFormat {
  const format = new SimpleDateFormat(PATTERN, 'en-US');
  format.setTimeZone(timeZone);
  return format;
}

const utc = formatIn('UTC');
const newYork = formatIn(NEW_YORK);
const formatUtc = createDateFormatter({ pattern: PATTERN, locale: 'en-US', timeZone: 'UTC' });
const formatNewYork = createDateFormatter({ pattern: PATTERN, locale: 'en-US', timeZone: NEW_YORK });
const parseUtc = createDateParser({ pattern: PATTERN, locale: 'en-US', timeZone: 'UTC' });
const d3Format = utcFormat(D3_PATTERN);
const d3Parse = utcParse(D3_PATTERN);
// Swedish has this very pattern.
const intl = new Intl.DateTimeFormat('sv-SE', { dateStyle: 'short', timeStyle: 'medium', timeZone: NEW_YORK });

/** As ported Java does it, since a SimpleDateFormat must not be shared between threads. */
function formatWithNew(date: Date): string {
  return new SimpleDateFormat(PATTERN, 'en-US').format(date);
}

function formatWithNewIntl(date: Date): string {
  return new Intl.DateTimeFormat('sv-SE', { dateStyle: 'short', timeStyle: 'medium' }).format(date);
}

const jobs: readonly Job[] = [
  {
    name: `createDateFormatter, ${PATTERN}, UTC`,
    target: 2.9,
    ours: (index) => formatUtc(dates[index]!),
    peer: { name: 'd3-time-format', run: (index) => d3Format(dates[index]!) },
    others: [{ name: 'SimpleDateFormat', run: (index) => utc.format(dates[index]!) }],
  },
  {
    name: `createDateFormatter, ${PATTERN}, ${NEW_YORK}`,
    target: 5,
    ours: (index) => formatNewYork(dates[index]!),
    peer: { name: 'Intl.DateTimeFormat', run: (index) => intl.format(dates[index]) },
    others: [
      { name: 'SimpleDateFormat', run: (index) => newYork.format(dates[index]!) },
      { name: 'luxon', run: (index) => DateTime.fromJSDate(dates[index]!, { zone: NEW_YORK }).toFormat(PATTERN) },
    ],
  },
  {
    name: `createDateParser, ${PATTERN}, UTC`,
    target: 2,
    ours: (index) => parseUtc(texts[index]!).getTime(),
    peer: { name: 'd3-time-format', run: (index) => d3Parse(texts[index]!)!.getTime() },
    others: [{ name: 'SimpleDateFormat', run: (index) => utc.parse(texts[index]!).getTime() }],
  },
  {
    name: 'new SimpleDateFormat(p).format(x) at each call',
    target: 10,
    ours: (index) => formatWithNew(dates[index]!),
    peer: { name: 'new Intl.DateTimeFormat', run: (index) => formatWithNewIntl(dates[index]!) },
  },
];

export default jobs;
