import type { FormatFunction } from '@x/format';
import type { CalendarType } from '../calendar/rules.js';
import type { DateValue, Moment } from '../moment.js';
import type { DatePattern } from '../pattern/model.js';
import { bindDateReader, type DateReader, type ReadDate, type ReadFault, type ReadSettings } from '../read/date.js';
import type { ReadingVocabulary } from '../read/field.js';
import { bindDateWriter } from '../write.js';
import type { IntegerFormat } from './number-format.js';

/** A SimpleDateFormat's pattern, bound for one calendar and one number format. Each direction is bound on first use. */
export class DateEngine {
  readonly type: CalendarType;
  readonly numberFormat: IntegerFormat | undefined;
  readonly #pattern: DatePattern;
  readonly #vocabulary: ReadingVocabulary;
  readonly #locate: (value: DateValue) => Moment;
  #writer: FormatFunction<DateValue> | undefined;
  #reader: DateReader | undefined;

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
    return (this.#writer ??= bindDateWriter(this.#pattern, this.#vocabulary, this.#locate));
  }

  /** Java's reading comes first, so its results and error indexes stand wherever a loose reading adds nothing. */
  read(text: string, index: number, settings: ReadSettings): ReadDate | ReadFault {
    const read = (this.#reader ??= bindDateReader(this.#pattern, this.#vocabulary));
    const exact = read(text, index, 'exact', settings);
    if (!('cause' in exact && settings.lenient)) return exact;
    const loose = read(text, index, 'loose', settings);
    return 'cause' in loose ? exact : loose;
  }
}
