import { type Locale, withFields } from './locale.js';
import type { LocaleLike } from './resolve-tag.js';
import { candidateFields } from './tag/candidates.js';
import { impliedExtension } from './tag/fields.js';

/**
 * Java's fallback chain, as `ResourceBundle.Control.getCandidateLocales` gives it: from the locale down to the root.
 * `zh_TW` gives `zh_TW_#Hant`, `zh__#Hant`, `zh_TW`, `zh` and the root. Extensions play no part.
 */
export function getCandidateLocales(locale: LocaleLike): Locale[] {
  return candidateFields(locale).map((fields) => withFields({ ...fields, extensions: impliedExtension(fields) }));
}
