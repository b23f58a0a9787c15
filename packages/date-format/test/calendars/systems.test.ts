import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { BUDDHIST } from '../../src/arithmetic/calendars/buddhist.js';
import { JAPANESE } from '../../src/arithmetic/calendars/japanese.js';
import { MINGUO } from '../../src/arithmetic/calendars/minguo.js';
import { PERSIAN } from '../../src/arithmetic/calendars/persian.js';
import { UMM_AL_QURA } from '../../src/arithmetic/calendars/umm-al-qura.js';
import { GREGORIAN_CHANGE, PROLEPTIC } from '../../src/arithmetic/days.js';

describe.each([BUDDHIST, JAPANESE, MINGUO, PERSIAN, UMM_AL_QURA])('$id', ({ dateOf, dayOf }) => {
  test('gives back every day that a Date can hold', () => {
    const days = fc.oneof(fc.integer({ min: -1e8, max: 1e8 }), fc.integer({ min: -150_000, max: 100_000 }));
    fc.assert(
      fc.property(days, fc.constantFrom(PROLEPTIC, GREGORIAN_CHANGE), (epochDay, changeDay) => {
        const { year, month, day } = dateOf(epochDay, changeDay);
        expect(month >= 0 && month < 12 && day >= 1 && day <= 31).toBe(true);
        expect(dayOf(year, month, day, changeDay)).toBe(epochDay);
      }),
    );
  });
});

test('every Umm al-Qura month has 29 or 30 days, where the table meets the civil calendar too', () => {
  const lengths = new Set();
  for (let month = 0; month < 320 * 12; month++) {
    lengths.add(UMM_AL_QURA.dayOf(1290, month + 1, 1) - UMM_AL_QURA.dayOf(1290, month, 1));
  }
  expect(lengths).toEqual(new Set([29, 30]));
});
