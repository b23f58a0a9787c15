import { DateTimeFormatter } from '@x/date-format/date-time-formatter';
import { utcFormat, utcParse } from 'd3-time-format';
import { drawInputs, type Job } from '../job.js';

const PATTERN = 'yyyy-MM-dd HH:mm:ss';
const D3_PATTERN = '%Y-%m-%d %H:%M:%S';

const dates = drawInputs((random) => new Date(Date.UTC(2014, 0) + Math.floor(random() * 12 * 365.25 * 86_400_000)));
const texts = dates.map((date) => date.toISOString().slice(0, 19).replace('T', ' '));

const formatter = DateTimeFormatter.ofPattern(PATTERN, 'en-US').withZone('UTC');
const d3Format = utcFormat(D3_PATTERN);
const d3Parse = utcParse(D3_PATTERN);

const jobs: readonly Job[] = [
  {
    // Both end with a Date.
    name: `DateTimeFormatter.parse, ${PATTERN}`,
    target: 1,
    ours: (index) => formatter.parse(texts[index]!).toDate().getTime(),
    peer: { name: 'd3-time-format', run: (index) => d3Parse(texts[index]!)!.getTime() },
  },
  {
    name: `DateTimeFormatter.format, ${PATTERN}`,
    ours: (index) => formatter.format(dates[index]!),
    peer: { name: 'd3-time-format', run: (index) => d3Format(dates[index]!) },
  },
];

export default jobs;
