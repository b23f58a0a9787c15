import { Calendar } from '@x/date-format';
import { agrees, isRefusal, replay } from '@x-tools/oracle';

const { ERA, YEAR, MONTH, WEEK_OF_YEAR, WEEK_OF_MONTH, DAY_OF_WEEK, DAY_OF_WEEK_IN_MONTH, HOUR, HOUR_OF_DAY } =
  Calendar;
const { ZONE_OFFSET, FIELD_COUNT } = Calendar;
const YEAR_MS = 366 * 86_400_000;
const JAPANESE_ERAS = ['1912-07-30', '1926-12-25', '1989-01-08', '2019-05-01'].map(Date.parse);

function run({ locale, zone, change, week, lenient, millis, calls }) {
  const calendar = Calendar.getInstance(zone, locale);
  if (change) calendar.setGregorianChange(new Date(change));
  calendar.setFirstDayOfWeek(week[0]);
  calendar.setMinimalDaysInFirstWeek(week[1]);
  calendar.setLenient(lenient);
  calendar.setTimeInMillis(millis);
  const answers = calls.map(([method, ...args]) => calendar[method](...args)).filter((answer) => answer !== undefined);
  const fields = Array.from({ length: FIELD_COUNT }, (_, field) => calendar.get(field));
  return [...answers, calendar.getTimeInMillis(), ...fields];
}

/** Whether a case calls one of `methods`, on one of `fields` if any are given. */
const calls = (recorded, methods, ...fields) =>
  recorded.calls.some(([method, field]) => methods.test(method) && (!fields.length || fields.includes(field)));
const instantOf = (answers) => answers.at?.(-FIELD_COUNT - 1);
const usesWeekDates = (recorded) => calls(recorded, /setWeekDate|getWeeksInWeekYear/);

replay('calendar', run, [
  {
    reason: 'Intl names no zone before 1970, so daylight saving is inferred from the offsets there',
    explains: (recorded, got) =>
      instantOf(got) < 0 &&
      (calls(recorded, /^set$/, ZONE_OFFSET, ZONE_OFFSET + 1) ||
        agrees(got.slice(0, -2), recorded.expect.slice?.(0, -2))),
  },
  {
    reason: 'An instant must be in the range of Date',
    explains: ({ expect }, got) => isRefusal(got) && Math.abs(instantOf(expect)) > 8.64e15,
  },
  {
    reason: 'Week dates use Buddhist years in the Buddhist calendar, where Java takes them for Gregorian',
    explains: (recorded) => recorded.locale === 'th-TH' && usesWeekDates(recorded),
  },
  {
    reason: 'Weeks before Christ are those of the year BC, where Java counts those of the year AD',
    explains: (recorded, got) =>
      [recorded.millis, instantOf(recorded.expect), instantOf(got)].some(
        (millis) => millis < Date.parse('0001-01-01'),
      ) &&
      (usesWeekDates(recorded) || calls(recorded, /roll|getActualMaximum/, WEEK_OF_YEAR, WEEK_OF_MONTH)),
  },
  {
    reason: 'In a year cut by the Gregorian change or an era, weeks and months are set and rolled as they are read',
    explains: (recorded) =>
      (recorded.locale.startsWith('ja') ? JAPANESE_ERAS : [recorded.change]).some(
        (cut) => Math.abs(recorded.millis - cut) < YEAR_MS,
      ) && recorded.calls.some(([, field]) => field >= MONTH && field <= DAY_OF_WEEK_IN_MONTH),
  },
  {
    reason: 'The bounds of weeks and years are those of the calendar, where Java strays by one',
    explains: (recorded, got) =>
      calls(recorded, /^get(Least|Actual)/, YEAR, WEEK_OF_YEAR, WEEK_OF_MONTH, DAY_OF_WEEK_IN_MONTH) &&
      (calls(recorded, /getLeast/) || calls(recorded, /get/, YEAR) || recorded.locale.startsWith('ja')) &&
      agrees(got.slice?.(-FIELD_COUNT), recorded.expect.slice?.(-FIELD_COUNT)),
  },
  {
    reason: 'Hours and the first week of the year roll as in later JDKs',
    explains: (recorded) =>
      recorded.calls.some(
        ([method, field, amount]) =>
          method === 'roll' &&
          (field === HOUR || field === HOUR_OF_DAY
            ? amount % 12 === 0 || crossesOffsets(recorded)
            : field === WEEK_OF_YEAR && isInOtherWeekYear(recorded)),
      ),
  },
  {
    reason: 'A change that follows a roll or a set with no read between may keep other fields than in Java',
    explains: (recorded) =>
      recorded.calls
        .slice(0, -1)
        .some(
          ([method, field]) =>
            method === 'roll' || (method === 'set' && [ERA, DAY_OF_WEEK].includes(field)) || field >= ZONE_OFFSET,
        ) && calls(recorded, /roll|add|setWeekDate/),
  },
]);

function crossesOffsets({ zone, millis }) {
  const timeZone = Calendar.getInstance(zone).getTimeZone();
  return timeZone.getOffset(millis - 86_400_000) !== timeZone.getOffset(millis + 86_400_000);
}

function isInOtherWeekYear(recorded) {
  const fields = run({ ...recorded, calls: [] }).slice(1);
  return fields[MONTH] === 0 ? fields[WEEK_OF_YEAR] > 50 : fields[MONTH] === 11 && fields[WEEK_OF_YEAR] === 1;
}
