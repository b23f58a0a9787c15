import { gzipped, type Measurement } from './measure.js';

/** What each module is there for, by its path. The first match counts. */
const PURPOSES: readonly (readonly [purpose: string, path: RegExp])[] = [
  ['tables of currencies', /currency\/.*generated/],
  ['Currency', /currency/],
  ['plural rules', /plural/],
  ['compact numbers', /compact/],
  ['number classes', /number-format.*classes\//],
  ['number parsing', /number-format.*read\//],
  ['number data from Intl', /number-format.*data\//],
  ['number patterns', /number-format.*pattern\//],
  ['rounding and writing numbers', /number-format/],
  ['Calendar and TimeZone', /classes\/(calendar|time-zone)\/|zones\/(ids|wall-time)/],
  ['date classes', /date-format.*classes\//],
  ['date parsing', /date-format.*(read|input|resolve)\//],
  ['calendars that Java lacks', /date-format.*(calendars\/|system-|icu\/)/],
  ['Julian, Buddhist and Japanese dates, and weeks', /arithmetic\/(days|fields)|dates\/(week|calendar-rules)/],
  ['zone names', /locale-data\/zones\/|daylight/],
  ['zone offsets', /arithmetic\/zones\//],
  ['date names and stock patterns from Intl', /date-format.*locale-data\//],
  ['Date and Temporal values', /moment/],
  ['date patterns and writing', /date-format/],
  ['ICU parser', /icu-syntax\/parse/],
  ['ChoiceFormat and ListFormat', /(choice|list)-format/],
  ['message evaluation', /message-format/],
  ['tables of locales and ISO codes', /locale.*generated/],
  ['finding locale data', /locale.*(resolve-tag|memoize|errors|data\/)/],
  ['Locale', /locale/],
  ['attributed text', /attributed-string|char-iterator/],
  ['errors, limits and parts', /./],
];

/** What each module adds to the gzipped code before it, summed by purpose, largest first. They add up to the whole. */
export function profile({ bytes, code, modules }: Measurement): [purpose: string, bytes: number][] {
  const sums = new Map<string, number>();
  let end = 0;
  let before = 0;
  modules.forEach(([path, length], index) => {
    end += length;
    const after = index < modules.length - 1 ? gzipped(code.subarray(0, end)) : bytes;
    const [purpose] = PURPOSES.find(([, expression]) => expression.test(path))!;
    sums.set(purpose, (sums.get(purpose) ?? 0) + after - before);
    before = after;
  });
  return [...sums].sort((a, b) => b[1] - a[1]);
}
