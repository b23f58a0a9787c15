// Text that shows each part of a locale's data. This file also runs in Chromium and Bun, so it uses no Node API.
import { createDateFormatter } from '@x/date-format';
import { DateTimeFormatter } from '@x/date-format/date-time-formatter';
import { createListFormatter } from '@x/list-format';
import { CurrencyAmount, Measure, MeasureFormat, MeasureUnit } from '@x/measure-format';
import { compileMessage, dateType, listType, numberType } from '@x/message-format';
import { compileIcuMessage, skeletonType } from '@x/message-format/icu';
import { createCompactFormatter, createNumberFormatter, Currency } from '@x/number-format';

const STYLES = ['full', 'long', 'medium', 'short'] as const;
const AMOUNTS = [0, 1, -1234.5, 1234567890.126];
const COUNTS = [0, 1, 2, 3, 4, 5, 6, 7, 8, 10, 11, 12, 13, 19, 20, 21, 22, 23, 40, 80, 100, 101, 102, 111, 1000, 1e6];
const MAGNITUDES = [1e3, -5e3, 21e3, 340e3, 1e6, 2e6, 45e7, 3e9, 7e12];
const DAY = 86_400_000;
const INSTANTS = [Date.UTC(2021, 1, 4, 5, 6, 7), Date.UTC(2023, 8, 22, 15, 4, 5)];
const MONTHS = Array.from({ length: 12 }, (_, month) => Date.UTC(2024, month, 15));
const WEEK = Array.from({ length: 7 }, (_, day) => day * DAY);
const ZONES = ['Europe/Berlin', 'Europe/London', 'America/Los_Angeles', 'Asia/Kolkata', 'UTC', 'Etc/GMT+3'];
const HOURS = [1, 5, 9, 12, 13, 17, 19, 22].map((hour) => hour * 3_600_000 + 1_800_000);
const WIDTHS = ['WIDE', 'SHORT', 'NARROW'] as const;
const UNITS = ['hour', 'celsius', 'kilometer-per-hour', 'gram-per-liter'];
const CATEGORIES = 'zero {zero} one {one} two {two} few {few} many {many} other {other}';

type Sampler = (options: { locale: string }) => string[];

const numbers =
  (own: object, values = AMOUNTS): Sampler =>
  (options) =>
    values.map(createNumberFormatter({ ...options, ...own }));

const dates =
  (own: object, values = INSTANTS): Sampler =>
  (options) =>
    values.map(createDateFormatter({ timeZone: 'UTC', ...options, ...own }));

const javaTime =
  (formatter: DateTimeFormatter, values = INSTANTS): Sampler =>
  ({ locale }) => {
    const local = formatter.withLocale(locale).withZone(formatter.getZone() ?? 'UTC');
    return values.map((value) => local.format(value));
  };

const letters = (pattern: string, values?: number[]) => javaTime(DateTimeFormatter.ofPattern(pattern), values);

const measures =
  (widths: readonly ('NUMERIC' | (typeof WIDTHS)[number])[], values: (Measure | Measure[])[]): Sampler =>
  ({ locale }) =>
    widths.flatMap((width) => {
      const format = MeasureFormat.getInstance(locale, width);
      return values.map((value) => format.format(value));
    });

const measure = (number: number, unit: string) => new Measure(number, MeasureUnit.forIdentifier(unit));

const inCalendar =
  (calendar: string, sampler: Sampler): Sampler =>
  (options) =>
    sampler({ ...options, locale: `${options.locale}-u-ca-${calendar}` });

function each<Item>(items: readonly Item[], sampler: (item: Item) => Sampler): Sampler {
  return (options) => items.flatMap((item) => sampler(item)(options));
}

const plurals =
  (kind: string, counts: number[]): Sampler =>
  (options) => {
    const message = compileIcuMessage(`{n, ${kind}, ${CATEGORIES}}`, { ...options, types: { number: numberType } });
    return counts.map((n) => message({ n }));
  };

const numberSkeletons = (stems: string[]): Sampler =>
  each(stems, (stem) => (options) => {
    const types = { number: numberType, skeleton: skeletonType };
    const message = compileIcuMessage(`{n, number, ::${stem}}`, { ...options, types });
    return [1, -1234.5, 1234567].map((n) => message({ n }));
  });

const SAMPLERS: Record<string, Sampler> = {
  decimal: numbers({}, [...AMOUNTS, NaN, -Infinity]),
  percent: numbers({ style: 'percent' }),
  'per mille': numbers({ pattern: '0‰' }, [0.5]),
  exponent: numbers({ pattern: '0.0E0' }, [1234, 0.00123]),
  money: each(['USD', 'EUR', 'JPY', 'CHF', 'INR'], (currency) => numbers({ style: 'currency', currency })),
  compact: each(
    ['short', 'long'] as const,
    (style) => (options) => MAGNITUDES.map(createCompactFormatter({ ...options, style })),
  ),
  'short months': dates({ pattern: 'MMM d' }, MONTHS),
  'long months': dates({ pattern: 'MMMM d' }, MONTHS),
  'months alone': dates({ pattern: 'LLL LLLL' }, MONTHS),
  'short weekdays': dates({ pattern: 'EEE' }, WEEK),
  'long weekdays': dates({ pattern: 'EEEE' }, WEEK),
  'AM and PM': dates({ pattern: 'a' }),
  eras: inCalendar('gregory', dates({ pattern: 'G' }, [-1e14, 0])),
  'date styles': each(STYLES, (dateStyle) => dates({ dateStyle })),
  'time styles': each(STYLES, (timeStyle) => dates({ timeStyle })),
  'date-time styles': each(STYLES, (dateStyle) => dates({ dateStyle, timeStyle: 'short' })),
  'Buddhist dates': inCalendar(
    'buddhist',
    each(STYLES, (dateStyle) => dates({ dateStyle })),
  ),
  'Japanese dates': inCalendar(
    'japanese',
    each(STYLES, (dateStyle) => dates({ dateStyle })),
  ),
  'long zone names': each(ZONES, (timeZone) => dates({ pattern: 'zzzz', timeZone })),
  'short zone names': each(ZONES, (timeZone) => dates({ pattern: 'z', timeZone })),
  'java.time date styles': each(STYLES, (style) => javaTime(DateTimeFormatter.ofLocalizedDate(style.toUpperCase()))),
  'java.time time styles': each(STYLES, (style) => javaTime(DateTimeFormatter.ofLocalizedTime(style.toUpperCase()))),
  skeletons: each(['yMMMd', 'yMd', 'MMMMEd', 'yMMMM', 'jm', 'Hms'], (skeleton) =>
    javaTime(DateTimeFormatter.ofLocalizedPattern(skeleton)),
  ),
  'narrow months': letters('MMMMM LLLLL', MONTHS),
  'narrow weekdays': letters('EEEEE', WEEK),
  'weekdays alone': letters('ccc cccc ccccc', WEEK),
  'era widths': letters('G GGGG GGGGG', [-1e14, 0]),
  quarters: letters('QQQ QQQQ qqqq'),
  'day periods': letters('B BBBB BBBBB', HOURS),
  weeks: letters('Y w W e', [Date.UTC(2021, 0, 1), Date.UTC(2023, 0, 1)]),
  'generic zone names': each(['Europe/Berlin', 'America/Los_Angeles', 'Asia/Kolkata'], (zone) =>
    javaTime(DateTimeFormatter.ofPattern('vvvv').withZone(zone)),
  ),
  offsets: each(['America/Los_Angeles', 'Asia/Kolkata'], (zone) =>
    javaTime(DateTimeFormatter.ofPattern('O OOOO').withZone(zone)),
  ),
  'currency names': ({ locale }) =>
    ['USD', 'EUR', 'JPY', 'XAF'].map((code) => Currency.getInstance(code).getDisplayName(locale)),
  'named money': measures(
    ['WIDE'],
    [1, 2, 5, 1234.5].flatMap((number) => ['USD', 'JPY'].map((code) => new CurrencyAmount(number, code))),
  ),
  'money by a skeleton': numberSkeletons(['currency/CHF sign-accounting', 'currency/CAD unit-width-narrow']),
  'named money by a skeleton': numberSkeletons([
    'currency/XOF unit-width-full-name',
    'currency/EUR unit-width-full-name',
  ]),
  'signs by a skeleton': numberSkeletons(['sign-always', 'scientific/sign-always']),
  units: measures(
    WIDTHS,
    UNITS.flatMap((unit) => [1, 2, 5, 1.5].map((number) => measure(number, unit))),
  ),
  durations: measures(
    ['NUMERIC'],
    [
      [measure(1, 'hour'), measure(5, 'minute'), measure(9, 'second')],
      [measure(1, 'hour'), measure(5, 'minute')],
      [measure(5, 'minute'), measure(9, 'second')],
    ],
  ),
  lists: each(['standard', 'or', 'unit'] as const, (type) =>
    each(['full', 'short', 'narrow'] as const, (style) => (options) => {
      const format = createListFormatter({ ...options, type, style });
      return [2, 3, 4].map((length) => format(['a', 'b', 'c', 'd'].slice(0, length)));
    }),
  ),
  cardinals: plurals('plural', [...COUNTS, 0.5, 1.5, 2.1, 10.25]),
  ordinals: plurals('selectordinal', COUNTS),
  messages: (options) => {
    const types = { number: numberType, date: dateType, list: listType };
    const message = compileMessage('{0,number,integer} {1,date,yyyy-MM-dd} {2,list}', {
      ...options,
      types,
      timeZone: 'UTC',
    });
    return [message([1234.5, new Date(INSTANTS[1]), ['a', 'b', 'c']])];
  },
};

export const TOPICS = Object.keys(SAMPLERS);

/** By topic, from the registered records or else the host. */
export function sampleTexts(locale: string, topics = TOPICS): Record<string, string[]> {
  return Object.fromEntries(topics.map((topic) => [topic, SAMPLERS[topic]({ locale })]));
}
