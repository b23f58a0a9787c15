import {
  ChronoField,
  DateTimeFormatter,
  DateTimeFormatterBuilder,
  DecimalStyle,
  FormatStyle,
  IsoFields,
  ResolverStyle,
  SignStyle,
  TextStyle,
} from '@x/date-format/date-time-formatter';
import { MAX_NESTING, ParsePosition } from '@x/format';
import { Temporal } from 'temporal-polyfill';
import { describe, expect, test } from 'vitest';

const { ofPattern, ISO_LOCAL_DATE, ISO_INSTANT } = DateTimeFormatter;
const builder = () => new DateTimeFormatterBuilder();
const coded = (code, more = {}) => expect.objectContaining({ code, ...more });
const APRIL_30 = { year: 2025, month: 4, day: 30 };

describe('the builder', () => {
  test('optional formatters in a row read any of them', () => {
    const formatter = builder().appendOptional(ISO_LOCAL_DATE).appendOptional(ofPattern('d.M.uuuu')).toFormatter();
    expect(['2025-04-30', '30.4.2025'].map((text) => formatter.parse(text))).toEqual([APRIL_30, APRIL_30]);
  });

  test('a formatter does not change when its builder goes on', () => {
    const growing = builder().appendValue(ChronoField.YEAR).optionalStart().appendLiteral('-');
    const first = growing.toFormatter();
    const second = growing.appendValue(ChronoField.MONTH_OF_YEAR).toFormatter();
    expect([first.format(0), second.format(0)]).toEqual(['1970-', '1970-1']);
  });

  test.each([
    ['tr', 'NİSAN'],
    ['ru', 'АПРЕЛЯ'],
    ['en', 'aPRIL'],
  ])('in %s, %s is April in any case', (locale, text) => {
    expect(builder().parseCaseInsensitive().appendPattern('MMMM').toFormatter(locale).parse(text)).toEqual({
      month: 4,
    });
  });

  test('zone ids and names in any case give the id in its own', () => {
    const formatter = builder().parseCaseInsensitive().appendPattern('[VV][zzzz]').toFormatter('en-US');
    const zones = ['europe/paris', 'ASIA/KOLKATA', 'pacific standard time'].map(
      (text) => formatter.parse(text).timeZone,
    );
    expect(zones).toEqual(['Europe/Paris', 'Asia/Kolkata', 'America/Los_Angeles']);
  });

  test('a preferred zone wins a name that several have', () => {
    const read = (...zones) =>
      builder().appendZoneText(TextStyle.SHORT, zones).toFormatter('en-US').parse('CST').timeZone;
    expect([read(), read('Asia/Shanghai')]).toEqual(['America/Chicago', 'Asia/Shanghai']);
  });

  test('a base date gives the century of a reduced year', () => {
    const base = new Temporal.PlainDate(1950, 8, 25);
    const formatter = builder().appendValueReduced(ChronoField.YEAR, 2, 2, base).toFormatter();
    expect(['49', '50'].map((text) => formatter.parse(text).year)).toEqual([2049, 1950]);
  });

  test('names of your own come from a Map or an object, and are copied', () => {
    const names = new Map([[1n, 'first']]);
    const formatter = builder()
      .appendText(ChronoField.DAY_OF_MONTH, names)
      .appendText(IsoFields.QUARTER_OF_YEAR, { 1: '/I' });
    names.clear();
    expect(formatter.toFormatter().format(0)).toBe('first/I');
  });

  test('localized elements follow the locale of the formatter', () => {
    const formatter = builder().appendLocalized(FormatStyle.LONG, null).appendLiteral(' | ').appendLocalized('yMMM');
    expect(formatter.toFormatter('en-US').withLocale('ja').format(0)).toBe('1970年1月1日 | 1970年1月');
    expect(DateTimeFormatterBuilder.getLocalizedDateTimePattern('MEDIUM', null, 'ISO', 'de')).toBe('dd.MM.y');
    expect(DateTimeFormatterBuilder.getLocalizedDateTimePattern('yMMM', 'ISO', 'en')).toBe('MMM y');
  });

  test('what the JDK throws on works: whole seconds of an instant, and a padded number before another', () => {
    expect(builder().appendInstant(0).toFormatter().parse('1970-01-01T00:00:01Z').toDate().getTime()).toBe(1000);
    expect(ofPattern('ppdMM').format(0)).toBe(' 101');
  });

  // The answers of the next four are JDK 17's.
  test('an instant without a zone is held to no other field, so a default does not refuse it', () => {
    const iso = builder().appendInstant().parseDefaulting(ChronoField.HOUR_OF_DAY, 0).toFormatter();
    const epoch = builder().appendValue(ChronoField.INSTANT_SECONDS).parseDefaulting('YEAR', 2000).toFormatter();
    const parsed = [iso.parse('2025-04-30T09:30:00Z'), epoch.parse('1746005400')];
    expect(parsed.map((each) => each.toDate().getTime())).toEqual([1746005400_000, 1746005400_000]);
    expect([parsed[0].get(ChronoField.HOUR_OF_DAY), parsed[1].get(ChronoField.YEAR)]).toEqual([0, 2000]);
  });

  test('an instant in a zone must agree with the fields and the offset beside it', () => {
    const parse = (pattern, text) => () =>
      builder().appendInstant().appendPattern(pattern).toFormatter().withZone('UTC').parse(text);
    expect(parse(' HH', '1970-01-01T00:00:01Z 05')).toThrow(coded('CONFLICTING_FIELDS'));
    expect(parse(' xxx', '1970-01-01T00:00:01Z +01:00')).toThrow(coded('CONFLICTING_FIELDS'));
  });

  test('parseLenient reads a zone id that is an offset of whole hours', () => {
    expect(builder().parseLenient().appendZoneId().toFormatter().parse('+05').timeZone).toBe('+05:00');
  });

  test('a number leaves the digit that a long cannot hold', () => {
    const position = new ParsePosition(0);
    builder().appendValue(ChronoField.YEAR).toFormatter().parseUnresolved('9'.repeat(19), position);
    expect(position.getIndex()).toBe(18);
  });

  test('parseDefaulting takes a long as a bigint', () => {
    const withYear = (year) => builder().appendPattern('MM-dd').parseDefaulting(ChronoField.YEAR, year).toFormatter();
    expect(withYear(2025n).parse('04-30')).toEqual(APRIL_30);
    expect(() => withYear(2n ** 53n)).toThrow(coded('OUT_OF_RANGE'));
  });

  test('get, getLong and isSupported leave a result a plain object of its fields', () => {
    const parsed = ISO_LOCAL_DATE.parse('2025-04-30');
    expect(parsed).toStrictEqual(APRIL_30);
    expect([parsed.get('DAY_OF_WEEK'), parsed.getLong('EPOCH_DAY'), parsed.isSupported(null)]).toEqual([
      3,
      20208,
      false,
    ]);
    expect(() => parsed.get(ChronoField.HOUR_OF_DAY)).toThrow(coded('MISSING_FIELD'));
    expect(() => parsed.get(ChronoField.EPOCH_DAY)).toThrow(/call getLong/);
  });

  test('formatters nest up to the limit', () => {
    const wrap = (inner) => builder().append(inner).toFormatter();
    const deepest = Array.from({ length: MAX_NESTING }).reduce(wrap, ofPattern('d'));
    expect(deepest.format(0)).toBe('1');
    expect(() => wrap(deepest)).toThrow(coded('NESTING_TOO_DEEP'));
  });

  test('a formatter cannot be doubled without end', () => {
    const double = (inner) => builder().append(inner).append(inner).toFormatter();
    expect(() => Array.from({ length: 40 }).reduce(double, ofPattern('d'))).toThrow(coded('PATTERN_TOO_LONG'));
  });
});

test.each([
  ['ppH', ' x', 1],
  ["H'h'XXX", '9h+25:00', 2],
])('the error in %s of "%s" is placed at the fault', (pattern, text, offset) => {
  expect(() => ofPattern(pattern).parse(text)).toThrow(coded('UNPARSEABLE', { offset }));
});

test('a quarter that cannot be read names the records that have its name', () => {
  expect(() => ofPattern('QQQ', 'ru').parse('3-й кв.')).toThrow('@x/locale-data/dates/ru');
});

describe('queries', () => {
  const formatter = ofPattern('uuuu-MM[-dd]');

  test('one query gives its result', () => {
    expect(`${formatter.parse('2025-04-30', Temporal.PlainDate)}`).toBe('2025-04-30');
    expect(formatter.parse('2025-04', ({ month }) => month)).toBe(4);
  });

  test('when no query takes the fields, the error lists them and has the last refusal as its cause', () => {
    const parse = () => formatter.parseBest('2025-04', Temporal.PlainDate, (parsed) => parsed.toDate());
    expect(parse).toThrow(coded('MISSING_FIELD', { name: 'ParseError', cause: coded('MISSING_FIELD') }));
    expect(parse).toThrow(/found (year, month|month, year)/);
  });

  test('parseUnresolved keeps what no calendar has, and stops where the pattern ends', () => {
    const position = new ParsePosition(1);
    const fields = ofPattern('uuuu-MM-dd VV').parseUnresolved('(2012-00-65 Asia/Tokyo)', position);
    expect([fields, position.getIndex()]).toEqual([{ year: 2012, month: 0, day: 65, timeZone: 'Asia/Tokyo' }, 22]);
  });
});

test('what one formatter read, another writes', () => {
  const parsed = DateTimeFormatter.ISO_OFFSET_DATE_TIME.parse('2025-04-30T10:00:00.000000001+02:00');
  expect(ISO_INSTANT.format(parsed)).toBe('2025-04-30T08:00:00.000000001Z');
  expect(ofPattern('HH:mm XXX').withZone('Asia/Tokyo').format(parsed)).toBe('17:00 +09:00');
  expect(ofPattern('d/M').format(ISO_LOCAL_DATE.parse('2025-04-30'))).toBe('30/4');
});

test('an instant is read in the zone of the formatter', () => {
  const parsed = ISO_INSTANT.withZone('Asia/Tokyo').parse('2025-04-30T20:00:00Z');
  expect(parsed).toMatchObject({ month: 5, day: 1, hour: 5, offset: '+09:00', timeZone: 'Asia/Tokyo' });
});

describe('localizedBy', () => {
  test('withLocale keeps the digits that it chose', () => {
    expect(ofPattern('d MMM').localizedBy('ar-EG').withLocale('en').format(0)).toBe('١ Jan');
    expect(DecimalStyle.of('en-US').equals(DecimalStyle.STANDARD)).toBe(true);
  });

  test('a calendar that we lack is refused', () => {
    expect(() => ofPattern('y').localizedBy('ar-u-ca-islamic')).toThrow(coded('OUT_OF_RANGE'));
  });

  test('only the strict style holds a Japanese date to its era', () => {
    const formatter = ofPattern('G y-M-d').localizedBy('en-u-ca-japanese');
    expect(formatter.parse('Heisei 31-5-1')).toEqual({ year: 2019, month: 5, day: 1 });
    expect(() => formatter.parse('Heisei 32-1-1')).toThrow(coded('INVALID_FIELD'));
    const strict = formatter.withResolverStyle(ResolverStyle.STRICT);
    expect(strict.parse('Heisei 31-4-30')).toEqual({ year: 2019, month: 4, day: 30 });
    expect(() => strict.parse('Heisei 31-5-1')).toThrow(coded('CONFLICTING_FIELDS'));
  });
});

test('in Taipei, CST is Taipei time', () => {
  const formatter = ofPattern('yyyy-MM-dd HH:mm z', 'en-US').withZone('Asia/Taipei');
  expect(formatter.parse('2025-01-15 18:00 CST').toDate()).toEqual(new Date('2025-01-15T10:00Z'));
});

test.each(['US/Pacific', 'Asia/Calcutta', 'America/Argentina/ComodRivadavia', 'Etc/GMT+5', 'EST5EDT'])(
  'the id %s is read before a letter',
  (id) => expect(ofPattern("VV'T'H").parse(`${id}T9`)).toMatchObject({ timeZone: id, hour: 9 }),
);

test('the constants are those of Java, in its order', () => {
  expect([ChronoField.values().length, ChronoField.values()[0]]).toEqual([30, 'NANO_OF_SECOND']);
  expect([SignStyle.valueOf('NEVER'), FormatStyle.values()]).toEqual(['NEVER', ['FULL', 'LONG', 'MEDIUM', 'SHORT']]);
});
