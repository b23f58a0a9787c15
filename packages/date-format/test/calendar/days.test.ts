import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DAY_MS, GREGORIAN_CHANGE, monthStart, PROLEPTIC, splitDay, splitTime } from '../../src/arithmetic/days.js';

test('proleptic fields are those of Date', () => {
  fc.assert(
    fc.property(fc.date({ noInvalidDate: true }), (date) => {
      expect(splitTime(date.getTime(), PROLEPTIC)).toMatchObject({
        year: date.getUTCFullYear(),
        month: date.getUTCMonth(),
        day: date.getUTCDate(),
        weekday: date.getUTCDay(),
      });
    }),
  );
});

test('every month of a 400-year cycle starts and ends where Date has it', () => {
  for (let month = -1200; month < 3600; month++) {
    const start = Date.UTC(2000, month) / DAY_MS;
    expect(monthStart(2000, month)).toBe(start);
    expect(splitDay(start, PROLEPTIC).day).toBe(1);
    expect(splitDay(start - 1, PROLEPTIC).day).toBe(new Date((start - 1) * DAY_MS).getUTCDate());
  }
});

test('monthStart inverts splitDay in both calendars', () => {
  fc.assert(
    fc.property(fc.integer({ min: -1e8, max: 1e8 }), fc.boolean(), (epochDay, julian) => {
      const { year, month, day } = splitDay(epochDay, julian ? Infinity : PROLEPTIC);
      expect(monthStart(year, month, julian) + day - 1).toBe(epochDay);
    }),
  );
});

test('Thursday 4 October 1582 is followed by Friday the 15th', () => {
  expect(splitDay(GREGORIAN_CHANGE - 1, GREGORIAN_CHANGE)).toMatchObject({ year: 1582, month: 9, day: 4, weekday: 4 });
  expect(splitDay(GREGORIAN_CHANGE, GREGORIAN_CHANGE)).toMatchObject({ year: 1582, month: 9, day: 15, weekday: 5 });
});
