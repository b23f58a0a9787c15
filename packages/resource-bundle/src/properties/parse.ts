import { decode } from '../decode.js';
import { PropertiesError } from '../errors.js';
import type { PropertiesInput, ReadOptions } from '../input.js';
import { forEachEntry } from './entries.js';

/**
 * Reads a `.properties` file by Java's rules. Keys keep the order of the file, and the last value of a key wins.
 * Bytes are UTF-8, or Windows-1252 if they are not valid UTF-8; a byte-order mark selects UTF-8 or UTF-16.
 *
 * ```ts
 * parseProperties('greeting = Gr\\u00FC\\u00DFe'); // Map { 'greeting' => 'Grüße' }
 * ```
 */
export function parseProperties(input: PropertiesInput, options: ReadOptions = {}): Map<string, string> {
  const { text } = decode(input, options);
  const entries = new Map<string, string>();
  forEachEntry(
    text,
    ({ key, value }) => entries.set(key, value),
    (reason, offset) => {
      throw new PropertiesError('MALFORMED_UNICODE_ESCAPE', reason, text, offset, options.fileName);
    },
  );
  return entries;
}
