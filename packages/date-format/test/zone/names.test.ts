import { createDateFormatter, createDateParser, DateFormatSymbols, SimpleDateFormat } from '@x/date-format';
import { DateTimeFormatter } from '@x/date-format/date-time-formatter';
import { afterEach, describe, expect, test, vi } from 'vitest';

const PATTERN = 'yyyy-MM-dd HH:mm z';

const PARSERS = {
  createDateParser: (text, locale, timeZone) => createDateParser({ pattern: PATTERN, locale, timeZone })(text),
  SimpleDateFormat(text, locale, timeZone) {
    const format = new SimpleDateFormat(PATTERN, locale);
    format.setTimeZone(timeZone);
    return format.parse(text);
  },
  DateTimeFormatter: (text, locale, timeZone) =>
    DateTimeFormatter.ofPattern(PATTERN, locale).withZone(timeZone).parse(text).toDate(),
};

/** Replaces the host's constructor by one that calls `before` with its arguments. */
function watchFormats(before) {
  const construct = (Host, [locale, options]) => (before(locale, options), new Host(locale, options));
  vi.stubGlobal(
    'Intl',
    Object.create(Intl, { DateTimeFormat: { value: new Proxy(Intl.DateTimeFormat, { construct }) } }),
  );
}

afterEach(() => vi.unstubAllGlobals());

describe.each(Object.entries(PARSERS))('%s', (_, parse) => {
  test.each([
    ['Asia/Taipei', 'CST', '+08:00'],
    ['Asia/Shanghai', 'CST', '+08:00'],
    ['America/Havana', 'CST', '-05:00'],
    ['Asia/Manila', 'PST', '+08:00'],
    ['Asia/Riyadh', 'AST', '+03:00'],
    ['America/Manaus', 'AMT', '-04:00'],
    ['Asia/Singapore', 'CST', '-06:00'],
    ['UTC', 'MSK', '+03:00'],
    ['UTC', 'SGT', '+08:00'],
    ['UTC', 'BRT', '-03:00'],
    ['UTC', 'WITA', '+08:00'],
    ['UTC', 'PETT', '+12:00'],
    ['UTC', 'NPT', '+05:45'],
  ])('in %s, %s is %s', (timeZone, name, offset) => {
    expect(parse(`2025-01-15 18:00 ${name}`, 'en-US', timeZone)).toEqual(new Date(`2025-01-15T18:00${offset}`));
  });

  test.each([
    ['en-NZ', 'XYZ'],
    ['en-ZA', 'Nowhere Standard Time'],
    ['it-IT', 'Nowhere Standard Time'],
    ['ko-KR', 'Mars/Olympus'],
  ])('in %s, refusing %s asks Intl for few formats, and for none that a like tag has had', (locale, name) => {
    const made = [];
    watchFormats((_, options) => made.push(options?.timeZoneName));
    expect(() => parse(`2025-01-15 18:00 ${name}`, locale, 'Europe/Berlin')).toThrow(/offset 17/);
    expect(made.length).toBeLessThan(30);
    made.length = 0;
    expect(() => parse(`2025-01-15 18:00 ${name}`, `${locale}-x-a`, 'Europe/Berlin')).toThrow(/offset 17/);
    expect(made.filter(Boolean)).toEqual([]);
  });
});

test('the last hour of a summer time that is no more is read', () => {
  const text = '2018-02-17 23:30 BRST';
  expect(PARSERS.SimpleDateFormat(text, 'en-US', 'UTC')).toEqual(new Date('2018-02-17T23:30-02:00'));
});

test("a standard name of the caller's means standard time, in summer too", () => {
  const symbols = new DateFormatSymbols('en-US');
  symbols.setZoneStrings([['America/New_York', 'Winter', 'WT', 'Summer', 'ST']]);
  const format = new SimpleDateFormat(PATTERN, symbols);
  format.setTimeZone('UTC');
  expect(format.parse('2025-07-15 12:00 WT')).toEqual(new Date('2025-07-15T12:00-05:00'));
});

test("Java's three-letter ids work on an engine that lacks them", () => {
  watchFormats((_, options) => {
    if (/^(?!UTC)[a-z]{3}$/i.test(options?.timeZone ?? '')) throw new RangeError('invalid time zone');
  });
  const write = (timeZone) => createDateFormatter({ pattern: 'HH:mm XXX', locale: 'en-US', timeZone })(0);
  expect(['PST', 'IST', 'ctt'].map(write)).toEqual(['16:00 -08:00', '05:30 +05:30', '08:00 +08:00']);
});
