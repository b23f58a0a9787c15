import { createDateFormatter, createDateParser, DateFormat } from '@x/date-format';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const STYLES = ['full', 'long', 'medium', 'short'] as const;
const MAIN_LOCALES = (
  'en-US en-GB en-CA en-AU en-IN de-DE fr-FR fr-CA es-ES es-MX it-IT pt-BR nl-NL sv-SE fi-FI pl-PL cs-CZ hu-HU bg-BG ' +
  'hr-HR el-GR ru-RU tr-TR he-IL ar-EG fa-IR hi-IN th-TH vi-VN ja-JP ko-KR zh-CN zh-TW'
).split(' ');

// Whole minutes from 2020 to 2030, in zones where no hour repeats.
const instants = fc.integer({ min: 18_300 * 1440, max: 22_000 * 1440 }).map((minute) => minute * 60_000);
const zones = fc.constantFrom('UTC', 'Asia/Kolkata', 'America/Bogota');
const stock = fc.record({
  locale: fc.constantFrom(...MAIN_LOCALES),
  style: fc.constantFrom(...STYLES),
  timeZone: zones,
});

function intlText({ locale, style, timeZone }, millis) {
  const calendar = locale === 'th-TH' ? 'buddhist' : 'gregory';
  return new Intl.DateTimeFormat(locale, { dateStyle: style, timeStyle: style, timeZone, calendar }).format(millis);
}

test('what Intl writes for a stock style is read, and each start of it is partial', () => {
  fc.assert(
    fc.property(stock, instants, fc.nat(), (setting, millis, cut) => {
      const { locale, style, timeZone } = setting;
      const parse = createDateParser({ locale, dateStyle: style, timeStyle: style, timeZone, twoDigitYearStart: 0 });
      const text = intlText(setting, millis);
      expect(parse(text).getTime()).toBe(millis);
      expect(parse.isPartial(text.slice(0, cut % text.length))).toBe(true);
    }),
    { numRuns: 60 },
  );
});

/** Where SimpleDateFormat, which reads as Java does, cannot read Intl's text. */
const JAVA_EXCEPTIONS = {
  'Intl writes a zone without a name as GMT-5, and Java reads only GMT-05:00': ({ style }) => style === 'long',
  'Java has no letter for the parts of the day': ({ locale }) => locale === 'zh-TW',
  "Java has the long AM and PM, and Intl's are short": ({ locale }) => locale === 'ko-KR',
  'Java has no letter for a weekday that stands alone': ({ locale, style }) => locale === 'fi-FI' && style === 'full',
};

test('SimpleDateFormat reads it too, but for the exceptions', () => {
  const readable = stock.filter((setting) => !Object.values(JAVA_EXCEPTIONS).some((applies) => applies(setting)));
  fc.assert(
    fc.property(readable, instants, (setting, millis) => {
      const style = STYLES.indexOf(setting.style);
      const format = DateFormat.getDateTimeInstance(style, style, setting.locale);
      format.setTimeZone(setting.timeZone);
      format.set2DigitYearStart(0);
      expect(format.parse(intlText(setting, millis)).getTime()).toBe(millis);
    }),
  );
});

/**
 * Every way to cut digits into a pattern's fields that gives a real date, by a search that shares no code with the
 * parser. A field may have any width from the pattern's count to its full one, and an hour one digit.
 */
function readingsOf(pattern: string, digits: string): Set<number> {
  const readings = new Set<number>();
  const cut = ([run, ...runs]: string[], rest: string, fields) => {
    if (!run) {
      const { y = 1970, M = 1, d = 1, H = 0, m = 0 } = fields;
      const date = new Date(Date.UTC(y, M - 1, d, H, m));
      const exists = date.getUTCMonth() === M - 1 && date.getUTCDate() === d && H < 24 && m < 60;
      if (!rest && exists) readings.add(date.getTime());
      return;
    }
    const letter = run[0];
    const widths = letter === 'y' ? [run.length, 4] : [letter === 'H' ? 1 : run.length, 2];
    for (const width of widths.filter((each) => each <= rest.length)) {
      const number = Number(rest.slice(0, width));
      const value = letter === 'y' && width === 2 ? 1950 + ((number + 50) % 100) : number;
      cut(runs, rest.slice(width), { ...fields, [letter]: value });
    }
  };
  cut(pattern.match(/(.)\1*/g), digits, {});
  return readings;
}

test('digits that run together are accepted only if they have one reading', () => {
  const patterns = ['MMddyyyy', 'Mdyyyy', 'dMyy', 'ddMMyy', 'yyyyMd', 'HHmm', 'Hm', 'HmmddMM', 'dMMyy'];
  const parsers = patterns.map((pattern) =>
    createDateParser({ pattern, locale: 'en-US', timeZone: 'UTC', twoDigitYearStart: Date.UTC(1950, 0) }),
  );
  const texts = fc.string({ unit: fc.constantFrom(...'01112225'), minLength: 2, maxLength: 8 });
  let accepted = 0;
  fc.assert(
    fc.property(texts, (text) => {
      for (const parse of parsers) {
        const result = parse.tryParse(text);
        // The search knows no Julian calendar.
        if (!result.ok || result.value.getUTCFullYear() < 1600) continue;
        accepted++;
        const plausible = [...readingsOf(parse.pattern, text)].filter((millis) => millis > Date.UTC(1600, 0));
        expect(plausible, `${parse.pattern} ${text}`).toEqual([result.value.getTime()]);
      }
    }),
    { numRuns: 500 },
  );
  expect(accepted).toBeGreaterThan(200);
});

/** What people do to a text without changing what it says. */
const RESPELLINGS = [
  (text) => text.toUpperCase(),
  (text) => text.normalize('NFD').replace(/[\u0300-\u036f]/g, ''),
  (text) => text.replace(/(?<=\p{L})\./gu, ''),
  (text) => text.replaceAll(',', ' '),
  (text) => text.replace(/(?<=\d)[./-](?=\d)/g, '/'),
  (text) => text.replace(/(?<=\D) | (?=\D)/g, ''),
  (text) => text.replace(/[!-~]/g, (char) => String.fromCharCode(char.charCodeAt(0) + 0xfee0)),
  (text) => text.replace(/(\p{L}{4})\p{L}+/u, '$1'),
];

test('a respelled text is never read as another date', () => {
  let accepted = 0;
  fc.assert(
    fc.property(stock, instants, fc.subarray(RESPELLINGS), (setting, millis, respellings) => {
      const { locale, style, timeZone } = setting;
      const text = respellings.reduce((typed, respell) => respell(typed), intlText(setting, millis));
      const parse = createDateParser({ locale, dateStyle: style, timeStyle: style, timeZone, twoDigitYearStart: 0 });
      const result = parse.tryParse(text);
      if (!result.ok) return;
      accepted++;
      expect(result.value.getTime(), text).toBe(millis);
    }),
    { numRuns: 80 },
  );
  expect(accepted).toBeGreaterThan(30);
});

test('the fast reader agrees with the full one, which a space before the text calls for', () => {
  const patterns = fc.constantFrom('yyyy-MM-dd HH:mm:ss', 'yyyyMMddHHmm', 'd.M.y H', "y/M/d'T'H:m:s.SSS'Z'", 'HHmm');
  const nearChanges = fc.constantFrom(1_710_054_000_000, 1_730_613_600_000, -12_219_292_800_000, 1_709_164_800_000);
  const damage = fc.tuple(fc.nat(24), fc.nat(1), fc.constantFrom('', ...'0123456789 ٣'));
  fc.assert(
    fc.property(patterns, fc.oneof(nearChanges, instants), damage, (pattern, millis, [at, cut, put]) => {
      const options = { pattern, locale: 'en-US', timeZone: 'America/New_York' };
      const whole = createDateFormatter(options)(millis);
      const text = whole.slice(0, at) + put + whole.slice(at + cut);
      const { tryParse } = createDateParser(options);
      expect(tryParse(text).value).toEqual(tryParse(` ${text}`).value);
    }),
    { numRuns: 300 },
  );
});
