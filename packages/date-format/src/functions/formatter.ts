import type { FormatFunction } from '@x/format';
import { type DateValue, locator } from '../arithmetic/moment.js';
import { allFields } from '../engines/write/all-fields.js';
import { localeVocabulary } from '../engines/write/vocabulary.js';
import { bindDateWriter } from '../engines/write/writer.js';
import { type DateFormatOptions, resolveOptions } from '../patterns/options.js';
import { parseDatePattern } from '../patterns/parse.js';

export interface DateFormatter extends FormatFunction<DateValue> {
  /** The pattern in use; for a style, the locale's. */
  readonly pattern: string;
}

/**
 * Makes a function that writes dates as Java's SimpleDateFormat does. Without a `timeZone`, a `Temporal.ZonedDateTime`
 * shows in its own zone.
 *
 * @example
 * createDateFormatter({ pattern: 'd MMM y', locale: 'fr-FR', timeZone: 'UTC' })(0); // '1 janv. 1970'
 */
export function createDateFormatter(options: DateFormatOptions = {}): DateFormatter {
  const { tag, pattern, rules } = resolveOptions(options);
  const locate = locator(options.timeZone, rules);
  const binders = allFields(localeVocabulary(tag, rules.type, options.data));
  return Object.assign(bindDateWriter(parseDatePattern(pattern), binders, locate), { pattern });
}
