import { TimeZone } from '@x/date-format';
import { DateTimeFormatter, FormatStyle, ResolverStyle } from '@x/date-format/date-time-formatter';
import { FieldPosition, Format, ParsePosition } from '@x/format';
import fc from 'fast-check';
import { Temporal } from 'temporal-polyfill';
import { describe, expect, test } from 'vitest';

const { ofPattern } = DateTimeFormatter;
const coded = (code, more = {}) => expect.objectContaining({ code, ...more });

describe('format', () => {
  test('Russian LONG has the month in the genitive', () => {
    const formatter = DateTimeFormatter.ofLocalizedDate(FormatStyle.LONG).withLocale('ru');
    expect(formatter.format(new Temporal.PlainDate(2021, 9, 22))).toMatch(/^22 сентября 2021\sг\.$/);
  });

  test('a Date shows in the default zone, but an Instant needs one', () => {
    expect(ofPattern('HH:mm VV').format(new Date(0))).toBe('00:00 UTC');
    expect(() => ofPattern('HH').format(new Temporal.Instant(0n))).toThrow(/hour.*withZone/);
  });

  test('a field that the value lacks is an error, or leaves out its section', () => {
    const date = new Temporal.PlainDate(2025, 4, 30);
    expect(() => ofPattern('d HH').format(date)).toThrow(coded('MISSING_FIELD'));
    expect(ofPattern('d[ HH]').format(date)).toBe('30');
  });

  test('a date of another calendar shows as its ISO date', () => {
    const date = new Temporal.PlainDate(2025, 4, 30).withCalendar('gregory');
    expect(DateTimeFormatter.ISO_LOCAL_DATE.format(date)).toBe('2025-04-30');
  });

  test.each([
    [TimeZone.getTimeZone('GMT+5'), 'GMT+05:00'],
    ['+5', '+05:00'],
    ['+00:00', 'Z'],
    ['PST', 'America/Los_Angeles'],
    [null, null],
  ])('withZone(%s) has the id %s', (zone, id) => {
    expect(ofPattern('H').withZone('UTC').withZone(zone).getZone()).toBe(id);
  });

  test('parts carry the names that Intl gives them', () => {
    expect(ofPattern('EEE ppd', 'en').formatToParts(0)).toEqual([
      { type: 'weekday', value: 'Thu' },
      { type: 'literal', value: '  ' },
      { type: 'day', value: '1' },
    ]);
  });

  test.each([
    [null, 'WRONG_TYPE'],
    ['2025-04-30', 'WRONG_TYPE'],
    [{}, 'WRONG_TYPE'],
    [new Date(NaN), 'INVALID_DATE'],
  ])('the value %s is refused', (value, code) => {
    expect(() => ofPattern('d').format(value)).toThrow(coded(code));
  });
});

test.each([
  ['yyyy-b', 'UNKNOWN_PATTERN_LETTER', 5],
  ['d ddd', 'WRONG_LETTER_COUNT', 2],
  ["d 'of", 'UNCLOSED_QUOTE', 2],
  ['d]', 'UNMATCHED_BRACKET', 1],
  ['d#', 'RESERVED_CHARACTER', 1],
  ['d pp-', 'PAD_WITHOUT_FIELD', 2],
])('the pattern %s is %s at %i', (pattern, code, offset) => {
  expect(() => ofPattern(pattern)).toThrow(coded(code, { offset }));
});

describe('parse', () => {
  test('Temporal takes the result, to the nanosecond', () => {
    const instants = fc.bigInt({ min: 0n, max: 4n * 10n ** 18n });
    fc.assert(
      fc.property(instants, fc.constantFrom('Europe/Berlin', 'Australia/Lord_Howe', '-03:30'), (nanos, zone) => {
        const value = new Temporal.ZonedDateTime(nanos, zone);
        const parsed = DateTimeFormatter.ISO_ZONED_DATE_TIME.parse(DateTimeFormatter.ISO_ZONED_DATE_TIME.format(value));
        expect(Temporal.ZonedDateTime.from(parsed).equals(value)).toBe(true);
        expect(Temporal.Instant.from(parsed).epochNanoseconds).toBe(nanos);
        expect(Temporal.PlainTime.from(parsed).equals(value.toPlainTime())).toBe(true);
        expect(parsed.toDate().getTime()).toBe(value.epochMilliseconds);
      }),
    );
  });

  test.each([
    ['MMMM yyyy', 'April 2025', { year: 2025, month: 4 }],
    ['MM-dd', '02-29', { month: 2, day: 29 }],
    ['EEE', 'Wed', { dayOfWeek: 3 }],
    ['XXX', '+01:00', { offset: '+01:00', timeZone: '+01:00' }],
  ])('%s gives only what %s says', (pattern, text, fields) => {
    expect(ofPattern(pattern, 'en').parse(text)).toStrictEqual(fields);
  });

  test.each([
    [ResolverStyle.SMART, { year: 2025, month: 4, day: 30 }],
    [ResolverStyle.LENIENT, { year: 2025, month: 5, day: 1 }],
  ])('%s resolves 31 April', (style, fields) => {
    expect(ofPattern('uuuu-MM-dd').withResolverStyle(style).parse('2025-04-31')).toEqual(fields);
  });

  test.each([
    ['2025-04-31', 'INVALID_FIELD', 0, /day from 1 to 30, found 31/],
    ['2025-4-30', 'UNPARSEABLE', 5, /Expected month/],
    ['2025-04-30!', 'TRAILING_TEXT', 10, /found "!"/],
  ])('%s is %s', (text, code, offset, message) => {
    const parse = () => DateTimeFormatter.ISO_LOCAL_DATE.parse(text);
    expect(parse).toThrow(coded(code, { offset, message: expect.stringMatching(message) }));
  });

  test('toDate takes the zone from the text, the formatter, its argument or the default, in that order', () => {
    const formatter = ofPattern('uuuu-MM-dd[ VV]');
    const tokyo = formatter.withZone('Asia/Tokyo');
    const dates = [
      tokyo.parse('2025-01-02 +01:00').toDate('-05:00'),
      tokyo.parse('2025-01-02').toDate('-05:00'),
      formatter.parse('2025-01-02').toDate('-05:00'),
      formatter.parse('2025-01-02').toDate(),
    ];
    expect(dates.map((date) => date.getUTCHours())).toEqual([23, 15, 5, 0]);
  });

  test.each([
    ['HH:mm', '09:30'],
    ['uuuu-MM-dd hh:mm', '2025-01-02 09:30'],
  ])('%s is not enough for a Date', (pattern, text) => {
    expect(() => ofPattern(pattern).parse(text).toDate()).toThrow(coded('MISSING_FIELD'));
  });

  test('a localized formatter reads any kind of space, and a pattern only its own', () => {
    const localized = DateTimeFormatter.ofLocalizedTime(FormatStyle.SHORT).withLocale('en-US');
    expect(['3:00 PM', '3:00\u202fPM'].map((text) => localized.parse(text).hour)).toEqual([15, 15]);
    expect(() => ofPattern('h:mm a', 'en').parse('3:00\u202fPM')).toThrow(coded('UNPARSEABLE'));
  });

  test('with a position, it reads a part or gives null', () => {
    const position = new ParsePosition(3);
    expect(ofPattern('MM/dd').parse('on 04/30 or', position)).toEqual({ month: 4, day: 30 });
    expect(ofPattern('MM/dd').parse('on 04/30 or', position)).toBeNull();
    expect([position.getIndex(), position.getErrorIndex()]).toEqual([8, 8]);
  });
});

test('toFormat gives a Format that writes, reads and clones', () => {
  const format = DateTimeFormatter.ISO_LOCAL_DATE.toFormat();
  expect(format).toBeInstanceOf(Format);
  expect(format.clone().format(0, new FieldPosition(0))).toBe('1970-01-01');
  expect(format.parseObject('1970-01-01')).toEqual({ year: 1970, month: 1, day: 1 });
});

test('a localized pattern takes the month that stands alone, though February has one form', () => {
  const formatter = DateTimeFormatter.ofLocalizedPattern('yMMM').withLocale('ru-RU').withZone('UTC');
  expect(formatter.format(Date.UTC(2032, 4, 16))).toMatch(/^май 2032\sг\.$/);
});
