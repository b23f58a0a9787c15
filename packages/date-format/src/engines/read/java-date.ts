import type { DatePattern } from '../../patterns/model.js';
import { bindDateReader, type ReadDate, type ReadFault, type ReadSettings } from './date.js';
import { bindFastDateReader } from './fast-date.js';
import type { ReadingVocabulary } from './field.js';

export type JavaDateReader = (text: string, index: number, settings: ReadSettings) => ReadDate | ReadFault;

/**
 * SimpleDateFormat's `parse`. Java's reading comes first, so its results and error indexes stand wherever a loose
 * reading adds nothing. `ownNumbers` says that the vocabulary reads numbers in a way of its own.
 */
export function bindJavaDateReader(
  pattern: DatePattern,
  vocabulary: ReadingVocabulary,
  ownNumbers = false,
): JavaDateReader {
  const fast = ownNumbers ? undefined : bindFastDateReader(pattern);
  const read = bindDateReader(pattern, vocabulary);
  return (text, index, settings) => {
    const exact = fast?.(text, index, settings) ?? read(text, index, 'exact', settings);
    if ('millis' in exact || !settings.lenient) return exact;
    const loose = read(text, index, 'loose', settings);
    return 'millis' in loose ? loose : exact;
  };
}
