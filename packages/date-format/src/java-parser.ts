import type { ParsePosition } from '@x/format';
import { type DateFormatOptions, resolveOptions } from './options.js';
import { parseDatePattern } from './pattern/parse.js';
import { centuryFrom } from './read/century.js';
import { bindJavaDateReader } from './read/java-date.js';
import { localeReadingVocabulary } from './read/vocabulary.js';

/** The `parse(text, position)` of a new SimpleDateFormat, for a package that cannot afford the classes. */
export function createJavaDateParser(
  options: DateFormatOptions,
): (text: string, position: ParsePosition) => Date | null {
  const { tag, pattern, rules, zone } = resolveOptions(options);
  const read = bindJavaDateReader(parseDatePattern(pattern), localeReadingVocabulary(tag, rules.type, options.data));
  const settings = { zone, rules, lenient: true, century: centuryFrom({ zone, rules }) };
  return (text, position) => {
    const result = read(text, position.getIndex(), settings);
    if ('cause' in result) position.setErrorIndex(result.errorIndex);
    else position.setIndex(result.end);
    return 'cause' in result ? null : new Date(result.millis);
  };
}
