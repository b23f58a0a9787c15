import type { AttributedCharacterIterator } from '@x/attributed-string';
import { Calendar, DateFormat, GregorianCalendar, SimpleDateFormat } from '@x/date-format';
import { FieldPosition, ParsePosition } from '@x/format';
import { NumberFormat } from '@x/number-format';
import { agreesLoosely, type Case, type LooseDifference, replayLoosely } from '@x-tools/oracle';

function formatOf({ pattern, locale, zone }: Case) {
  const format = new SimpleDateFormat(pattern, locale);
  format.setTimeZone(zone);
  return format;
}

const OUT_OF_RANGE = 'A time outside the range of Date is refused';
const WEEK_YEAR_BC = 'A week year BC follows the same rules as one AD, and its last two digits are never -00';
const ASCII_SIGNS = "A field's minus and exponent signs are ASCII in every locale";

replayLoosely('date-write', (recorded) => formatOf(recorded).format(recorded.millis), [
  { reason: ASCII_SIGNS, explains: ({ expect }, got) => expect.replaceAll?.('\u061c-', '-') === got },
  {
    reason: WEEK_YEAR_BC,
    explains: ({ pattern, millis, expect }, got) => {
      const date = new Date(millis);
      const atNewYear = date.getUTCMonth() % 11 === 0;
      return pattern.includes('Y') && date.getUTCFullYear() < 1 && (atNewYear || expect.replace('-00', '00') === got);
    },
  },
]);

/** Java's week year BC can be one off at New Year, so that it reads a year amiss or, strictly, not at all. */
const isWeekYearBc = ({ pattern }: Case, java, ours) =>
  pattern.includes('Y') &&
  new Date(ours).getUTCFullYear() < 1 &&
  (java === undefined || [364, 371].includes(Math.round(Math.abs(java - ours) / 86_400_000)));

const READING_DIFFERENCES: LooseDifference[] = [
  {
    reason: 'Java keeps the era BC beside a week year that is negative, which makes it a year AD',
    explains: ({ pattern, text, expect }, got) => {
      const [java, ours] = [expect[0], got[0]].map((millis) => new Date(millis).getUTCFullYear());
      return /G/.test(pattern) && /Y/.test(pattern) && /-\d/.test(text) && ours < 1 && Math.abs(java + ours - 1) <= 2;
    },
  },
  { reason: WEEK_YEAR_BC, explains: (c, got) => (!c.lenient || c.expect[0]) && isWeekYearBc(c, c.expect[0], got[0]) },
  {
    reason: ASCII_SIGNS,
    explains: ({ locale, text, expect }, got) =>
      locale === 'ar-EG' && (/[-E]/.test(text.charAt(expect[1] ?? expect)) || text[got as number] === '\u061c'),
  },
  {
    reason: 'A Japanese year that is missing is an error, where Java reads 0',
    explains: ({ locale, pattern, text }, got) =>
      locale.endsWith('japanese') && /y/i.test(pattern) && typeof got === 'number' && !/\d/.test(text.charAt(got)),
  },
  {
    reason: "A daylight name means the saving of its day, two hours in Newfoundland in 1988, and not today's",
    explains: ({ text, expect }, got) => text.includes('1988') && expect[0] - (got as number[])[0]! === 3_600_000,
  },
  {
    reason: "Of two zones in one text the last counts, where Java keeps the first one's saving if the last has none",
    explains: ({ text, expect }, got) =>
      /(DT|ST|(Daylight|Summer) Time).*(UTC|Universal)/.test(text) &&
      got[0] - expect[0] === 3_600_000 &&
      got[1] === expect[1],
  },
  {
    reason: 'Java takes 543 from a Buddhist week year twice, and so cannot read its own text',
    explains: ({ locale, pattern }) => locale.startsWith('th') && pattern.includes('Y'),
  },
  {
    reason: OUT_OF_RANGE,
    explains: ({ expect }, got) => Math.abs(expect[0]) > 8.64e15 && got === expect[1],
  },
  {
    reason: "The host lacks Java's abbreviations for small zones, such as EAST, GET and BRT",
    explains: ({ pattern, text }, got) =>
      pattern.includes('z') && /^(east|ast|brt|get)/i.test(text.slice(got as number)),
  },
  {
    reason: 'After a blank that the pattern lacks, Java reads GMT and leaves its offset',
    explains: ({ text, expect }, got) =>
      /[ \t]GMT$/i.test(text.slice(0, expect[1])) && /^[+-]/.test(text.slice(expect[1])) && got[1] > expect[1],
  },
  {
    reason: 'Weeks that are counted on past the Gregorian change are counted as they are read',
    explains: ({ pattern, text, expect }, got) =>
      pattern.includes('F') && text.includes('1582') && got[0] - expect[0] === 7 * 86_400_000 && got[1] === expect[1],
  },
  {
    reason: 'In the month cut by the Gregorian change or a Japanese era, weeks are set as they are read',
    explains: ({ pattern, locale }, got) =>
      /[WF]/.test(pattern) &&
      (locale.includes('japanese') ? ['1912-07-30', '1926-12-25', '1989-01-08'] : ['1582-10-15']).some(
        (cut) => Math.abs(got[0] - Date.parse(cut)) < 31 * 86_400_000,
      ),
  },
];

replayLoosely(
  'date-read',
  (recorded) => {
    const format = formatOf(recorded);
    format.setLenient(recorded.lenient);
    format.set2DigitYearStart(recorded.century);
    const position = new ParsePosition(0);
    const date = format.parse(recorded.text, position);
    return date ? [date.getTime(), position.getIndex()] : position.getErrorIndex();
  },
  READING_DIFFERENCES,
);

function runsOf(text: AttributedCharacterIterator) {
  const runs = [];
  for (; text.getIndex() < text.getEndIndex(); text.setIndex(text.getRunLimit())) {
    for (const key of text.getAttributes().keys())
      runs.push(`${key.getName()} ${text.getIndex()} ${text.getRunLimit()}`);
  }
  return runs;
}

replayLoosely('date-fields', (recorded) => {
  const format = formatOf(recorded);
  const attribute = DateFormat.Field[recorded.attribute as 'ERA'];
  const locate = (position: FieldPosition) => {
    position.setBeginIndex(98);
    position.setEndIndex(99);
    format.format(recorded.date, position);
    return [position.getBeginIndex(), position.getEndIndex()];
  };
  return [
    locate(new FieldPosition(recorded.id as number)),
    locate(new FieldPosition(attribute)),
    attribute.getCalendarField(),
    runsOf(format.formatToCharacterIterator(recorded.date)),
  ];
});

function apply(step: string, format: SimpleDateFormat) {
  const symbols = format.getDateFormatSymbols();
  const julian = new GregorianCalendar('UTC', 'en-US');
  julian.setGregorianChange(8e15);
  const onFormat: Record<string, () => void> = {
    firstDay: () => format.getCalendar().setFirstDayOfWeek(Calendar.THURSDAY),
    minimalDays: () => format.getCalendar().setMinimalDaysInFirstWeek(7),
    calendarZone: () => format.getCalendar().setTimeZone('America/Los_Angeles'),
    julian: () => format.setCalendar(julian),
    buddhist: () => format.setCalendar(Calendar.getInstance('UTC', 'th-TH')),
    strict: () => format.setLenient(false),
    thaiDigits: () => format.setNumberFormat(NumberFormat.getIntegerInstance('th-u-nu-thai')),
    grouping: () => format.setNumberFormat(NumberFormat.getIntegerInstance('en-US')),
    localized: () => format.applyLocalizedPattern(`${symbols.getLocalPatternChars().slice(1, 4)} 'Mm'`),
  };
  const onSymbols: Record<string, () => void> = {
    months: () => symbols.setMonths('I II III IV V VI VII VIII IX X XI XII'.split(' ')),
    weekdays: () => symbols.setShortWeekdays(' Su Mo Tu We Th Fr Sa'.split(' ')),
    amPm: () => symbols.setAmPmStrings(['early', 'late']),
    eras: () => symbols.setEras(['BCE', 'CE']),
    zoneStrings: () => symbols.setZoneStrings([['America/New_York', 'Winter', 'WT', 'Summer', 'ST']]),
    letters: () => symbols.setLocalPatternChars('GjMtkHmsSEDFwWahKzZ'),
  };
  if (onFormat[step]) return onFormat[step]();
  onSymbols[step]?.();
  format.setDateFormatSymbols(symbols);
}

replayLoosely(
  'date-setters',
  (recorded) => {
    const first = formatOf(recorded);
    first.set2DigitYearStart(0);
    const format = first.clone();
    for (const step of recorded.steps) apply(step, format);
    const equal = format.equals(first);
    const text = format.format(recorded.date);
    const read = format.parse(text, new ParsePosition(0));
    return [equal, text, read, format.toPattern(), format.toLocalizedPattern(), first.format(recorded.date)];
  },
  [
    {
      reason: OUT_OF_RANGE,
      explains: ({ expect }, got) => isNaN(expect[2]) && agreesLoosely(got, expect.with(2, null)),
    },
    {
      reason: WEEK_YEAR_BC,
      explains: (c, got) => agreesLoosely(got, c.expect.with(2, got[2])) && isWeekYearBc(c, c.expect[2], got[2]),
    },
  ],
);
