import { Calendar, GregorianCalendar, SimpleDateFormat, SimpleTimeZone, TimeZone } from '@x/date-format';
import { attempt, replay } from '@x-tools/oracle';
import { Temporal } from 'temporal-polyfill';

const DAY = 86_400_000;
const [OFFSET, INSTANT, RAW_OFFSET, DAYLIGHT] = [1, 2, 3, 6];

/** Java's answer with the offsets that Temporal finds in the host's tz database. */
function byHostRules({ id, millis, wall, expect }) {
  const offset = Temporal.Instant.fromEpochMilliseconds(millis).toZonedDateTimeISO(id).offsetNanoseconds / 1e6;
  const plain = Temporal.Instant.fromEpochMilliseconds(wall).toZonedDateTimeISO('UTC').toPlainDateTime();
  const instant = plain.toZonedDateTime(id, { disambiguation: 'later' }).epochMilliseconds;
  const daylight = offset === expect[OFFSET] ? expect[DAYLIGHT] : offset > expect[RAW_OFFSET];
  return expect.with(OFFSET, offset).with(INSTANT, instant).with(DAYLIGHT, daylight);
}

replay(
  'time-zone',
  ({ id, millis, wall, named }) => {
    const zone = TimeZone.getTimeZone(id);
    const calendar = new GregorianCalendar(zone);
    const days = Math.floor(wall / DAY);
    calendar.clear();
    calendar.set(1970, 0, 1 + days);
    calendar.set(Calendar.MILLISECOND, wall - days * DAY);
    const names = [
      zone.getDisplayName('de-DE'),
      zone.getDisplayName(zone.useDaylightTime(), TimeZone.LONG, 'en-US'),
      zone.getDisplayName(zone.useDaylightTime(), TimeZone.SHORT, 'en-US'),
    ];
    return [
      zone.getID(),
      zone.getOffset(millis),
      calendar.getTimeInMillis(),
      zone.getRawOffset(),
      zone.getDSTSavings(),
      zone.useDaylightTime(),
      zone.inDaylightTime(millis),
      ...(named ? names : ['', '', '']),
    ];
  },
  {
    maxExcused: 0.01,
    differences: [
      {
        reason: "The host's release of the tz database is not the JDK's",
        gives: (recorded) =>
          recorded.id.includes('/') && recorded.millis > Date.parse('1900-01-02') ? byHostRules(recorded) : undefined,
      },
      {
        reason: 'Intl names no zone before 1970, so daylight saving is inferred from the offsets there',
        gives: ({ millis, expect }) => (millis < 0 ? expect.with(DAYLIGHT, !expect[DAYLIGHT]) : undefined),
      },
    ],
  },
);

replay(
  'time-zone-setters',
  ({ id, otherId, newId, rawOffset, millis }) => {
    const [zone, other] = [TimeZone.getTimeZone(id), TimeZone.getTimeZone(otherId)];
    if (newId !== null) zone.setID(newId);
    if (rawOffset !== null) zone.setRawOffset(rawOffset);
    return [
      zone.getID(),
      zone.getRawOffset(),
      zone.getOffset(millis),
      zone.getDSTSavings(),
      zone.inDaylightTime(millis),
      zone.observesDaylightTime(),
      zone.hasSameRules(other),
      zone.equals(other),
      zone.equals(zone.clone()),
    ];
  },
  {
    maxExcused: 0.01,
    differences: [
      {
        reason: 'After setRawOffset the clocks change at the same instants as before; Java moves those',
        gives: ({ wasDaylight, expect }) => {
          const [, rawOffset, , saving] = expect;
          return expect.with(2, wasDaylight ? rawOffset + saving : rawOffset).with(4, wasDaylight);
        },
      },
    ],
  },
);

replay('time-zone-ids', ({ ids }) => TimeZone.getAvailableIDs().filter((id) => ids.includes(id)));

function simpleZoneOf({ made, raw, id, start, end, saving }) {
  if (made === 'modes') return new SimpleTimeZone(raw, id, ...start, ...end, saving);
  if (made === 'wall') return new SimpleTimeZone(raw, id, ...start.slice(0, 4), ...end.slice(0, 4));
  const zone = new SimpleTimeZone(0, id);
  zone.setRawOffset(raw);
  if (made === 'plain') return zone;
  zone.setDSTSavings(saving);
  if (made === 'setters') {
    zone.setStartRule(...start.slice(0, 4));
    zone.setEndRule(end[0], Math.abs(end[1]), end[3]);
  } else {
    zone.setStartRule(...start.slice(0, 4).map(Math.abs), true);
    zone.setEndRule(...end.slice(0, 4).map(Math.abs), false);
  }
  return zone;
}

function changeBetween(zone, low, high) {
  while (high - low > 1) {
    const middle = Math.floor((low + high) / 2);
    if (zone.getOffset(middle) === zone.getOffset(low)) low = middle;
    else high = middle;
  }
  return high;
}

function nearChange(zone, { millis, wall, lenient, move: [method, field, amount] }) {
  const text = new Date(wall).toISOString();
  const [year, month, ...rest] = text.split(/\D/, 6).map(Number);
  const calendar = new GregorianCalendar(zone);
  calendar.setLenient(lenient);
  calendar.clear();
  calendar.set(year, month - 1, ...rest);
  const format = new SimpleDateFormat("yyyy-MM-dd'T'HH:mm", 'en-US');
  format.setCalendar(calendar.clone());
  const moving = new GregorianCalendar(zone);
  moving.setTimeInMillis(millis);
  return [
    attempt(() => [calendar.getTimeInMillis(), calendar.get(Calendar.HOUR_OF_DAY), calendar.get(Calendar.DST_OFFSET)]),
    attempt(() => format.parse(text)),
    ...[-amount, amount, amount].map((step) => {
      moving[method](field, step);
      return [moving.getTimeInMillis(), moving.get(Calendar.HOUR_OF_DAY)];
    }),
  ];
}

function describeYear(zone, year) {
  const [january, july, december] = [Date.UTC(year, 0, 15), Date.UTC(year, 6, 1), Date.UTC(year, 11, 20)];
  const format = new SimpleDateFormat('yyyy-MM-dd HH:mm:ss.SSS zzzz', 'en-US');
  format.setTimeZone(zone);
  const calendar = new GregorianCalendar(zone);
  calendar.clear();
  calendar.set(year, Calendar.JULY, 1);
  const changes = [changeBetween(zone, january, july), changeBetween(zone, july, december)];
  return [
    zone.useDaylightTime(),
    zone.getDSTSavings(),
    zone.inDaylightTime(july),
    zone.getDisplayName(true, TimeZone.SHORT, 'en-US'),
    calendar.getTimeInMillis(),
    calendar.get(Calendar.DST_OFFSET),
    ...changes.flatMap((change) => [change, format.format(change)]),
  ];
}

replay(
  'simple-time-zone',
  (recorded) => {
    const zone = simpleZoneOf(recorded).clone();
    zone.setStartYear(recorded.startYear);
    return [describeYear(zone, recorded.year), nearChange(zone, recorded)];
  },
  {
    maxExcused: 0.02,
    differences: [
      {
        reason: "Before a southern zone's start year there is no daylight saving, whatever the zone was asked earlier",
        gives: ({ afresh, expect }) => afresh && [expect[0], afresh],
      },
    ],
  },
);
