import { type Place, placeOf } from '@x/base';
import { decode } from '../decode.js';
import { PropertiesError } from '../errors.js';
import type { EncodingGuess, PropertiesInput, ReadOptions } from '../input.js';
import type { Stretch } from '../stray-lines.js';
import { forEachEntry } from './entries.js';

const guesses = new WeakMap<object, EncodingGuess>();

/**
 * Reads a `.properties` file by Java's rules. Keys keep the order of the file, and the last value of a key wins.
 * Bytes are UTF-8, and a file or a stray line that is not valid UTF-8 is Windows-1252. A byte-order mark selects UTF-8
 * or UTF-16.
 *
 * ```ts
 * parseProperties('greeting = Gr\\u00FC\\u00DFe'); // Map { 'greeting' => 'Grüße' }
 * ```
 */
export function parseProperties(input: PropertiesInput, options: ReadOptions = {}): Map<string, string> {
  const { text, isGuess, strayLines } = decode(input, options);
  const entries = new Map<string, string>();
  forEachEntry(
    text,
    ({ key, value }) => entries.set(key, value),
    (reason, offset) => {
      throw new PropertiesError('MALFORMED_UNICODE_ESCAPE', reason, text, offset, options.fileName);
    },
  );
  if (isGuess) {
    const guess: EncodingGuess = {
      encoding: 'windows-1252',
      fileName: options.fileName,
      ...(strayLines && { lines: numberLines(text, strayLines) }),
    };
    guesses.set(entries, guess);
    options.onEncodingGuess?.(guess);
  }
  return entries;
}

function numberLines(text: string, lines: readonly Stretch[]): number[] {
  let place: Place = { line: 1, column: 1 };
  return lines.map(({ start }, index) => {
    place = placeOf(text, start, lines[index - 1]?.start ?? 0, place);
    return place.line;
  });
}

/** The guess behind a result of `parseProperties`, so that a bundle can tell of a file that its loader parsed. */
export function guessBehind(entries: object): EncodingGuess | undefined {
  return guesses.get(entries);
}
