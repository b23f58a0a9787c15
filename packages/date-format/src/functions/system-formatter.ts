import type { CalendarSystem } from '../arithmetic/calendars/system.js';
import { locator } from '../arithmetic/moment.js';
import { allFields } from '../engines/write/all-fields.js';
import { systemFields } from '../engines/write/system-fields.js';
import { systemVocabulary } from '../engines/write/system-vocabulary.js';
import type { Words } from '../engines/write/words.js';
import { bindDateWriter } from '../engines/write/writer.js';
import type { PatternOptions } from '../patterns/options.js';
import { parseDatePattern } from '../patterns/parse.js';
import { resolveSystemOptions } from '../patterns/system-options.js';
import type { DateFormatter } from './java-formatter.js';

/** `gregorian` is for a value without a year or a day: see `systemFields`. */
export function formatterInSystem(
  system: CalendarSystem,
  options: PatternOptions,
  gregorian: () => Words,
): DateFormatter {
  const resolved = resolveSystemOptions(system, options);
  const { pattern, rules } = resolved;
  const parsed = parseDatePattern(pattern);
  const vocabulary = systemVocabulary(system, resolved, options.data);
  const binders = [systemFields(system, vocabulary, gregorian), ...allFields(vocabulary)];
  return Object.assign(bindDateWriter(parsed, binders, locator(options.timeZone, rules)), { pattern });
}
