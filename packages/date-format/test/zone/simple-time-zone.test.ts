import {
  Calendar,
  createDateFormatter,
  createDateParser,
  GregorianCalendar,
  SimpleTimeZone,
  TimeZone,
} from '@x/date-format';
import { DateTimeFormatter } from '@x/date-format/date-time-formatter';
import { Temporal } from 'temporal-polyfill';
import { expect, test } from 'vitest';

const HOUR = 3_600_000;
const { MARCH, OCTOBER, SUNDAY } = Calendar;
const withSummer = (id) => new SimpleTimeZone(HOUR, id, MARCH, -1, SUNDAY, 2 * HOUR, OCTOBER, -1, SUNDAY, 3 * HOUR);

test.each(['Own', 'UTC', 'Asia/Tokyo'])('every format follows its rules, whatever the id: %s', (id) => {
  const timeZone = withSummer(id);
  const july = new Date('2025-07-01T10:00Z');
  const formatter = DateTimeFormatter.ofPattern('uuuu-MM-dd HH:mm').withZone(timeZone);
  expect(createDateFormatter({ pattern: 'HH:mm', timeZone })(july)).toBe('12:00');
  expect(formatter.format(july)).toBe('2025-07-01 12:00');
  expect(formatter.parse('2025-07-01 12:00')).toMatchObject({ offset: '+02:00', timeZone: '+02:00' });
});

test('a zone with other rules leaves the names of the real one alone', () => {
  new SimpleTimeZone(0, 'Europe/Vienna').getDisplayName(true, TimeZone.LONG, 'en');
  expect(TimeZone.getTimeZone('Europe/Vienna').getDisplayName(true, TimeZone.LONG, 'en')).toMatch(/Summer/);
});

test('a clone is equal until one changes, and a refused change leaves the rules', () => {
  const zone = withSummer('Own');
  const copy = zone.clone();
  expect(() => copy.setStartRule(MARCH, 32, 0)).toThrow(/startDay/);
  expect([copy.equals(zone), copy.hashCode()]).toEqual([true, zone.hashCode()]);
  copy.setDSTSavings(HOUR / 2);
  expect([copy.equals(zone), zone.getDSTSavings()]).toEqual([false, HOUR]);
});

test('as in Java, a fixed zone has the rules of a simple one, but not the reverse', () => {
  const [utc, simple] = [TimeZone.getTimeZone('UTC'), new SimpleTimeZone(0, 'UTC')];
  expect([utc.hasSameRules(simple), simple.hasSameRules(utc), utc.equals(simple)]).toEqual([true, false, false]);
});

test('only an id that the host knows is a zone id', () => {
  expect(withSummer('PST').toZoneId()).toBe('America/Los_Angeles');
  expect(() => withSummer('Own').toZoneId()).toThrow(expect.objectContaining({ code: 'UNKNOWN_TIME_ZONE' }));
});

test('as on JDK 17, a skipped time moves back, where in a zone of the tz database it moves on', () => {
  const own = new SimpleTimeZone(
    -8 * HOUR,
    'Own',
    MARCH,
    8,
    -SUNDAY,
    2 * HOUR,
    Calendar.NOVEMBER,
    1,
    -SUNDAY,
    2 * HOUR,
  );
  const instants = [own, TimeZone.getTimeZone('America/Los_Angeles')].map((zone) => {
    const calendar = new GregorianCalendar(zone);
    calendar.clear();
    calendar.set(2025, MARCH, 9, 2, 30);
    return calendar.getTime();
  });
  expect(instants).toEqual([new Date('2025-03-09T09:30Z'), new Date('2025-03-09T10:30Z')]);
});

test('the last day of a range keeps its last hour when the next midnight is skipped', () => {
  const timeZone = new SimpleTimeZone(0, 'Own', MARCH, 9, 0, 0, OCTOBER, 1, 0, 0);
  const max = Temporal.PlainDate.from('2025-03-08');
  const parse = createDateParser({ pattern: 'yyyy-MM-dd HH:mm', timeZone, max });
  expect(parse('2025-03-08 23:30')).toEqual(new Date('2025-03-08T23:30Z'));
});

test('a typed day whose midnight is skipped starts with the change', () => {
  const timeZone = new SimpleTimeZone(0, 'Own', MARCH, -1, SUNDAY, 0, OCTOBER, -1, SUNDAY, 0);
  for (const [options, text] of [
    [{ pattern: 'yyyy-MM-dd' }, '2025-03-30'],
    [{ dateStyle: 'medium' }, 'Mar 30, 2025'],
  ]) {
    expect(createDateParser({ ...options, locale: 'en-US', timeZone })(text)).toEqual(new Date('2025-03-30T00:00Z'));
  }
  const withTime = createDateParser({ pattern: 'yyyy-MM-dd HH:mm', timeZone });
  expect(withTime.tryParse('2025-03-30 00:30').error.code).toBe('NO_SUCH_DATE');
});
