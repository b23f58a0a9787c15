import { checkString, excerpt, foundAt, isBidiMark } from '@x/base';
import { ParseError } from '@x/format';
import { WEEK_YEAR, YEAR } from './calendar/fields.js';
import { type DateValue, toMillis } from './moment.js';
import { type DateFormatOptions, resolveOptions } from './options.js';
import { partTypeOf, type PatternField } from './pattern/model.js';
import { parseDatePattern } from './pattern/parse.js';
import { centuryFrom } from './read/century.js';
import { bindDateReader } from './read/date.js';
import { calendarFieldOf } from './read/field.js';
import { localeReadingVocabulary } from './read/vocabulary.js';

export interface DateParserOptions extends DateFormatOptions {
  /** The start of the hundred years in which `y` and `yy` place two digits. The default is 80 years ago. */
  readonly twoDigitYearStart?: DateValue | undefined;
}

export interface DateParser {
  (text: string): Date;
  /** The pattern in use; for a style, the locale's. */
  readonly pattern: string;
}

type PlacedField = readonly [field: PatternField, begin: number, end: number];

/**
 * Makes a function that reads what people type into a form. The whole text must be a date that exists, outer white
 * space aside; otherwise it throws a `ParseError` that names the cause and the place.
 *
 * @example
 * createDateParser({ pattern: 'yyyy-MM-dd', timeZone: 'UTC' })('2025-04-30'); // 2025-04-30T00:00:00.000Z
 */
export function createDateParser(options: DateParserOptions = {}): DateParser {
  const { tag, pattern, rules, zone } = resolveOptions(options);
  const { data, twoDigitYearStart: start } = options;
  const century = centuryFrom({ zone, rules }, start === undefined ? start : toMillis(start, 'twoDigitYearStart'));
  const read = bindDateReader(parseDatePattern(pattern), localeReadingVocabulary(tag, rules.type, data));

  const parse = (text: string): Date => {
    checkString('text', text);
    const fail = (code: string, reason: string, offset: number): never => {
      throw new ParseError(code, reason, text, offset);
    };
    const placed: PlacedField[] = [];
    const onField = (...place: PlacedField): number => placed.push(place);
    const result = read(text, skipOuter(text, 0), 'typed', { zone, rules, century, lenient: false, onField });

    if ('cause' in result) {
      const { cause, errorIndex } = result;
      if (typeof cause === 'string') {
        return fail(
          'EXPECTED_TEXT',
          `Expected ${excerpt(cause.trim())}, found ${foundAt(text, errorIndex)}`,
          errorIndex,
        );
      }
      if (typeof cause !== 'number') {
        return fail('EXPECTED_FIELD', `Expected the ${nameOf(cause)}, found ${foundAt(text, errorIndex)}`, errorIndex);
      }
      const place = placed.findLast(([{ letter }]) => calendarFieldOf(letter) === cause) ?? placed[0]!;
      const [field, begin, end] = place;
      return fail(
        'NO_SUCH_DATE',
        `The ${nameOf(field)} ${excerpt(text.slice(begin, end))} does not fit this date`,
        begin,
      );
    }
    const rest = skipOuter(text, result.end);
    if (rest < text.length) fail('TRAILING_TEXT', `Expected the end of the text, found ${foundAt(text, rest)}`, rest);
    for (const [{ letter, count }, begin, end] of placed) {
      const isYear = [YEAR, WEEK_YEAR].includes(calendarFieldOf(letter)) && rules.type !== 'japanese';
      // Java reads 1.2.25 by d.M.yyyy as the year 25, which nobody who types it means.
      if (isYear && count > 2 && end - begin < 3) {
        fail('INCOMPLETE_YEAR', `Expected the whole year, found ${excerpt(text.slice(begin, end))}`, begin);
      }
    }
    return new Date(result.millis);
  };
  return Object.assign(parse, { pattern });
}

/** `dayOfYear` reads "day of year". */
function nameOf({ letter }: PatternField): string {
  return partTypeOf(letter).replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
}

function skipOuter(text: string, index: number): number {
  while (/\s/.test(text.charAt(index)) || isBidiMark(text.charCodeAt(index))) index++;
  return index;
}
