// Text that shows each part of a locale's data. This file also runs in Chromium and Bun, so it uses no Node API.
import { createDateFormatter } from '@x/date-format';
import { createListFormatter } from '@x/list-format';
import type { LocaleOptions } from '@x/locale';
import { compileMessage, dateType, listType, numberType } from '@x/message-format';
import { compileIcuMessage } from '@x/message-format/icu';
import { createCompactFormatter, createNumberFormatter } from '@x/number-format';

const STYLES = ['full', 'long', 'medium', 'short'] as const;
const AMOUNTS = [0, 1, -1234.5, 1234567890.126];
const COUNTS = [0, 1, 2, 3, 4, 5, 6, 7, 8, 10, 11, 12, 13, 19, 20, 21, 22, 23, 40, 80, 100, 101, 102, 111, 1000, 1e6];
const MAGNITUDES = [1e3, -5e3, 21e3, 340e3, 1e6, 2e6, 45e7, 3e9, 7e12];
const DAY = 86_400_000;
const INSTANTS = [Date.UTC(2021, 1, 4, 5, 6, 7), Date.UTC(2023, 8, 22, 15, 4, 5)];
const MONTHS = Array.from({ length: 12 }, (_, month) => Date.UTC(2024, month, 15));
const WEEK = Array.from({ length: 7 }, (_, day) => day * DAY);
const ZONES = ['Europe/Berlin', 'Europe/London', 'America/Los_Angeles', 'Asia/Kolkata', 'UTC', 'Etc/GMT+3'];
const CATEGORIES = 'zero {zero} one {one} two {two} few {few} many {many} other {other}';

type Sampler = (options: LocaleOptions & { locale: string }) => string[];

const numbers =
  (own: object, values = AMOUNTS): Sampler =>
  (options) =>
    values.map(createNumberFormatter({ ...options, ...own }));

const dates =
  (own: object, values = INSTANTS): Sampler =>
  (options) =>
    values.map(createDateFormatter({ timeZone: 'UTC', ...options, ...own }));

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

/** By topic. */
export function sampleTexts(options: LocaleOptions & { locale: string }, topics = TOPICS): Record<string, string[]> {
  return Object.fromEntries(topics.map((topic) => [topic, SAMPLERS[topic](options)]));
}
