import { checkInteger } from '@x/base';
import { FormatField, type JavaField, type Span, type SpannedText } from '@x/format';
import { DST_OFFSET } from '../../arithmetic/fields/fields.js';
import { PATTERN_LETTERS } from '../../patterns/model.js';

/** `DateFormat.Field`: names a field of a formatted date. */
export class DateFormatField<Value = unknown> extends FormatField<Value> {
  static readonly ERA: DateFormatField = new this('era', 0);
  static readonly YEAR: DateFormatField = new this('year', 1);
  static readonly MONTH: DateFormatField = new this('month', 2);
  static readonly DAY_OF_MONTH: DateFormatField = new this('day of month', 5);
  /** `k`: from 1 to 24. */
  static readonly HOUR_OF_DAY1: DateFormatField = new this('hour of day 1');
  /** `H`: from 0 to 23. */
  static readonly HOUR_OF_DAY0: DateFormatField = new this('hour of day', 11);
  static readonly MINUTE: DateFormatField = new this('minute', 12);
  static readonly SECOND: DateFormatField = new this('second', 13);
  static readonly MILLISECOND: DateFormatField = new this('millisecond', 14);
  static readonly DAY_OF_WEEK: DateFormatField = new this('day of week', 7);
  static readonly DAY_OF_YEAR: DateFormatField = new this('day of year', 6);
  static readonly DAY_OF_WEEK_IN_MONTH: DateFormatField = new this('day of week in month', 8);
  static readonly WEEK_OF_YEAR: DateFormatField = new this('week of year', 3);
  static readonly WEEK_OF_MONTH: DateFormatField = new this('week of month', 4);
  static readonly AM_PM: DateFormatField = new this('am pm', 9);
  /** `h`: from 1 to 12. */
  static readonly HOUR1: DateFormatField = new this('hour 1');
  /** `K`: from 0 to 11. */
  static readonly HOUR0: DateFormatField = new this('hour', 10);
  static readonly TIME_ZONE: DateFormatField = new this('time zone');

  readonly #calendarField: number;

  constructor(name: string, calendarField = -1) {
    super(name);
    checkInteger('calendarField', calendarField);
    this.#calendarField = calendarField;
  }

  /** The field for a constant of `Calendar`, or `null` for the two offsets. */
  static ofCalendarField(calendarField: number): DateFormatField | null {
    checkInteger('calendarField', calendarField, 0, DST_OFFSET);
    return stockFields().find((field) => field.#calendarField === calendarField) ?? null;
  }

  /** The constant of `Calendar` for this field, or -1 where there is none. */
  getCalendarField(): number {
    return this.#calendarField;
  }
}

/** In the order of the `DateFormat.*_FIELD` constants, which is that of their declaration. */
function stockFields(): DateFormatField[] {
  return Object.values(DateFormatField) as DateFormatField[];
}

/** The letters that have no field of their own, with the letter whose field they share. */
const FIELD_LETTERS: Readonly<Partial<Record<string, string>>> = { Z: 'z', X: 'z', Y: 'y', u: 'E', L: 'M' };

/** What Java calls the field that a writer marked with its letter. */
export function javaFieldsOf({ detail }: Span): JavaField[] {
  const letter = detail as string;
  const id = PATTERN_LETTERS.indexOf(FIELD_LETTERS[letter] ?? letter);
  return [{ attribute: stockFields()[id]!, id }];
}

/** In Java's character iterator, neighbours of one field are one run. */
export function joinNeighbours({ text, spans }: SpannedText): SpannedText {
  const joined: Span[] = [];
  for (const span of spans) {
    const last = joined.at(-1);
    if (last?.end === span.begin && javaFieldsOf(last)[0]!.id === javaFieldsOf(span)[0]!.id) last.end = span.end;
    else joined.push(span);
  }
  return { text, spans: joined };
}
