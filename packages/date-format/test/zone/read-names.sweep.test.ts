import { DateFormatSymbols, SimpleDateFormat } from '@x/date-format';
import { DateTimeFormatter } from '@x/date-format/date-time-formatter';
import { ParsePosition } from '@x/format';
import { registerLocaleData } from '@x/locale';
import { describe, expect, test } from 'vitest';

const SEASONS = [Date.UTC(2023, 6, 26), Date.UTC(2024, 0, 16)];
const LOCALES = ['en-US', 'es-MX', 'fr-FR', 'fi-FI', 'ar-EG', 'fa-IR'];

const textsOf = (write) => [
  ...new Set(Intl.supportedValuesOf('timeZone').flatMap((zone) => SEASONS.map((millis) => write(zone, millis)))),
];

/** The texts of all zones that a format does not read to their end. */
function unread(format, write) {
  return textsOf(write).filter((text) => {
    const position = new ParsePosition(0);
    format.parse(text, position);
    return position.getIndex() < text.length;
  });
}

function expectAllRead(locale) {
  for (const pattern of ['z', 'zzzz']) {
    const writer = new SimpleDateFormat(pattern, locale);
    const write = (zone, millis) => (writer.setTimeZone(zone), writer.format(millis));
    expect(unread(new SimpleDateFormat(pattern, locale), write)).toEqual([]);
  }
  for (const pattern of ['z', 'zzzz', 'v', 'vvvv']) {
    const formatter = DateTimeFormatter.ofPattern(pattern, locale);
    expect(unread(formatter, (zone, millis) => formatter.withZone(zone).format(millis))).toEqual([]);
  }
}

const readBySimple = (text, locale) => new SimpleDateFormat('yyyy-MM-dd HH:mm z', locale).parse(text);
const readByJavaTime = (text, locale) => DateTimeFormatter.ofPattern('uuuu-MM-dd HH:mm z', locale).parse(text);

test.each(['West Africa Time', 'WEST AFRICA TIME'])('%s is not cut short at WEST', (name) => {
  const format = new SimpleDateFormat('z yyyy', 'en-US');
  expect(format.parse(`${name} 2024`)).toEqual(new Date('2024-01-01T00:00+01:00'));
  expect(format.getTimeZone().getID()).toMatch(/^Africa\//);
});

test.each([
  ['en-IN', '+05:30'],
  ['si-LK', '+05:30'],
  ['en-IE', '+01:00'],
])('IST in %s is the zone of that country', (locale, offset) => {
  const expected = new Date(`2023-07-26T12:00${offset}`);
  expect(readBySimple('2023-07-26 12:00 IST', locale)).toEqual(expected);
  expect(readByJavaTime('2023-07-26 12:00 IST', locale).toDate()).toEqual(expected);
});

// The zones are JDK 17's answers.
test.each([
  ['en-US', 'CST', 'America/Chicago'],
  ['es-MX', 'CST', 'America/Mexico_City'],
  ['fr-TN', 'CET', 'Africa/Tunis'],
  ['fr-DZ', 'CET', 'Europe/Paris'],
  ['en-IE', 'GMT', 'GMT'],
])('to DateTimeFormatter in %s, %s is %s', (locale, name, zone) => {
  expect(readByJavaTime(`2023-07-26 12:00 ${name}`, locale).timeZone).toBe(zone);
});

test.each([
  ['fr-FR', 'UTC−03:00', '-03:00'],
  ['fi-FI', 'UTC+05.45', '+05:45'],
  ['ar-EG', 'غرينتش+٠١:٠٠', '+01:00'],
])('DateTimeFormatter in %s reads %s', (locale, text, offset) => {
  expect(readByJavaTime(`2023-07-26 12:00 ${text}`, locale).toDate()).toEqual(new Date(`2023-07-26T12:00${offset}`));
});

test("getZoneStrings has Java's layout", () => {
  const row = new DateFormatSymbols('en-US').getZoneStrings().find(([id]) => id === 'America/Los_Angeles');
  expect(row.slice(1).join()).toBe('Pacific Standard Time,PST,Pacific Daylight Time,PDT,Pacific Time,PT');
});

describe('what is written for a zone is read whole', () => {
  test.each(LOCALES)('in %s, on host data', expectAllRead);

  // These come last, since a record cannot be unregistered.
  test.each(LOCALES)('in %s, on packs', async (locale) => {
    registerLocaleData((await import(`../../../locale-data/dist/zones/${locale}.js`)).default);
    expectAllRead(locale);
  });
});
