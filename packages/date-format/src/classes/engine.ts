import type { FormatFunction } from '@x/format';
import type { CalendarType } from '../calendar/rules.js';
import type { DateValue, Moment } from '../moment.js';
import type { DatePattern } from '../pattern/model.js';
import type { ReadingVocabulary } from '../read/field.js';
import { bindJavaDateReader, type JavaDateReader } from '../read/java-date.js';
import { allFields } from '../write/all-fields.js';
import { bindDateWriter } from '../write/writer.js';
import type { IntegerFormat } from './number-format.js';

/** A SimpleDateFormat's pattern, bound for one calendar and one number format. Each direction is bound on first use. */
export class DateEngine {
  readonly type: CalendarType;
  readonly numberFormat: IntegerFormat | undefined;
  readonly #pattern: DatePattern;
  readonly #vocabulary: ReadingVocabulary;
  readonly #locate: (value: DateValue) => Moment;
  #writer: FormatFunction<DateValue> | undefined;
  #reader: JavaDateReader | undefined;

  constructor(
    pattern: DatePattern,
    vocabulary: ReadingVocabulary,
    locate: (value: DateValue) => Moment,
    type: CalendarType,
    numberFormat: IntegerFormat | undefined,
  ) {
    this.#pattern = pattern;
    this.#vocabulary = vocabulary;
    this.#locate = locate;
    this.type = type;
    this.numberFormat = numberFormat;
  }

  get writer(): FormatFunction<DateValue> {
    return (this.#writer ??= bindDateWriter(this.#pattern, allFields(this.#vocabulary), this.#locate));
  }

  get reader(): JavaDateReader {
    return (this.#reader ??= bindJavaDateReader(this.#pattern, this.#vocabulary, !!this.numberFormat));
  }
}
