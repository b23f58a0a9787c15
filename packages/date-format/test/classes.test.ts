import { Calendar, DateFormat, DateFormatSymbols, SimpleDateFormat, TimeZone } from '@x/date-format';
import { ParsePosition } from '@x/format';
import { describe, expect, test } from 'vitest';

function utc(pattern: string, locale = 'en-US') {
  const format = new SimpleDateFormat(pattern, locale);
  format.setTimeZone('UTC');
  return format;
}

describe('parsing beyond JDK 17', () => {
  test.each([
    ['h:mm a', '5:04\u202fPM', '1970-01-01T17:04Z'],
    ['h:mm\u202fa', '5:04\u00a0PM', '1970-01-01T17:04Z'],
    ['d MMM y', '3 Sept 2025', '2025-09-03T00:00Z'],
    ['y-M-d', '\u200f2025−9\u200f−3', '2025-09-03T00:00Z'],
    ["h 'o''clock'", '5 o’clock', '1970-01-01T05:00Z'],
  ])('%s reads %s only while lenient', (pattern, text, instant) => {
    const format = utc(pattern);
    expect(format.parse(text)).toEqual(new Date(instant));
    format.setLenient(false);
    expect(format.parse(text, new ParsePosition(0))).toBeNull();
  });

  test('British English reads both Sep and Sept', () => {
    for (const month of ['Sep', 'Sept'])
      expect(utc('d MMM y', 'en-GB').parse(`3 ${month} 2025`)).toEqual(new Date('2025-09-03'));
  });

  test('a strict stock format reads the plain space that JDK 17 writes', () => {
    const format = DateFormat.getTimeInstance(DateFormat.SHORT, 'en-US');
    format.setTimeZone('UTC');
    format.setLenient(false);
    expect(format.parse('5:04 PM')).toEqual(new Date('1970-01-01T17:04Z'));
  });

  test('a daylight name means the saving of its day: two hours in Newfoundland in 1988', () => {
    expect(utc('y-M-d H zzzz').parse('1988-7-1 12 Newfoundland Daylight Time')).toEqual(new Date('1988-07-01T13:30Z'));
  });
});

// The instants are JDK 17's.
test.each([
  ['2015-1-1 12 Pacific Daylight Time', '2015-01-01T19:00Z'],
  ['2015-1-1 12 Brasilia Summer Time', '2015-01-01T14:00Z'],
  ['2015-7-1 12 Brasilia Summer Time', '2015-07-01T15:00Z'],
  ['2015-1-1 12 Brasilia Standard Time', '2015-01-01T15:00Z'],
])('%s is %s', (text, instant) => {
  expect(utc('y-M-d H zzzz').parse(text)).toEqual(new Date(instant));
});

test("a name means the format's own zone first, and becomes the format's zone", () => {
  const format = utc('y-M-d H z');
  expect(format.parse('2025-1-1 12 CST')).toEqual(new Date('2025-01-01T18:00Z'));
  expect(format.getTimeZone().getID()).toBe('America/Chicago');
  format.setTimeZone('Asia/Shanghai');
  expect(format.parse('2025-1-1 12 CST')).toEqual(new Date('2025-01-01T04:00Z'));
});

test('parse starts at the position, and without one throws at the fault', () => {
  const position = new ParsePosition(3);
  expect(utc('y-M-d').parseObject('on 2025-9-3.', position)).toEqual(new Date('2025-09-03'));
  expect(position.getIndex()).toBe(11);
  expect(() => utc('y-M-d').parse('2025-x')).toThrow(expect.objectContaining({ code: 'UNPARSEABLE', offset: 5 }));
});

test('the calendar holds the time that was last written or read', () => {
  const format = utc('y-M-d');
  format.parse('2025-9-3');
  expect(format.getCalendar().get(Calendar.DAY_OF_YEAR)).toBe(246);
  format.format(5);
  expect(format.getCalendar().getTimeInMillis()).toBe(5);
});

test('the two-digit century starts 80 years ago', () => {
  expect(utc('yy').get2DigitYearStart().getUTCFullYear()).toBe(new Date().getUTCFullYear() - 80);
});

test('the factories give the stock patterns, medium by default', () => {
  expect(DateFormat.getDateInstance(undefined, 'en-US').toPattern()).toBe('MMM d, y');
  expect(DateFormat.getTimeInstance(DateFormat.LONG, 'de-DE').toPattern()).toBe('HH:mm:ss z');
  expect(DateFormat.getDateTimeInstance(DateFormat.SHORT, DateFormat.SHORT, 'und').toPattern()).toBe('y-MM-dd HH:mm');
  expect(DateFormat.getInstance().equals(DateFormat.getDateTimeInstance(DateFormat.SHORT, DateFormat.SHORT))).toBe(
    true,
  );
  expect(DateFormat.getAvailableLocales().map(String)).toContain('de_DE');
});

test('a failed applyPattern leaves the format as it was', () => {
  const format = utc('y');
  expect(() => format.applyPattern('y q')).toThrow(expect.objectContaining({ offset: 2 }));
  expect(() => format.applyLocalizedPattern("'q' j")).toThrow(expect.objectContaining({ offset: 4 }));
  expect([format.toPattern(), format.format(0)]).toEqual(['y', '1970']);
});

test('equal formats have equal hash codes, and a clone shares nothing', () => {
  const format = utc('y HH');
  const copy = format.clone();
  expect([copy.equals(format), copy.hashCode()]).toEqual([true, format.hashCode()]);
  copy.getTimeZone().setRawOffset(3_600_000);
  expect([copy.equals(format), copy.format(0), format.format(0)]).toEqual([false, '1970 01', '1970 00']);
});

test("a change to the format's own number format takes effect", () => {
  const format = utc('yyyy-MM');
  (format.getNumberFormat() as unknown as { setZeroDigit(zero: string): void }).setZeroDigit('०');
  expect(format.format(0)).toBe('१९७०-०१');
  expect(format.parse('१९७०-०२')).toEqual(new Date('1970-02-01'));
});

test('a subclass of DateFormat needs only format and parse', () => {
  class Days extends DateFormat {
    constructor() {
      super();
    }
    format(date: Date) {
      return `${+date / 86_400_000} in ${this.calendar.getTimeZone().getID()}`;
    }
    parse(text: string) {
      return new Date(+text * 86_400_000);
    }
  }
  const days = new Days();
  days.setTimeZone(TimeZone.getTimeZone('Asia/Tokyo'));
  expect(days.clone().format(days.parseObject('3')!)).toBe('3 in Asia/Tokyo');
});

test('fields map to and from those of Calendar', () => {
  expect(DateFormat.Field.ofCalendarField(Calendar.HOUR)).toBe(DateFormat.Field.HOUR0);
  expect(DateFormat.Field.ofCalendarField(Calendar.DST_OFFSET)).toBeNull();
  expect(() => DateFormat.Field.ofCalendarField(17)).toThrow(RangeError);
});

describe('DateFormatSymbols', () => {
  test("arrays have Java's layout, and are copies", () => {
    const symbols = DateFormatSymbols.getInstance('en-US');
    symbols.getMonths().fill('x');
    expect(symbols.getMonths().slice(11)).toEqual(['December', '']);
    expect(symbols.getShortWeekdays().slice(0, 2)).toEqual(['', 'Sun']);
    expect([symbols.getEras(), symbols.getAmPmStrings()]).toEqual([
      ['BC', 'AD'],
      ['AM', 'PM'],
    ]);
  });

  test('a format copies the symbols that it is given', () => {
    const symbols = new DateFormatSymbols('fr-FR');
    const format = new SimpleDateFormat('d MMMM', symbols);
    symbols.setMonths([]);
    expect(format.format(Date.UTC(2025, 6, 14, 12))).toMatch(/ juillet$/);
    expect(format.getDateFormatSymbols().equals(symbols)).toBe(false);
    expect(format.getDateFormatSymbols().hashCode()).toBe(new DateFormatSymbols('fr-FR').hashCode());
    expect(() => new SimpleDateFormat('MMMM', symbols).format(0)).toThrow(/months .* at least 12/);
  });
});

test.each<[string, () => unknown]>([
  ['pattern', () => new SimpleDateFormat(null as never)],
  ['locale', () => new SimpleDateFormat('y', null as never)],
  ['style', () => DateFormat.getDateInstance(4)],
  ['timeStyle', () => DateFormat.getDateTimeInstance(0, 'short' as never)],
  ['date', () => utc('y').format(new Date(NaN))],
  ['fieldPosition', () => utc('y').format(0, null as never)],
  ['text', () => utc('y').parse(undefined as never)],
  ['position', () => utc('y').parse('1', 0 as never)],
  ['position.index', () => utc('y').parse('1', new ParsePosition(-1))],
  ['timeZone', () => utc('y').setTimeZone(null as never)],
  ['calendar', () => utc('y').setCalendar({} as never)],
  ['numberFormat', () => utc('y').setNumberFormat(null as never)],
  ['lenient', () => utc('y').setLenient(1 as never)],
  ['symbols', () => utc('y').setDateFormatSymbols(null as never)],
  ['start', () => utc('y').set2DigitYearStart(null as never)],
  ['months', () => new DateFormatSymbols().setMonths('abc' as never)],
  ['eras[1]', () => new DateFormatSymbols().setEras(['a', 1 as never])],
  ['zoneStrings[0].length', () => new DateFormatSymbols().setZoneStrings([['UTC']])],
])('a bad %s is refused by name', (name, call) => {
  expect(call).toThrow(
    expect.objectContaining({ code: expect.any(String), message: expect.stringContaining(`${name} must be`) }),
  );
});

test('the name UTC leaves an offset that was read before it, as in Java', () => {
  expect(new SimpleDateFormat('z z', 'en-US').parse('GMT-8:00 UTC')).toEqual(new Date('1970-01-01T08:00Z'));
});
