import { createDateFormatter, createDateParser, DateFormat } from '@x/date-format';
import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';

const STYLES = ['full', 'long', 'medium', 'short'] as const;
const LOCALES = DateFormat.getAvailableLocales()
  .map((locale) => locale.toLanguageTag())
  .filter((tag) => Intl.NumberFormat.supportedLocalesOf(tag).length > 0);

// Whole minutes from 2000 to 2030, which every style shows in full. Away from the night, when an hour can repeat.
const instants = fc
  .tuple(fc.integer({ min: 11_000, max: 22_000 }), fc.integer({ min: 4 * 60, max: 23 * 60 }))
  .map(([day, minute]) => (day * 1440 + minute) * 60_000);

/** Java knows no other calendars, and takes the Buddhist one only for Thailand. */
function calendarOf(locale: string) {
  if (/^th(-Thai)?-TH/.test(locale)) return 'buddhist';
  return /-ca-japanese/.test(locale) ? 'japanese' : 'gregory';
}

/** Each locale and style, with an instant of its own. */
function* everyStyle() {
  const drawn = fc.sample(instants, LOCALES.length * STYLES.length);
  for (const locale of LOCALES) for (const style of STYLES) yield { locale, style, millis: drawn.pop()! };
}

test('parse inverts format for each stock style in every locale', () => {
  expect(LOCALES.length).toBeGreaterThan(500);
  const faults = [];
  for (const { locale, style, millis } of everyStyle()) {
    const format = DateFormat.getDateTimeInstance(STYLES.indexOf(style), STYLES.indexOf(style), locale);
    format.setTimeZone('Europe/Berlin');
    format.setLenient(false);
    format.set2DigitYearStart(0);
    const text = format.format(millis);
    const typed = createDateParser({
      dateStyle: style,
      timeStyle: style,
      locale,
      timeZone: 'Europe/Berlin',
      twoDigitYearStart: 0,
    });
    if (+format.parse(text) !== millis || +typed(text) !== millis) faults.push({ locale, text, millis });
  }
  expect(faults).toEqual([]);
});

test('every stock style reads an ISO date', () => {
  const faults = LOCALES.flatMap((locale, index) => {
    const parse = createDateParser({ locale, dateStyle: STYLES[index % STYLES.length], timeZone: 'UTC' });
    const { value, error } = parse.tryParse('2025-03-05');
    return +value === Date.UTC(2025, 2, 5) ? [] : [[locale, parse.pattern, value ?? error.code]];
  });
  expect(faults).toEqual([]);
});

/** Where we write another text than Intl for one part, and why. */
const EXCEPTIONS: Record<string, (locale: string, type: string) => boolean> = {
  'Java writes the long AM and PM, which differ in Korean': (locale, type) =>
    /^ko\b/.test(locale) && type === 'dayPeriod',
  'SimpleDateFormat has no B, so Java writes AM and PM for the parts of the day': (locale, type) =>
    /^zh-(Hant|TW)/.test(locale) && type === 'dayPeriod',
  'SimpleDateFormat has no c, so Java writes the weekday as it stands in a date': (locale, type) =>
    /^(fi|smn)\b/.test(locale) && type === 'weekday',
  'Intl does not tell that this full date has a short weekday': (locale, type) =>
    /^ak\b/.test(locale) && type === 'weekday',
  'The pattern that we probe shows the long months for the short ones': (locale, type) =>
    /^rw\b/.test(locale) && type === 'month',
  'SimpleDateFormat has no Roman months': (locale, type) => /^haw\b/.test(locale) && type === 'month',
};

test("the stock styles give the text of Intl's own parts", () => {
  const faults = [];
  for (const { locale, style, millis } of everyStyle()) {
    const calendar = calendarOf(locale);
    const options = { dateStyle: style, timeStyle: style, timeZone: 'UTC' };
    const theirs = new Intl.DateTimeFormat(locale, { ...options, calendar }).formatToParts(millis);
    const ours = createDateFormatter({ ...options, locale }).toParts(millis);
    const explained = (type: string) => Object.values(EXCEPTIONS).some((applies) => applies(locale, type));
    const agrees = ({ type, value }: { type: string; value: string }, index: number) =>
      type === ours[index]?.type && (value.replaceAll('\u202f', ' ') === ours[index].value || explained(type));
    if (theirs.length !== ours.length || !theirs.every(agrees)) {
      faults.push([locale, ...[theirs, ours].map((parts) => parts.map(({ value }) => value).join('|'))].join('  '));
    }
  }
  expect(faults).toEqual([]);
});

test('what Intl writes for a stock style is read in every locale, with the names of other zones', () => {
  const zones = Intl.supportedValuesOf('timeZone');
  const faults = [];
  for (const { locale, style, millis: drawn } of everyStyle()) {
    // The first long name in a locale is slow, so one locale stands for each language.
    if (style === 'full' && locale.includes('-')) continue;
    // In 2026, as a zone has only today's names.
    const millis = Date.UTC(2026, 0) + (drawn % (365 * 86_400_000));
    const styles = { dateStyle: style, timeStyle: style };
    const timeZone = zones[(millis / 60_000) % zones.length];
    const text = new Intl.DateTimeFormat(locale, { ...styles, timeZone, calendar: calendarOf(locale) }).format(millis);
    // Zones share names, so the instant may be another.
    const result = createDateParser({ ...styles, locale, timeZone: 'UTC' }).tryParse(text);
    if (!result.ok) faults.push([locale, timeZone, result.error.message]);
  }
  expect(faults).toEqual([]);
});

afterEach(() => vi.unstubAllEnvs());

test.each([
  ['Asia/Kathmandu', -345],
  ['America/St_Johns', 150],
  ['Pacific/Kiritimati', -840],
])('results are the same on a host in %s', async (hostZone, minutesBehind) => {
  vi.stubEnv('TZ', hostZone);
  vi.resetModules();
  const fresh = await import('@x/date-format');
  const millis = Date.UTC(2023, 8, 22, 15, 4, 5);
  expect(new Date(millis).getTimezoneOffset()).toBe(minutesBehind);
  const options = { dateStyle: 'full', timeStyle: 'full', locale: 'de-DE', timeZone: 'Europe/Berlin' } as const;
  const text = 'Freitag, 22. September 2023 um 17:04:05 Mitteleuropäische Sommerzeit';
  expect(fresh.createDateFormatter(options)(millis)).toBe(text);
  expect(+fresh.createDateParser(options)(text)).toBe(millis);
});
