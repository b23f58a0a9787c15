import { UsageError } from '../terminal/mistake.js';
import { readValue } from './values.js';

interface Parameters {
  readonly hasNames: boolean;
  /** How the message uses each argument, such as `number` or `date`. */
  readonly kinds: ReadonlyMap<string, ReadonlySet<string>>;
}

const NAMED = /^([^\s=]+)=(.*)$/s;

/** The words after the pattern, by argument name: their position, or the name of `name=value`. */
export function readArguments(
  words: readonly string[],
  { hasNames, kinds }: Parameters,
  timeZone?: string,
): Map<string, unknown> {
  const names = [...kinds.keys()];
  const entries = words.map((word, position): [string, unknown] => {
    const match = hasNames ? NAMED.exec(word) : null;
    const [, name = String(position), text = word] = match ?? [];
    // A translation may well leave out a numbered argument, but a name that fits nothing is a slip.
    if (!kinds.has(name) && names.some((known) => !/^\d+$/.test(known))) {
      const expected = names.map((known) => `${known}=…`).join(' ');
      throw new UsageError(`Expected the arguments ${expected}, but found ${JSON.stringify(word)}`);
    }
    return [name, readValue(name, text, kinds.get(name) ?? new Set(), timeZone)];
  });
  return new Map(entries);
}
