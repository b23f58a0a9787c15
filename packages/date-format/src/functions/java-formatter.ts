import type { FormatFunction } from '@x/format';
import type { CalendarType } from '../arithmetic/fields/rules.js';
import { type DateValue, locator } from '../arithmetic/moment.js';
import { allFields } from '../engines/write/all-fields.js';
import { localeVocabulary } from '../engines/write/vocabulary.js';
import { bindDateWriter } from '../engines/write/writer.js';
import { type PatternOptions, resolveOptions } from '../patterns/options.js';
import { parseDatePattern } from '../patterns/parse.js';

export interface DateFormatter extends FormatFunction<DateValue> {
  /** The pattern in use; for a style, the locale's. */
  readonly pattern: string;
}

/** Writes in one of java.util's calendars: by default Java's for the locale, which ignores a `ca` keyword that it lacks. */
export function createJavaDateFormatter(options: PatternOptions, type?: CalendarType): DateFormatter {
  const { tag, pattern, rules } = resolveOptions(options, type);
  const locate = locator(options.timeZone, rules);
  const binders = allFields(localeVocabulary(tag, rules.type, options.data));
  return Object.assign(bindDateWriter(parseDatePattern(pattern), binders, locate), { pattern });
}
