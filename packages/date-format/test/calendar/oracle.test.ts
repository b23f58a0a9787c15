import { Calendar, GregorianCalendar } from '@x/date-format';
import { attempt, refusal, replay } from '@x-tools/oracle';

const { FIELD_COUNT } = Calendar;
const HOUR_MS = 3_600_000;

function calendarOf({ locale, zone, change, week, lenient, millis }) {
  const calendar = Calendar.getInstance(zone, locale);
  if (change) calendar.setGregorianChange(new Date(change));
  calendar.setFirstDayOfWeek(week[0]);
  calendar.setMinimalDaysInFirstWeek(week[1]);
  calendar.setLenient(lenient);
  calendar.setTimeInMillis(millis);
  return calendar;
}

function run(recorded) {
  const calendar = calendarOf(recorded);
  const answers = recorded.calls
    .map(([method, ...args]) => calendar[method](...args))
    .filter((answer) => answer !== undefined);
  const fields = Array.from({ length: FIELD_COUNT }, (_, field) => calendar.get(field));
  return [...answers, calendar.getTimeInMillis(), ...fields];
}

const mendedFor = (kind) => (recorded) => (recorded.mends === kind ? recorded.mended : undefined);

replay('calendar', run, {
  refusals: { IllegalArgumentException: ['INVALID_FIELD', 'OUT_OF_RANGE'] },
  maxExcused: 0.02,
  maxSkipped: 0.05,
  differences: [
    { reason: 'Week dates use Buddhist years in the Buddhist calendar', gives: mendedFor('buddhist') },
    { reason: 'Weeks before Christ are those of the year BC, not AD', gives: mendedFor('beforeChrist') },
    { reason: 'The bounds of weeks and months are those that get reaches', gives: mendedFor('bounds') },
    {
      reason: "Intl does not tell daylight saving before 1970, so Britain's double summer time counts as one hour",
      gives: ({ zone, expect }) =>
        zone === 'Europe/London' && expect.at?.(-1) === 2 * HOUR_MS
          ? [...expect.slice(0, -2), HOUR_MS, HOUR_MS]
          : undefined,
    },
    {
      reason: 'An instant must be in the range of Date',
      gives: ({ expect }) => (Math.abs(expect.at?.(-FIELD_COUNT - 1)) > 8.64e15 ? refusal('INVALID_FIELD') : undefined),
    },
  ],
});

/** As Java's TreeMap prints. */
const printed = (names) =>
  `{${[...names]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map((entry) => entry.join('='))
    .join(', ')}}`;
const entriesOf = (text) =>
  text
    .slice(1, -1)
    .split(', ')
    .map((entry) => entry.split('='));

/** Java's answers, with each name replaced by those that `rename` gives for it and its value. */
function renamed([name, names], rename) {
  const entries = entriesOf(names);
  const [, value] = entries.find(([each]) => each === name) ?? [];
  const all = entries.flatMap(([each, its]) => rename(each, Number(its)).map((other) => [other, its]));
  return [value === undefined ? name : rename(name, Number(value))[0], printed(new Map(all))];
}

const widthsOf = (style) => (style === Calendar.ALL_STYLES ? [1, 2, 4] : [style % 0x8000]);
const AD = { 1: 'AD', 2: 'Anno Domini', 4: 'A' };

replay(
  'calendar-names',
  ({ locale, millis, field, style }) => {
    const calendar = Calendar.getInstance('UTC', locale);
    calendar.setTimeInMillis(millis);
    const names = attempt(() => calendar.getDisplayNames(field, style, locale));
    return [
      attempt(() => calendar.getDisplayName(field, style, locale)),
      names instanceof Map ? printed(names) : names,
    ];
  },
  {
    maxExcused: 0.15,
    differences: [
      {
        reason: 'Intl does not reveal the narrow AM and PM',
        gives: ({ field, expect }) =>
          field === Calendar.AM_PM && `${expect[1]}`.includes('a=0')
            ? renamed(expect, (_, value) => [['AM', 'PM'][value]])
            : undefined,
      },
      {
        reason: 'Intl does not reveal the bare narrow months of Japanese',
        gives: ({ field, expect }) =>
          field === Calendar.MONTH && `${expect[1]}`.startsWith('{1=0')
            ? renamed(expect, (_, month) => [`${month + 1}月`])
            : undefined,
      },
      {
        reason: 'The time before Meiji has the Gregorian name, where Java has CE',
        gives: ({ field, style, expect }) =>
          field === Calendar.ERA && `${expect[1]}`.includes('CE=0')
            ? renamed(expect, (name, era) => (era === 0 ? widthsOf(style).map((width) => AD[width]) : [name]))
            : undefined,
      },
    ],
  },
);

replay('calendar-constructor', ({ values, lenient, sets }) => {
  const calendar = new GregorianCalendar(...values);
  calendar.setTimeZone('UTC');
  calendar.setLenient(lenient);
  for (const [field, value] of sets) calendar.set(field, value);
  const isSet = Array.from({ length: FIELD_COUNT }, (_, field) => +calendar.isSet(field)).join('');
  return [isSet, attempt(() => calendar.getTimeInMillis())];
});

replay(
  'calendar-builder',
  ({ calls }) => {
    const calendar = calls
      .reduce((builder, [method, ...args]) => builder[method](...args), new Calendar.Builder())
      .build();
    return [
      calendar.getCalendarType(),
      calendar.isSet(Calendar.MINUTE),
      calendar.isLenient(),
      calendar.getFirstDayOfWeek(),
      calendar.getMinimalDaysInFirstWeek(),
      `${calendar.toInstant()}`,
      calendar.get(Calendar.YEAR),
      calendar.get(Calendar.DAY_OF_MONTH),
    ];
  },
  { refusals: { IllegalStateException: ['ILLEGAL_STATE'] }, maxSkipped: 0.04 },
);
