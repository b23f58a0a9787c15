// Writes with our formats what Texts.java writes with a JVM's.
import { Calendar, DateFormat, DateFormatSymbols, SimpleDateFormat, TimeZone } from '@x/date-format';
import { DateTimeFormatter, FormatStyle } from '@x/date-format/date-time-formatter';
import { Currency, DecimalFormat, DecimalFormatSymbols, NumberFormat } from '@x/number-format';

export const ZONES = ['Europe/Berlin', 'Europe/Paris', 'America/Los_Angeles', 'Asia/Kolkata'];

const SUMMER = 1_695_395_045_000;
const DAY = 86_400_000;
const STYLES = [DateFormat.FULL, DateFormat.LONG, DateFormat.MEDIUM, DateFormat.SHORT];
const VALUES = [-1234567.891, 0.756];
const MONTHS = Array.from({ length: 12 }, (_, step) => SUMMER + step * (31 * DAY + DAY / 12));

function inZone(format, zone = 'Europe/Berlin') {
  format.setTimeZone(TimeZone.getTimeZone(zone));
  return format;
}

const javaTime = (pattern, locale, zone = 'Europe/Berlin') =>
  DateTimeFormatter.ofPattern(pattern, locale).withZone(zone);
const formatAll = (format, values) => values.map((value) => format.format(value));

const plainFormats = (locale) => [
  NumberFormat.getInstance(locale),
  NumberFormat.getIntegerInstance(locale),
  NumberFormat.getPercentInstance(locale),
];

const compactFormats = (locale) =>
  [NumberFormat.Style.SHORT, NumberFormat.Style.LONG].map((style) =>
    NumberFormat.getCompactNumberInstance(locale, style),
  );

const styles = (locale, millis = SUMMER, zone = 'Europe/Berlin') =>
  STYLES.flatMap((style) => [
    DateFormat.getDateInstance(style, locale),
    DateFormat.getTimeInstance(style, locale),
    ...STYLES.map((time) => DateFormat.getDateTimeInstance(style, time, locale)),
  ]).map((format) => inZone(format, zone).format(+millis));

const javaTimeStyles = (locale, millis = SUMMER, zone = 'Europe/Berlin') =>
  [FormatStyle.FULL, FormatStyle.LONG, FormatStyle.MEDIUM, FormatStyle.SHORT].map((style) =>
    DateTimeFormatter.ofLocalizedDateTime(style).withLocale(locale).withZone(zone).format(+millis),
  );

const TOPICS = {
  numbers: (locale) => VALUES.flatMap((value) => plainFormats(locale).map((format) => format.format(value))),
  money: (locale) => formatAll(NumberFormat.getCurrencyInstance(locale), VALUES),
  symbols: (locale) =>
    formatAll(new DecimalFormat('0.0E0‰', DecimalFormatSymbols.getInstance(locale)), [-0.00000123, NaN, -Infinity]),
  currencies: (locale) =>
    ['USD', 'EUR', 'JPY']
      .map((code) => Currency.getInstance(code))
      .flatMap((currency) => [currency.getSymbol(locale), currency.getDisplayName(locale)]),
  // Only the fixtures have this topic.
  compact: (locale) =>
    compactFormats(locale).flatMap((format) => formatAll(format, [1e3, -5e3, 34e3, 2e6, 450e6, 7e12])),
  styles,
  'java.time styles': javaTimeStyles,
  names: (locale) => formatAll(inZone(new SimpleDateFormat('G GGGG y MMM MMMM LLL LLLL E EEEE a', locale)), MONTHS),
  weeks: (locale) => formatAll(inZone(new SimpleDateFormat('w W', locale)), MONTHS),
  'java.time names': (locale) =>
    formatAll(javaTime('G GGGG GGGGG MMMMM LLLLL EEEEE ccc cccc QQQ qqqq a B BBBB', locale), MONTHS),
  'calendar names': (locale) => {
    const calendar = Calendar.getInstance('Europe/Berlin', locale);
    calendar.setTime(SUMMER);
    return [Calendar.ERA, Calendar.MONTH, Calendar.DAY_OF_WEEK, Calendar.AM_PM].flatMap((field) =>
      [1, 2, 4, 0x8001, 0x8002, 0x8004].map((style) => `${calendar.getDisplayName(field, style, locale)}`),
    );
  },
  'localized pattern': (locale) => [
    NumberFormat.getCurrencyInstance(locale).toLocalizedPattern(),
    DecimalFormatSymbols.getInstance(locale).getPatternSeparator(),
  ],
  'pattern letters': (locale) => [DateFormatSymbols.getInstance(locale).getLocalPatternChars()],
  zones: (locale) =>
    ZONES.flatMap((zone) =>
      formatAll(inZone(new SimpleDateFormat('z zzzz', locale), zone), [SUMMER, SUMMER + 100 * DAY]),
    ),
  'java.time zones': (locale) => ZONES.map((zone) => javaTime('v vvvv O', locale, zone).format(SUMMER)),
  'drawn numbers': (locale, value) =>
    [...plainFormats(locale), NumberFormat.getCurrencyInstance(locale)].map((format) => format.format(+value)),
  'drawn compact': (locale, value) => compactFormats(locale).map((format) => format.format(BigInt(value))),
  'drawn styles': styles,
  'drawn java.time styles': javaTimeStyles,
};

/** Each of the JVM's texts that the registered records do not give. */
export function disagreements(jvmOutput: string) {
  return jvmOutput
    .trimEnd()
    .split('\n')
    .flatMap((line) => {
      const [locale, topic, ...expected] = line.split('\t');
      const [name, ...values] = topic.split('@');
      const ours = TOPICS[name](locale, ...values);
      return expected.flatMap((jvm, index) => (jvm === ours[index] ? [] : [{ locale, topic, jvm, ours: ours[index] }]));
    });
}
