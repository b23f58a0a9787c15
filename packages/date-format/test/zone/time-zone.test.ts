import { createDateFormatter, TimeZone } from '@x/date-format';
import fc from 'fast-check';
import { afterEach, expect, test } from 'vitest';
import { cachedOffsets } from '../../src/arithmetic/zones/offsets.js';
import { resolveZone } from '../../src/arithmetic/zones/zone.js';

const HOUR = 3_600_000;
const DAY = 24 * HOUR;

afterEach(() => TimeZone.setDefault(null));

/** Stands in for Intl: a zone that is an hour ahead from `start` until `end`. */
function fakeZone(start, end) {
  const probes = { count: 0 };
  const format = (millis) => (probes.count++, millis >= start && millis < end ? '0 GMT+01:00' : '0 GMT');
  return [cachedOffsets({ format }), probes];
}

test('a change that lasts four days is found to the millisecond, wherever it lies', () => {
  fc.assert(
    fc.property(fc.integer({ min: -4e12, max: 4e12 }), (start) => {
      const end = start + 4 * DAY;
      const [offsetAt] = fakeZone(start, end);
      expect([start - 1, start, end - 1, end].map(offsetAt)).toEqual([0, HOUR, HOUR, 0]);
    }),
  );
});

test('the cache answers again without Intl, and forgets once it has seen a thousand years', () => {
  const [offsetAt, probes] = fakeZone(0, 0);
  const probesFor = (millis) => {
    const before = probes.count;
    offsetAt(millis);
    return probes.count - before;
  };
  expect([probesFor(0), probesFor(1)]).toEqual([2, 0]);
  for (let day = 0; day < 365_000; day += 3) offsetAt(day * DAY);
  expect(probesFor(0)).toBe(2);
});

test('java.util has standard time before 1900, where the tz database has local mean time', () => {
  const millis = Date.UTC(1880, 0);
  expect(TimeZone.getTimeZone('America/New_York').getOffset(millis)).toBe(-5 * HOUR);
  expect(resolveZone('America/New_York').offsetAt(millis)).toBe(-17_762_000);
});

test.each([
  ['PST', 'PST', 'America/Los_Angeles'],
  ['GMT+5:45', 'GMT+05:45', '+05:45'],
  ['-08:00', 'GMT-08:00', '-08:00'],
  ['GMT+01:02:03', 'GMT+01:02:03', '+01:02:03'],
  ['UTC', 'UTC', 'UTC'],
])('%s has the id %s, and %s for Temporal', (given, id, zoneId) => {
  const zone = TimeZone.getTimeZone(given);
  expect([zone.getID(), zone.toZoneId()]).toEqual([id, zoneId]);
});

test.each(['Mars/Olympus', '', 'GMT+24', 'GMT+1:3', 'GMT+01:60'])('the id %j is an error', (id) => {
  expect(() => TimeZone.getTimeZone(id)).toThrow(expect.objectContaining({ code: 'UNKNOWN_TIME_ZONE' }));
});

test('the available ids have modern names and short ids, and can be picked by offset', () => {
  expect(TimeZone.getAvailableIDs(5.5 * HOUR)).toEqual(['Asia/Calcutta', 'Asia/Colombo', 'Asia/Kolkata', 'IST']);
  expect(TimeZone.getAvailableIDs()).toEqual(expect.arrayContaining(['UTC', 'Europe/Kyiv', 'Etc/GMT-14']));
});

test('the default zone reaches new formats, and is a copy', () => {
  const tokyo = TimeZone.getTimeZone('JST');
  TimeZone.setDefault(tokyo);
  tokyo.setRawOffset(0);
  expect([TimeZone.getDefault().getID(), createDateFormatter({ pattern: 'HH' })(0)]).toEqual(['JST', '09']);
  TimeZone.setDefault(null);
  expect(createDateFormatter({ pattern: 'HH' })(0)).toBe('00');
});

test('setRawOffset moves one object, and keeps its daylight saving', () => {
  const zone = TimeZone.getTimeZone('Europe/Berlin');
  const copy = zone.clone();
  zone.setRawOffset(3 * HOUR);
  const july = new Date('2025-07-01');
  expect([zone.getOffset(july), copy.getOffset(july), zone.equals(copy)]).toEqual([4 * HOUR, 2 * HOUR, false]);
});

test('aliases have the same rules without being equal', () => {
  const [pst, alias, denver] = ['PST', 'US/Pacific', 'America/Denver'].map((id) => TimeZone.getTimeZone(id));
  expect([pst.hasSameRules(alias), pst.equals(alias), pst.hasSameRules(denver)]).toEqual([true, false, false]);
  alias.setID('PST');
  expect([pst.equals(alias), pst.hashCode()]).toEqual([true, alias.hashCode()]);
});

test('getOffset by fields takes local standard time', () => {
  const zone = TimeZone.getTimeZone('America/New_York');
  expect([2 * HOUR - 1, 2 * HOUR].map((time) => zone.getOffset(1, 2025, 2, 9, 1, time) / HOUR)).toEqual([-5, -4]);
});
