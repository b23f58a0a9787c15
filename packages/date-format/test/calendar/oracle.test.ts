import { Calendar, GregorianCalendar, TimeZone } from '@x/date-format';
import { agreesLoosely, attempt, isRefusal, replayLoosely } from '@x-tools/oracle';

const { YEAR, MONTH, WEEK_OF_YEAR, WEEK_OF_MONTH, DAY_OF_WEEK, DAY_OF_WEEK_IN_MONTH, HOUR, HOUR_OF_DAY } = Calendar;
const { DAY_OF_MONTH, DAY_OF_YEAR, ZONE_OFFSET, DST_OFFSET, FIELD_COUNT } = Calendar;
const YEAR_MS = 366 * 86_400_000;
const GREGORIAN_CHANGE = Date.parse('1582-10-15');
const JAPANESE_ERAS = ['1912-07-30', '1926-12-25', '1989-01-08', '2019-05-01'].map(Date.parse);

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

/** Each call of a case, with the calendar's instant and fields before it. The last entry is for the final read. */
function stepsOf(recorded) {
  return [...recorded.calls, ['get']].map(([method, field, amount], index) => {
    const calendar = calendarOf({ ...recorded, lenient: true });
    for (const [name, ...args] of recorded.calls.slice(0, index)) attempt(() => calendar[name](...args));
    const millis = attempt(() => calendar.getTimeInMillis());
    return { method, field, amount, millis, get: (each) => attempt(() => calendar.get(each)) };
  });
}

/** Whether some call passes `test`, and the calendar is at an instant that passes `where` before it or at a later step. */
const happens = (recorded, test, where = () => true) =>
  stepsOf(recorded).some((step, index, steps) => test(step) && steps.slice(index).some(({ millis }) => where(millis)));
const call =
  (methods, ...fields) =>
  ({ method, field }) =>
    methods.test(method) && (!fields.length || fields.includes(field));
const either =
  (...tests) =>
  (step) =>
    tests.some((test) => test(step));
const instantOf = (answers) => answers.at?.(-FIELD_COUNT - 1);
const weekDates = call(/setWeekDate|getWeeksInWeekYear/);
const WEEKS = [WEEK_OF_YEAR, WEEK_OF_MONTH, DAY_OF_WEEK, DAY_OF_WEEK_IN_MONTH];

replayLoosely('calendar', run, [
  {
    reason: 'Intl names no zone before 1970, so daylight saving is inferred from the offsets there',
    explains: (recorded, got) =>
      happens(recorded, call(/^set$/, ZONE_OFFSET, DST_OFFSET), (millis) => millis < 0) ||
      (instantOf(got) < 0 && agreesLoosely(got.slice(0, -2), recorded.expect.slice?.(0, -2))),
  },
  {
    reason: 'An instant must be in the range of Date',
    explains: (recorded, got) =>
      isRefusal(got) &&
      (Math.abs(instantOf(recorded.expect)) > 8.64e15 ||
        (recorded.locale.startsWith('ja') && happens(recorded, call(/roll/, YEAR), isRefusal))),
  },
  {
    reason: 'Week dates use Buddhist years in the Buddhist calendar, where Java takes them for Gregorian',
    explains: (recorded) => recorded.locale === 'th-TH' && happens(recorded, weekDates),
  },
  {
    reason: 'Weeks before Christ are those of the year BC, where Java counts those of the year AD',
    explains: (recorded) =>
      happens(
        recorded,
        either(weekDates, call(/getWeekYear/), call(/roll|getActualMaximum/, WEEK_OF_YEAR, WEEK_OF_MONTH)),
        (millis) => millis < Date.parse('0001-01-01'),
      ),
  },
  {
    reason: 'In a year cut by the Gregorian change or an era, weeks and months are set and rolled as they are read',
    explains: (recorded) => {
      const japanese = recorded.locale.startsWith('ja');
      const cuts = japanese ? JAPANESE_ERAS : [recorded.change ?? GREGORIAN_CHANGE];
      const byWeeks = either(call(/set$|roll/, ...WEEKS), call(/clear/, DAY_OF_MONTH), weekDates);
      const within = (span) => (millis) => cuts.some((cut) => Math.abs(millis - cut) < span);
      const byMonths = call(/set$|add|roll/, YEAR, MONTH);
      const lateInMonth = (step) => byMonths(step) && step.get(DAY_OF_MONTH) > 28;
      const dayOfYearAndMore = (step) => call(/set$|roll/, DAY_OF_YEAR)(step) && recorded.calls.length > 1;
      const inEra = japanese ? call(/roll|Minimum/, MONTH) : () => false;
      return (
        happens(recorded, either(byWeeks, lateInMonth, dayOfYearAndMore, inEra), within(YEAR_MS)) ||
        happens(recorded, byMonths, within(YEAR_MS / 12))
      );
    },
  },
  {
    reason: 'Counting weekdays back from the end of a Japanese February, Java may be a week off',
    explains: (recorded, got) =>
      recorded.locale.startsWith('ja') &&
      happens(recorded, (step) => call(/set$/, DAY_OF_WEEK_IN_MONTH)(step) && step.amount < 0) &&
      Math.round(Math.abs(instantOf(recorded.expect) - instantOf(got)) / 86_400_000) === 7,
  },
  {
    reason: 'The bounds of weeks and years are those of the calendar, where Java strays',
    explains: (recorded, got) =>
      happens(
        recorded,
        either(
          call(/getLeastMaximum/, ...WEEKS),
          call(/getActual/, YEAR, ...(recorded.locale.startsWith('ja') ? WEEKS : [])),
        ),
      ) && agreesLoosely(got.slice?.(-FIELD_COUNT), recorded.expect.slice?.(-FIELD_COUNT)),
  },
  {
    reason:
      'After rolling the hour in an offset that was set by hand, the fields read as the instant; in Java they need not',
    explains: (recorded, got) =>
      happens(recorded, call(/^set$/, ZONE_OFFSET, DST_OFFSET)) &&
      happens(recorded, call(/roll/, HOUR, HOUR_OF_DAY)) &&
      Math.abs(instantOf(recorded.expect) - instantOf(got)) < 3_600_000,
  },
  {
    reason: 'Hours and the first week of the year roll as in later JDKs',
    explains: (recorded) =>
      happens(
        recorded,
        (step) =>
          (call(/roll/, HOUR, HOUR_OF_DAY)(step) && (step.amount % 12 === 0 || crossesOffsets(recorded, step))) ||
          (call(/roll/, WEEK_OF_YEAR)(step) && isInOtherWeekYear(step)),
      ),
  },
]);

function crossesOffsets({ zone }, { millis }) {
  const timeZone = TimeZone.getTimeZone(zone);
  return timeZone.getOffset(millis - 86_400_000) !== timeZone.getOffset(millis + 86_400_000);
}

function isInOtherWeekYear({ get }) {
  return get(MONTH) === 0 ? get(WEEK_OF_YEAR) > 50 : get(MONTH) === 11 && get(WEEK_OF_YEAR) === 1;
}

replayLoosely(
  'calendar-names',
  ({ locale, millis, field, style }) => {
    const calendar = Calendar.getInstance('UTC', locale);
    calendar.setTimeInMillis(millis);
    const sorted = (names) =>
      names &&
      `{${[...names.keys()]
        .sort()
        .map((name) => `${name}=${names.get(name)}`)
        .join(', ')}}`;
    return [
      attempt(() => calendar.getDisplayName(field, style, locale)),
      attempt(() => sorted(calendar.getDisplayNames(field, style, locale))),
    ];
  },
  [
    {
      reason: 'Intl does not reveal the narrow AM and PM, nor the bare narrow months of Japanese',
      explains: ({ locale, field, style }) =>
        [0, 4, 0x8004].includes(style) && (field === Calendar.AM_PM || (field === MONTH && locale.startsWith('ja'))),
    },
    {
      reason: 'The time before Meiji has the Gregorian name, where Java has CE',
      explains: ({ field, expect }, got) => {
        const fromMeiji = ([name, names]) => [name, names?.match(/[^{ ]+=[1-5]/g)];
        return (
          field === Calendar.ERA && /(CE|AD)=0/.test(expect[1]) && agreesLoosely(fromMeiji(got), fromMeiji(expect))
        );
      },
    },
  ],
);

replayLoosely('calendar-constructor', ({ values, lenient, sets }) => {
  const calendar = new GregorianCalendar(...values);
  calendar.setTimeZone('UTC');
  calendar.setLenient(lenient);
  for (const [field, value] of sets) calendar.set(field, value);
  const isSet = Array.from({ length: FIELD_COUNT }, (_, field) => +calendar.isSet(field)).join('');
  return [isSet, attempt(() => calendar.getTimeInMillis())];
});
