import { decode } from '../decode.js';
import { PropertiesError } from '../errors.js';
import type { EncodingGuess, PropertiesInput, ReadOptions } from '../input.js';
import { forEachEntry } from './entries.js';

const guesses = new WeakMap<object, EncodingGuess>();

/**
 * Reads a `.properties` file by Java's rules. Keys keep the order of the file, and the last value of a key wins.
 * Bytes are UTF-8, or Windows-1252 if they are not valid UTF-8; a byte-order mark selects UTF-8 or UTF-16.
 *
 * ```ts
 * parseProperties('greeting = Gr\\u00FC\\u00DFe'); // Map { 'greeting' => 'Grüße' }
 * ```
 */
export function parseProperties(input: PropertiesInput, options: ReadOptions = {}): Map<string, string> {
  const { text, isGuess } = decode(input, options);
  const entries = new Map<string, string>();
  forEachEntry(
    text,
    ({ key, value }) => entries.set(key, value),
    (reason, offset) => {
      throw new PropertiesError('MALFORMED_UNICODE_ESCAPE', reason, text, offset, options.fileName);
    },
  );
  if (isGuess) {
    const guess: EncodingGuess = { encoding: 'windows-1252', fileName: options.fileName };
    guesses.set(entries, guess);
    options.onEncodingGuess?.(guess);
  }
  return entries;
}

/** The guess behind a result of `parseProperties`, so that a bundle can tell of a file that its loader parsed. */
export function guessBehind(entries: object): EncodingGuess | undefined {
  return guesses.get(entries);
}
