// The texts and ids are the JDK's.
import {
  DateTimeFormatter,
  DateTimeFormatterBuilder,
  HijrahChronology,
  IsoChronology,
  JapaneseChronology,
  MinguoChronology,
  ThaiBuddhistChronology,
} from '@x/date-format/date-time-formatter';
import { Temporal } from 'temporal-polyfill';
import { expect, test } from 'vitest';

const DAY = Temporal.PlainDate.from('2025-04-30');
const [HIJRAH, MINGUO] = [HijrahChronology.INSTANCE, MinguoChronology.INSTANCE];
const of = (pattern, chronology) => DateTimeFormatter.ofPattern(pattern, 'en-US').withChronology(chronology);
const coded = (code, text = '') => expect.objectContaining({ code, message: expect.stringContaining(text) });

test.each([
  [IsoChronology.INSTANCE, 'ISO', 'iso8601', 'AD 2025-04-30'],
  [MINGUO, 'Minguo', 'roc', 'Minguo 114-04-30'],
  [HIJRAH, 'Hijrah-umalqura', 'islamic-umalqura', 'AH 1446-11-02'],
  [JapaneseChronology.INSTANCE, 'Japanese', 'japanese', 'Reiwa 7-04-30'],
  [ThaiBuddhistChronology.INSTANCE, 'ThaiBuddhist', 'buddhist', 'BE 2568-04-30'],
])('%s writes its own date and reads the ISO one', (chronology, id, type, text) => {
  const formatter = of('G y-MM-dd', chronology);
  expect([chronology.getId(), `${chronology}`, chronology.getCalendarType()]).toEqual([id, id, type]);
  expect(formatter.getChronology()).toBe(chronology);
  expect(formatter.format(DAY)).toBe(text);
  expect(formatter.parse(text)).toEqual({ year: 2025, month: 4, day: 30 });
  expect(new DateTimeFormatterBuilder().appendChronologyId().toFormatter().withChronology(chronology).format(DAY)).toBe(
    id,
  );
});

test('only the constants with a date, and localized formatters, start with a chronology', () => {
  const { ISO_DATE, RFC_1123_DATE_TIME, ISO_TIME, ISO_INSTANT } = DateTimeFormatter;
  const withIso = [
    ISO_DATE,
    RFC_1123_DATE_TIME,
    DateTimeFormatter.ofLocalizedTime('LONG'),
    of('y', MINGUO).localizedBy('en'),
  ];
  const without = [ISO_TIME, ISO_INSTANT, DateTimeFormatter.ofPattern('y'), ISO_DATE.withChronology(null)];
  for (const formatter of withIso) expect(formatter.getChronology()).toBe(IsoChronology.INSTANCE);
  for (const formatter of without) expect(formatter.getChronology()).toBeNull();
});

test("a parsed text's fields are the chronology's, and its members ISO's", () => {
  const parsed = of('y/M/d HH:mm', HIJRAH).withZone('Asia/Riyadh').parse('1446/11/2 03:00');
  expect(['YEAR', 'MONTH_OF_YEAR', 'DAY_OF_YEAR'].map((field) => parsed.get(field))).toEqual([1446, 11, 298]);
  expect(parsed.toDate()).toEqual(new Date('2025-04-30'));
});

test('an instant shows in the chronology, except as an ISO instant', () => {
  expect(DateTimeFormatter.ISO_OFFSET_DATE.withChronology(MINGUO).withZone('UTC').format(0)).toBe('0059-01-01Z');
  expect(DateTimeFormatter.ISO_INSTANT.withChronology(HIJRAH).format(0)).toBe('1970-01-01T00:00:00Z');
});

test('part of a Hijrah date says so, and is no part of an ISO date', () => {
  const formatter = of('MM/uuuu', HIJRAH);
  const parsed = formatter.parse('11/1446');
  expect(parsed).toEqual({ calendar: 'islamic-umalqura', year: 1446, month: 11 });
  expect(formatter.format(parsed)).toBe('11/1446');
  expect(() => formatter.withChronology(null).format(parsed)).toThrow(coded('MISSING_FIELD'));
  expect(() => formatter.format(DAY.toPlainYearMonth())).toThrow(coded('MISSING_FIELD'));
});

test('the Hijrah calendar has the years 1300 to 1600', () => {
  const formatter = of('uuuu-MM-dd', HIJRAH);
  expect(formatter.format(Temporal.PlainDate.from('1882-11-12'))).toBe('1300-01-01');
  expect(formatter.format(Temporal.PlainDate.from('2174-11-25'))).toBe('1600-12-30');
  expect(() => formatter.format(Temporal.PlainDate.from('1882-11-11'))).toThrow(coded('OUT_OF_RANGE', '1300'));
  expect(() => formatter.parse('2025-04-30')).toThrow(coded('INVALID_FIELD', '1600'));
});

test('localized patterns are those of the chronology', () => {
  const template = DateTimeFormatter.ofLocalizedPattern('yMMMd').withLocale('zh-TW').withChronology(MINGUO);
  expect(template.format(DAY)).toBe('民國114年4月30日');
  expect(DateTimeFormatterBuilder.getLocalizedDateTimePattern('LONG', null, HIJRAH, 'en')).toBe('MMMM d, y G');
  expect(MINGUO.getDisplayName('FULL', 'en')).toBe('Minguo Calendar');
});

test('localizedBy takes a chronology that the bundle may lack only from the formatter', () => {
  const locale = 'ar-SA-u-ca-islamic-umalqura';
  expect(of('y', HIJRAH).localizedBy(locale).format(DAY)).toBe('١٤٤٦');
  expect(() => of('y', null).localizedBy(locale)).toThrow(coded('OUT_OF_RANGE', 'import HijrahChronology'));
});

test('the last Hijrah days have a week, which belongs to the year after the last', () => {
  const formatter = of('Y w e', HIJRAH);
  expect(formatter.format(Temporal.PlainDate.from('2174-11-24'))).toBe('1601 1 5');
  expect(() => formatter.format(Temporal.PlainDate.from('2174-11-26'))).toThrow(RangeError);
});
