import { BreakIterator } from '@x/break-iterator';
import { Collator } from '@x/collator';
import { Calendar, createDateFormatter, createDateParser, SimpleDateFormat, TimeZone } from '@x/date-format';
import { DateTimeFormatter } from '@x/date-format/date-time-formatter';
import { createListFormatter, ListFormat } from '@x/list-format';
import { LanguageRange, Locale, LocaleData } from '@x/locale';
import { Measure, MeasureFormat, MeasureUnit } from '@x/measure-format';
import { formatMessage, MessageFormat } from '@x/message-format';
import { formatIcuMessage } from '@x/message-format/icu';
import { createNumberFormatter, Currency, NumberFormat } from '@x/number-format';
import { Formatter, sprintf } from '@x/printf';
import { ResourceBundle } from '@x/resource-bundle';

type Load = (serial: number) => unknown;

const FILES = { M: 'java={0,number}\nicu={n, plural, one {# a} other {# b}}' };
const METER = new Measure(1, MeasureUnit.METER);
const PATTERN = { start: '{0},{1}', middle: '{0},{1}', end: '{0},{1}', two: '{0},{1}' };
const STYLES = { full: PATTERN, short: PATTERN, narrow: PATTERN };
const lists = { standard: STYLES, or: STYLES, unit: STYLES };
const data = new LocaleData({ schema: 1, domain: 'lists', locale: 'de', source: 'bench', data: lists });

/** `slow` is for what takes milliseconds to ask of Intl. It gets every tenth tag, still far more than a cache holds. */
function byTag(use: (tag: string) => unknown, slow?: (tag: string) => unknown): Load {
  return (serial) => {
    const tag = `de-DE-v${10_000 + serial}`;
    return [use(tag), serial % 10 === 0 && slow?.(tag)];
  };
}

/** The zone's id with the letters that the bits of `serial` choose in capitals. */
function spellZone(serial: number): string {
  return 'america/argentina/buenos_aires'.replace(/[a-z]/g, (char, place: number) =>
    (serial >> place) & 1 ? char.toUpperCase() : char,
  );
}

/** Each is called with ever new serial numbers. */
export const LOADS: Readonly<Record<string, Load>> = {
  'patterns: numbers, dates and printf': (serial) => [
    createNumberFormatter({ pattern: `0.0 '${serial}'` })(1),
    new SimpleDateFormat(`y '${serial}'`).format(0),
    DateTimeFormatter.ofPattern(`u '${serial}'`).format(0),
    sprintf(`%d ${serial}`, 1),
  ],
  'patterns: messages by key': (serial) => [
    formatMessage({ getString: () => `{0,date,y '${serial}'} {0,number,0 '${serial}'}` }, `key${serial}`, [0]),
    formatIcuMessage({ getString: () => `{n, plural, other {# ${serial}}}` }, `key${serial}`, { n: 1 }),
  ],
  'zone spellings': (serial) => [
    TimeZone.getTimeZone(spellZone(serial)).getOffset(0),
    createDateFormatter({ pattern: 'HH z', timeZone: spellZone(serial) })(0),
  ],
  'instants in one zone': (serial) => TimeZone.getTimeZone('Europe/Paris').getOffset(serial * 2 ** 28),
  'tags: numbers and currencies': byTag(
    (tag) => [NumberFormat.getInstance(tag).format(1.5), new Formatter(tag).format('%,d', 1)],
    (tag) => [
      NumberFormat.getCurrencyInstance(tag).format(1.5),
      NumberFormat.getCompactNumberInstance(tag).format(1500),
      Currency.getInstance('EUR').getDisplayName(tag),
    ],
  ),
  'tags: dates and calendars': byTag(
    (locale) => [
      createDateFormatter({ locale, pattern: 'd.M.y' })(0),
      Calendar.getInstance(locale).getFirstDayOfWeek(),
    ],
    (locale) => {
      const options = { locale, pattern: 'd MMMM y z', timeZone: 'UTC' };
      const text = createDateFormatter(options)(0);
      return [createDateParser(options)(text), DateTimeFormatter.ofPattern('QQQ', locale).format(0)];
    },
  ),
  'tags: bundles and messages': byTag((tag) => {
    const bundle = ResourceBundle.getBundle('M', tag, FILES);
    return [
      formatMessage(bundle, 'java', [1.5]),
      formatIcuMessage(bundle, 'icu', { n: 1 }),
      new MessageFormat('{0}', tag).format([1.5]),
    ];
  }),
  'tags: lists and measures': byTag(
    (locale) => [ListFormat.getInstance(locale).format(['a', 'b']), createListFormatter({ locale, data })(['a', 'b'])],
    (locale) => MeasureFormat.getInstance(locale, 'WIDE').format(METER),
  ),
  'tags: collators, breaks and names': byTag((tag) => {
    const words = BreakIterator.getWordInstance(tag);
    words.setText('a b');
    return [
      words.next(),
      Collator.getInstance(tag).compare('a', 'b'),
      Locale.from(tag).getDisplayName(tag),
      Locale.lookupTag(LanguageRange.parse(tag), ['de']),
    ];
  }),
};
