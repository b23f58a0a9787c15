import { createDateFormatter, createDateParser } from '@x/date-format';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { slipsOf } from '../../../number-format/test/slips.js';

/** The numbers that a text plainly gives for the pattern's letters, or `undefined` if it would make a reader ask. */
function plainly(pattern: string, text: string) {
  const letters = pattern.replace(/'.*?'|a/g, '').match(/([A-Za-z])\1*/g);
  const runs = text.match(/\d+/g);
  if (runs?.length !== letters.length) return undefined;
  const isAfterPoint = (place: number) =>
    /\d\.$/.test(
      text
        .split(/\d+/)
        .slice(0, place + 1)
        .join('0'),
    );
  return letters.map(([letter, ...more], place) => {
    const digits = runs[place];
    if (letter === 'S') return digits.length <= 3 ? Number(digits.padEnd(3, '0')) : undefined;
    if ('ms'.includes(letter) && digits.length === 1 && isAfterPoint(place)) return undefined;
    if (letter !== 'y' && digits.length > 2) return undefined;
    if (letter === 'h') return Number(digits) || 12;
    if (letter !== 'y' || digits.length === 4) return Number(digits);
    return digits.length === 2 && more.length < 2 ? 2000 + Number(digits) : undefined;
  });
}

test.each([
  ['en-US', { pattern: 'dd/MM/yyyy' }],
  ['en-US', { pattern: "yyyy-MM-dd'T'HH:mm:ss.SSS" }],
  ['en-US', { pattern: 'H:mm' }],
  ['en-US', { dateStyle: 'short', timeStyle: 'short' }],
  ['de-DE', { dateStyle: 'medium', timeStyle: 'medium' }],
  ['fi-FI', { dateStyle: 'short', timeStyle: 'short' }],
  ['ko-KR', { dateStyle: 'short' }],
  ['ja-JP', { dateStyle: 'long', timeStyle: 'short' }],
])('after one slip, a date in %s by %j is refused or is what it says', (locale, layout) => {
  const options = { locale, timeZone: 'UTC', twoDigitYearStart: Date.UTC(2000, 0), ...layout };
  const [format, parse] = [createDateFormatter(options), createDateParser(options)];
  const letters = parse.pattern.replace(/'.*?'|a/g, '').match(/([A-Za-z])(?!\1)/g);
  const numbersOf = createDateFormatter({ pattern: letters.join(' '), locale: 'en-US', timeZone: 'UTC' });
  let readCount = 0;
  fc.assert(
    fc.property(fc.integer({ min: 11_000, max: 22_000 }), fc.nat(86_399_999), (day, millis) => {
      for (const text of slipsOf(format(day * 86_400_000 + millis))) {
        const result = parse.tryParse(text);
        if (!result.ok) continue;
        readCount++;
        expect(numbersOf(result.value).split(' ').map(Number), text).toEqual(plainly(parse.pattern, text));
      }
    }),
    { numRuns: 40 },
  );
  expect(readCount).toBeGreaterThan(50);
});
