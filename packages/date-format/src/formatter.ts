import type { FormatFunction } from '@x/format';
import { type DateValue, locator } from './moment.js';
import { type DateFormatOptions, resolveOptions } from './options.js';
import { parseDatePattern } from './pattern/parse.js';
import { localeVocabulary } from './vocabulary.js';
import { allFields } from './write/all-fields.js';
import { bindDateWriter } from './write/writer.js';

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
