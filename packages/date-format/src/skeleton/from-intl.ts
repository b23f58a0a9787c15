import { patternOf, SAMPLE } from '../data/pattern-from-intl.js';
import { everyDays, hostFormat, probeParts, showsWeekYear } from '../data/probe.js';
import { hostDates } from '../data/read-dates.js';
import type { NameWidth } from '../data/from-intl.js';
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

const widthOf = (run: string): NameWidth => (run.length < 4 ? 'short' : run.length > 4 ? 'narrow' : 'long');

/** The pattern that the host picks for `wanted`. Fields that Intl lacks are set beside it. */
export function skeletonFromIntl(wanted: SkeletonFields, tag: string): string {
  const options: Record<string, string | undefined> = {};
  const lacking: string[] = [];
  for (const [field, run] of wanted) {
    const option = OPTIONS[field];
    if (field === 'z') options.timeZoneName = run.length > 3 ? 'long' : 'short';
    else if (option) options[option] = isText(run) ? widthOf(run) : run.length === 2 ? '2-digit' : 'numeric';
    else if (field !== 'S' || !wanted.has('s')) lacking.push(run);
  }
  // Alone, an era or a zone would make Intl add a whole date.
  if (Object.keys(options).every((option) => option === 'era' || option === 'timeZoneName')) {
    return [...wanted.values()].join(' ');
  }
  const hourCycle = { K: 'h11', h: 'h12', H: 'h23', k: 'h24' }[wanted.get('h')?.[0] ?? ''];
  const format = hostFormat(tag, { ...options, hourCycle } as Intl.DateTimeFormatOptions);
  const parts = showsWeekYear(format) ? partsWithoutYear(format, tag) : format.formatToParts(SAMPLE);
  const pattern = patternOf(format, parts, (type, value) => {
    const field = Object.keys(OPTIONS).find((each) => OPTIONS[each] === type)!;
    const run = wanted.get(field) ?? field;
    if (field !== 'M' && field !== 'E') return run;
    const names = hostDates(tag)[field === 'M' ? 'months' : 'weekdays'][widthOf(run)]!;
    // The two forms may differ in a few names only: Russian has февр. in both, but мая beside май.
    const instants = everyDays(field === 'M' ? 31 : 1, names.length);
    const inDate = names.includes(value) && instants.every((millis, at) => format.format(millis).includes(names[at]!));
    return (inDate ? field : field === 'M' ? 'L' : 'c').repeat(Math.max(3, run.length));
  });
  const fraction = wanted.has('S') ? `.${wanted.get('S')!}` : '';
  return [...lacking, mapRuns(pattern, (run) => (run[0] === 's' ? run + fraction : run))].join(' ');
}

/** The parts of a format whose `formatToParts` must not be called: its text, cut up by what its other fields show. */
function partsWithoutYear(format: Intl.DateTimeFormat, tag: string): Intl.DateTimeFormatPart[] {
  const options = { ...format.resolvedOptions(), year: undefined } as Intl.DateTimeFormatOptions;
  const names = Object.values(OPTIONS)
    .map((type) => ({ type, value: probeParts(tag, options, type, [SAMPLE])[0]! }))
    .filter(({ value }) => value && !+value);
  const numbers: Record<number, string> = { 2: 'month', 4: 'day', 5: 'hour', 6: 'minute', 7: 'second' };
  const known = names.map(({ value }) => value.replace(/[.*+?^${}()|[\]\\]/g, '\\$&'));
  // The pieces are literal text and fields by turns.
  return format
    .format(SAMPLE)
    .split(RegExp(`(${[...known, '\\d+'].join('|')})`))
    .map((value, place) => {
      const type = names.find((name) => name.value === value)?.type ?? numbers[+value] ?? 'year';
      return { type: place % 2 ? type : 'literal', value } as Intl.DateTimeFormatPart;
    });
}
