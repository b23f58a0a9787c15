import { Calendar, createDateFormatter, SimpleTimeZone, TimeZone } from '@x/date-format';
import { DateTimeFormatter } from '@x/date-format/date-time-formatter';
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
