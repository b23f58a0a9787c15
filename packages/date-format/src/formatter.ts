import type { FormatFunction } from '@x/format';
import { type DateValue, momentOf } from './moment.js';
import { type DateFormatOptions, resolveOptions } from './options.js';
import { parseDatePattern } from './pattern/parse.js';
import { localeVocabulary } from './vocabulary.js';
import { bindDateWriter } from './write.js';
import { resolveZone } from './zone/zone.js';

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
  const { tag, pattern, rules, zone } = resolveOptions(options);
  const { timeZone, data } = options;
  const format = bindDateWriter(parseDatePattern(pattern), localeVocabulary(tag, rules.type, data), (value) => {
    const ownZone = !timeZone && (value as { timeZoneId?: string } | null)?.timeZoneId;
    return momentOf(value, ownZone ? resolveZone(ownZone) : zone, rules);
  });
  return Object.assign(format, { pattern });
}
