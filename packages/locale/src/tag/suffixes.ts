import type { LocaleLike } from '../resolve-tag.js';
import { candidateFields } from './candidates.js';
import type { LocaleFields } from './fields.js';

const OLD_CODES: Readonly<Record<string, string>> = { he: 'iw', id: 'in', yi: 'ji' };
const MAX_VARIANT_LENGTH = 100;

/**
 * For each locale of `getCandidateLocales`, the ways in which a file's name may spell it: `[['he_IL', 'iw_IL'], ['he',
 * 'iw'], ['']]`. It brings no `Locale` into a bundle.
 */
export function listSuffixes(locale: LocaleLike): string[][] {
  return candidateFields(locale).map(spellingsOf);
}

function spellingsOf({ language, script, country, variant }: LocaleFields): string[] {
  if (variant.length > MAX_VARIANT_LENGTH) return [];
  const fields = [language, ...(script ? [script] : []), country, variant];
  while (fields.at(-1) === '') fields.pop();
  const suffix = fields.join('_');
  // A locale may come from a request, and a loader puts the name into a path or a URL.
  if (/\W/.test(suffix)) return [];
  const older = suffix.replace(/^(he|id|yi)(?![^_])/, (code) => OLD_CODES[code]!);
  return older === suffix ? [suffix] : [suffix, older];
}
