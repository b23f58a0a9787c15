// Where the JDK does not read back its own text, so that the oracle has no answer.
import { SimpleDateFormat } from '@x/date-format';
import { expect, test } from 'vitest';

const DAY = 86_400_000;

function strict(pattern, locale) {
  const format = new SimpleDateFormat(pattern, locale);
  format.setTimeZone('UTC');
  format.setLenient(false);
  return format;
}

test.each([
  ['a Buddhist week date', 'YYYY-ww-u', 'th-TH', '2025-01-01'],
  ['a week date before Christ', 'YYYY ww u', 'de-DE', '-000100-01-01'],
  ['a week of the month that the Gregorian change cut', 'y-M W u', 'en-US', '1582-10-15'],
  ['a week of the month in which Heisei began', 'G y-M W u', 'en-US-u-ca-japanese', '1989-01-08'],
])('%s is read as it is written', (_, pattern, locale, around) => {
  const format = strict(pattern, locale);
  const days = Array.from({ length: 21 }, (_, index) => Date.parse(around) + (index - 10) * DAY);
  expect(days.map((day) => format.parse(format.format(day)).getTime())).toEqual(days);
});

test('an offset after GMT is read, whatever blanks stand before it', () => {
  expect(strict('H:mm z', 'en-US').parse('9:00  GMT+01:00')).toEqual(new Date('1970-01-01T08:00Z'));
});
