import { checkPattern, memoize } from '@x/base';
import type { FormatFunction } from '@x/format';
import type { CalendarType } from '../../arithmetic/fields/rules.js';
import type { Moment } from '../../arithmetic/moment.js';
import type { ReadingVocabulary } from '../../engines/read/field.js';
import { bindJavaDateReader, type JavaDateReader } from '../../engines/read/java-date.js';
import { localeReadingVocabulary } from '../../engines/read/vocabulary.js';
import { allFields } from '../../engines/write/all-fields.js';
import { bindDateWriter } from '../../engines/write/writer.js';
import { lacksDateData } from '../../locale-data/dates/available.js';
import { type DatePattern, isNamed } from '../../patterns/model.js';
import { parseDatePattern } from '../../patterns/parse.js';
import { type IntegerFormat, numberVocabulary } from './number-format.js';
import type { DateFormatSymbols } from './symbols.js';
import { symbolsVocabulary } from './symbols-vocabulary.js';

/** All that a SimpleDateFormat's text depends on, its zone and week rules aside. */
export interface EngineSettings {
  readonly pattern: string;
  readonly tag: string;
  readonly calendar: CalendarType;
  readonly numberFormat: IntegerFormat | undefined;
  readonly symbols: DateFormatSymbols | undefined;
}

/** A pattern bound to the locale data of the time when it is made. Each direction is bound on first use. */
export class DateEngine {
  readonly settings: EngineSettings;
  /** The host lacks the locale, so its names and stock patterns are the root's. */
  readonly lacksData: boolean;
  /** The pattern has names, which are the locale's. */
  readonly needsNames: boolean;
  readonly #pattern: DatePattern;
  readonly #vocabulary: ReadingVocabulary;
  #writer: FormatFunction<Moment> | undefined;
  #reader: JavaDateReader | undefined;

  constructor(settings: EngineSettings) {
    const { pattern, tag, calendar, numberFormat, symbols } = settings;
    const own = { ...localeReadingVocabulary(tag, calendar), ...(numberFormat && numberVocabulary(numberFormat)) };
    this.settings = settings;
    this.#pattern = parseDatePattern(pattern);
    this.#vocabulary = symbols ? symbolsVocabulary(symbols, own) : own;
    this.lacksData = lacksDateData(tag);
    this.needsNames = !symbols && this.#pattern.fields.some(isNamed);
  }

  get writer(): FormatFunction<Moment> {
    return (this.#writer ??= bindDateWriter(this.#pattern, allFields(this.#vocabulary), (moment: Moment) => moment));
  }

  get reader(): JavaDateReader {
    return (this.#reader ??= bindJavaDateReader(this.#pattern, this.#vocabulary, !!this.settings.numberFormat));
  }
}

/** Ported Java makes a format at each use, so those with no symbols or number format of their own share engines. */
export function engineFor(settings: EngineSettings): DateEngine {
  const { pattern, tag, calendar, numberFormat, symbols } = settings;
  checkPattern(pattern);
  if (numberFormat ?? symbols) return new DateEngine(settings);
  // A tag may hold any character, so its length says where the pattern starts.
  return sharedEngine(`${calendar} ${tag.length} ${tag}${pattern}`, settings);
}

const sharedEngine = /* @__PURE__ */ memoize((_key: string, settings: EngineSettings) => new DateEngine(settings));
