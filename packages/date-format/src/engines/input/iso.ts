// Whoever types into a field of a stock style has never seen its pattern, and may well write the date as ISO 8601 does.
import { calendarDataOf } from '../../locale-data/dates/read-dates.js';
import { stockPattern } from '../../locale-data/dates/stock-pattern.js';
import type { DatePattern } from '../../patterns/model.js';
import { parseDatePattern } from '../../patterns/parse.js';
import type { Settings } from './draft.js';
import { expected, isShapeFault } from './faults.js';
import { bindLocaleReader, type TypedLocale } from './locale-reader.js';
import { isFault } from './model.js';
import type { TypedReader } from './reader.js';
import { lettersOf } from './settings.js';
import { skipSpaces, type TypedText } from './text.js';
import { isGregorianYear } from './years.js';

const ISO_DATE = /^ *(\d{4})-\d\d?-\d/;
/** Also all that more typing can make one. */
const START_OF_ISO_DATE = /^ *(?:\d{0,4}$|\d{4}-(?:\d{0,2}$|\d\d?-(?:\d|$)))/;

/** The reader of a stock style with a date, which then also takes `2025-03-05` and, if it has a time, `2025-03-05T14:30`. */
export function withIsoDates(
  own: TypedReader,
  pattern: DatePattern,
  locale: TypedLocale,
  settings: Settings,
): TypedReader {
  if (!locale.styles || !settings.has('d')) return own;
  let bound: TypedReader[] | undefined;
  const readers = (): TypedReader[] => (bound ??= bindIsoReaders(locale, settings));
  const isGregorian = settings.rules.type === 'gregory' && !settings.other;
  const [first, second, third] = pattern.fields;
  const writesLikeIso = first?.letter === 'y' && second?.lead === '-' && third?.lead === '-';

  const isIso = ({ folded }: TypedText): boolean => {
    const year = Number(ISO_DATE.exec(folded)?.[1]);
    // In Thailand, 2568-04-30 is in 2025.
    return isGregorian ? year >= 0 : isGregorianYear(year);
  };
  return {
    read(text) {
      const result = own.read(text);
      if (!isIso(text) || (writesLikeIso && !isFault(result))) return result;
      const results = readers().map((reader) => reader.read(text));
      const iso = results.find((each) => !isFault(each)) ?? results.find((each) => !isShapeFault(each));
      if (iso === undefined || iso === result) return result;
      if (isFault(result)) return iso;
      // The style reads it too, with the day before the month, or with the year in its own calendar.
      if (isFault(iso)) return result;
      return expected(
        'AMBIGUOUS_DATE',
        'a date that ISO 8601 and the style read alike',
        text,
        skipSpaces(text.folded, 0),
      );
    },
    canComplete: (text) =>
      own.canComplete(text) ||
      (START_OF_ISO_DATE.test(text.folded) && readers().some((reader) => reader.canComplete(text))),
  };
}

function bindIsoReaders(locale: TypedLocale, settings: Settings): TypedReader[] {
  const { tag, data, styles } = locale;
  const { zone, rules, century, min, max } = settings;
  const ownTime = stockPattern(calendarDataOf(tag, 'gregory', data).patterns, undefined, styles?.timeStyle ?? 'short');
  // What the style cannot show, a field would hold unseen.
  const clocks = settings.has('s') ? ['HH:mm', 'HH:mm:ss'] : ['HH:mm'];
  const offsets = settings.has('zZX') ? ['', 'XXX'] : [''];
  const isoTimes = clocks.flatMap((clock) =>
    offsets.flatMap((offset) => [`'T'${clock}${offset}`, ` ${clock}${offset}`]),
  );
  const times = settings.has('m') ? [` ${ownTime}`, ...isoTimes] : [''];
  return times.map((time) => {
    const pattern = parseDatePattern(`yyyy-MM-dd${time}`);
    const gregorian = { zone, rules: { ...rules, type: 'gregory' as const }, century, min, max };
    return bindLocaleReader(
      pattern,
      { ...locale, styles: undefined },
      { ...gregorian, reference: new Map(), has: lettersOf(pattern) },
    );
  });
}
