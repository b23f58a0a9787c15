import * as javaTime from '@x/date-format/date-time-formatter';
import { replay } from '@x-tools/oracle';
import { Temporal } from 'temporal-polyfill';

const { DateTimeFormatter } = javaTime;
const CHRONOLOGIES = ['Iso', 'Minguo', 'Hijrah', 'Japanese', 'ThaiBuddhist'].map(
  (name) => javaTime[`${name}Chronology`].INSTANCE,
);

/** The JDK's name for the time before 1912, and the host's. A text is read with the host's, so that its date is checked. */
const ERA_OF_TODAY = ['Before R.O.C.', 'B.R.O.C.'];

function formatterOf({ source, locale, chronology, style }) {
  const plain = /^[A-Z]+$/.test(source)
    ? DateTimeFormatter.ofLocalizedDate(source)
    : (DateTimeFormatter[source] ?? DateTimeFormatter.ofPattern(source));
  return plain
    .withLocale(locale)
    .withChronology(CHRONOLOGIES.find((each) => each.getId() === chronology))
    .withResolverStyle(style);
}

function read(formatter, text) {
  const respelled = text.replace(...ERA_OF_TODAY);
  try {
    const parsed = formatter.parse(respelled);
    return parsed.isSupported('EPOCH_DAY') ? `${parsed}` : null;
  } catch (error) {
    if (error.name !== 'ParseError') throw error;
    const isPastEra = error.offset > text.indexOf(ERA_OF_TODAY[0]);
    return error.offset + (isPastEra ? text.length - respelled.length : 0);
  }
}

replay(
  'chronology',
  (recorded) => {
    const { text, date } = recorded;
    const formatter = formatterOf(recorded);
    if (text !== undefined) return read(formatter, text);
    return formatter.format(Temporal.PlainDate.from(date));
  },
  {
    refusals: {
      DateTimeException: ['OUT_OF_RANGE', 'FIELD_TOO_WIDE'],
      UnsupportedTemporalTypeException: ['MISSING_FIELD'],
    },
    maxExcused: 0.06,
    differences: [
      {
        reason: 'A Japanese date before 1873 is refused only where its era or the year of that shows',
        gives: ({ chronology, source, inIso, expect }) =>
          chronology === 'Japanese' && expect?.throws && /^(u|Y|ISO_)/.test(source) ? inIso : undefined,
      },
      {
        reason: "Japanese weeks are ISO's in a year with two eras too, where Java starts a new count and a wrong year",
        gives: ({ source, date, text = date, inIso }) =>
          source === 'Y w e' && /^(191[23]|192[67]|198[89]|1990|2019|2020)/.test(text) ? inIso : undefined,
      },
      {
        reason: 'A week is held to the weeks of its own year, and not of the ISO year with that number',
        gives: ({ readBack }) => readBack,
      },
      {
        reason: "The days of an era's first year count from its start in the lenient style too",
        gives: ({ chronology, fromFirstDay }) => (chronology === 'Japanese' ? (fromFirstDay ?? undefined) : undefined),
      },
      {
        reason: 'The Minguo, Buddhist and Japanese chronologies have quarters, as in later JDKs',
        gives: ({ inTwoSteps, expect }) => (expect?.throws ? inTwoSteps?.replace?.(...ERA_OF_TODAY) : undefined),
      },
      {
        reason: 'CLDR 48 shortens the era before Minguo in English',
        gives: ({ text, expect }) => (text === undefined ? expect.replace?.(...ERA_OF_TODAY) : undefined),
      },
      {
        reason: 'CLDR 48 spells the Hijri era out in English',
        gives: ({ source, locale, expect }) =>
          source.startsWith('GGGG ') && locale === 'en-US' ? expect.replace?.(/^AH/, 'Anno Hegirae') : undefined,
      },
      {
        reason: 'The host shows no narrow months in Japanese',
        gives: ({ source, locale, expect }) =>
          source.endsWith('MMMMM') && locale === 'ja-JP' && typeof expect === 'string' ? `${expect}月` : undefined,
      },
    ],
  },
);
