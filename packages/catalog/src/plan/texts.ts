import { fileError } from '../disk/errors.js';
import { readLeniently } from '../read/message.js';
import { quote } from '../report/wording.js';
import { limitedForFile, type LookUp } from '../syntax/bean-validation/references.js';
import { type Layer, mergeLayers, type UsableText } from './layers.js';

const REFERRING_SYNTAXES: readonly string[] = ['bean-validation', 'spring-validation'];

/** The texts of the keys that are compiled, for a chain of layers with the nearest first. */
export function listTexts(chain: readonly Layer[]): [key: string, text: UsableText][] {
  const texts = mergeLayers(chain);
  const files = new Set([...texts.values()].map(({ file }) => file));
  const length = [...files].reduce((sum, { text }) => sum + text.length, 0);
  const lookUp = limitedForFile((key) => texts.get(key)?.raw, length);
  // Where one file gives every text, each was read with its references already.
  const isMixed = files.size > 1;
  return [...texts]
    .filter(([key, { settings }]) => settings.includesKey(key))
    .map(([key, text]) => [key, isMixed ? withReferences(key, text, lookUp, chain[0]!) : text]);
}

/** In Bean Validation, `{other.key}` is that key's text in the locale, even in a message from a parent's file. */
function withReferences(key: string, text: UsableText, lookUp: LookUp, nearest: Layer): UsableText {
  const { raw, message, settings, isFaulty } = text;
  if (typeof message === 'string' || !REFERRING_SYNTAXES.includes(message.syntax)) return text;
  const read = readLeniently(raw, { ...settings, syntax: message.syntax }, lookUp);
  if (read) return { ...text, message: read };
  // The checker has reported it.
  if (isFaulty) return { ...text, message: raw };
  const cause = `With the texts of this file, the references of ${quote(key)} go past a limit: shorten them`;
  throw fileError('REFERENCES_TOO_LONG', `${nearest.path}: ${cause}`);
}
