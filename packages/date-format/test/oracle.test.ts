import type { AttributedCharacterIterator } from '@x/attributed-string';
import { Calendar, DateFormat, GregorianCalendar, SimpleDateFormat } from '@x/date-format';
import { FieldPosition, ParsePosition } from '@x/format';
import { NumberFormat } from '@x/number-format';
import { type Case, type Difference, replay } from '@x-tools/oracle';

function formatOf({ pattern, locale, zone }: Case) {
  const format = new SimpleDateFormat(pattern, locale);
  format.setTimeZone(zone);
  return format;
}

const HOUR = 3_600_000;
const OUT_OF_RANGE = 'A time outside the range of Date is refused';

replay('date-write', (recorded) => formatOf(recorded).format(recorded.millis), {
  maxExcused: 0.01,
  maxSkipped: 0.01,
  differences: [
    {
      reason: "A field's minus sign is ASCII in every locale, and the last two digits of a week year BC are never -00",
      gives: ({ expect }) => expect.replaceAll?.('\u061c-', '-').replace(/-00(?!\d)/, '00'),
    },
  ],
});

const READING_DIFFERENCES: Difference[] = [
  {
    reason: "A field's minus and exponent signs are ASCII in every locale, and a Japanese year must not be missing",
    gives: ({ mended }) => mended,
  },
  {
    reason: OUT_OF_RANGE,
    gives: ({ expect, mended = expect }) => (Math.abs(mended[0]) > 8.64e15 ? mended[1] : undefined),
  },
  {
    reason: "A daylight name means the saving of its day, two hours in Newfoundland in 1988, and not today's",
    gives: ({ text, expect }) =>
      text.includes('1988') && /NDT|Newfoundland Daylight/i.test(text) ? [expect[0] - HOUR, expect[1]] : undefined,
  },
  {
    reason: "Of two zones in one text the last counts, where Java keeps the first one's saving if the last has none",
    gives: ({ text, expect }) =>
      /(DT|ST|(Daylight|Summer) Time).*(UTC|Universal)/i.test(text) ? [expect[0] + HOUR, expect[1]] : undefined,
  },
  {
    reason: 'A rare abbreviation must be a whole word: a damaged Eastern Standard Time does not start with EAST',
    gives: ({ pattern, text }) => (/z/i.test(pattern) ? /east(?=[a-z])/i.exec(text)?.index : undefined),
  },
  {
    reason: 'A rare abbreviation is of a zone that has used it: EAST is Easter Island, nine hours behind East Africa',
    gives: ({ text, expect }) => (/\beast(?![a-z])/i.test(text) ? [expect[0] + 9 * HOUR, expect[1]] : undefined),
  },
];

replay(
  'date-read',
  (recorded) => {
    const format = formatOf(recorded);
    format.setLenient(recorded.lenient);
    format.set2DigitYearStart(recorded.century);
    const position = new ParsePosition(0);
    const date = format.parse(recorded.text, position);
    return date ? [date.getTime(), position.getIndex()] : position.getErrorIndex();
  },
  { differences: READING_DIFFERENCES, maxExcused: 0.02, maxSkipped: 0.03 },
);

function runsOf(text: AttributedCharacterIterator) {
  const runs = [];
  for (; text.getIndex() < text.getEndIndex(); text.setIndex(text.getRunLimit())) {
    for (const key of text.getAttributes().keys())
      runs.push(`${key.getName()} ${text.getIndex()} ${text.getRunLimit()}`);
  }
  return runs;
}

replay('date-fields', (recorded) => {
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

replay(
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
  {
    maxExcused: 0.02,
    maxSkipped: 0.02,
    differences: [
      { reason: OUT_OF_RANGE, gives: ({ expect }) => (isNaN(expect[2]) ? expect.with(2, null) : undefined) },
    ],
  },
);
