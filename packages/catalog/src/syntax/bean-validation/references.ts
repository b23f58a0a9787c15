import { checkLimit, MAX_NESTING, PatternError } from '@x/base';
import { quote } from '../../report/wording.js';
import { scanTerms } from './scan.js';

/** Gives the text of a key, as it stands in the locale's file or a parent's. */
export type LookUp = (key: string) => string | undefined;

/** A message with the text of other keys in place of each `{key}`. */
export interface Expansion {
  readonly text: string;
  /** For each unit of `text`, and for its end, the offset in the pattern. A key's text lies at its reference. */
  readonly offsets: readonly number[];
}

// A few lines can ask for billions of copies of a text, so each reference is charged with the text that it brings.
const MAX_REFERRED_BY_MESSAGE = 10_000;
/** A file may bring in this much, and ten times its own length. */
const ALWAYS_ALLOWED = 250_000;
/** What a reference, a placeholder or an element costs besides its length: the last two compile to many times that. */
const SURCHARGE = 20;

/** The `lookUp` for all the messages of one file or locale, which share a limit. `length` is that of the files. */
export function limitedForFile(lookUp: LookUp, length: number): LookUp {
  return withLimit(lookUp, 'a file', ALWAYS_ALLOWED + 10 * length, weightOf);
}

function weightOf(text: string): number {
  return text.length + SURCHARGE * text.split(/[<{]/).length;
}

function withLimit(lookUp: LookUp, subject: string, limit: number, weigh: (text: string) => number): LookUp {
  let total = 0;
  return (key) => {
    const text = lookUp(key);
    if (text === undefined) return undefined;
    total += weigh(text);
    checkLimit('REFERENCES_TOO_LONG', `Length of the texts that ${subject} refers to`, total, limit);
    return text;
  };
}

/** As in Bean Validation, a key wins over an attribute of the same name, and its text may refer to further keys. */
export function expandReferences(pattern: string, lookUp: LookUp): Expansion {
  const limited = withLimit(lookUp, 'a message', MAX_REFERRED_BY_MESSAGE, (text) => Math.max(text.length, SURCHARGE));

  /** `chain` holds the keys that led here. */
  const textOfKey = (key: string, chain: readonly string[]): string | undefined => {
    const value = limited(key);
    if (value === undefined) return undefined;
    if (chain.includes(key)) {
      const circle = [...chain.slice(chain.indexOf(key)), key].map(quote).join(' to ');
      throw new PatternError('CIRCULAR_REFERENCE', `The references go round, from ${circle}`, value, 0);
    }
    checkLimit('NESTING_TOO_DEEP', 'Nesting of references', chain.length + 1, MAX_NESTING);
    return expand(value, [...chain, key]).text;
  };

  const expand = (source: string, chain: readonly string[]): Expansion => {
    let text = '';
    const offsets: number[] = [];
    let copied = 0;
    const copyTo = (end: number): void => {
      text += source.slice(copied, end);
      for (let offset = copied; offset < end; offset++) offsets.push(offset);
    };
    for (const { content, start, end } of scanTerms(source)) {
      const replacement = atReference(source, start, content, () => textOfKey(content, chain));
      if (replacement === undefined) continue;
      copyTo(start);
      text += replacement;
      while (offsets.length < text.length) offsets.push(start);
      copied = end;
    }
    copyTo(source.length);
    offsets.push(source.length);
    return { text, offsets };
  };

  return expand(pattern, []);
}

/** Runs `read`, and moves a fault in the text of another key to the reference that leads there. */
function atReference(source: string, offset: number, key: string, read: () => string | undefined): string | undefined {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof PatternError)) throw error;
    const reason = error.code === 'CIRCULAR_REFERENCE' ? error.reason : `${error.reason}, in the text of ${quote(key)}`;
    throw new PatternError(error.code, reason, source, offset);
  }
}
