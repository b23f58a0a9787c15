import { getCandidateLocales, type Locale, type LocaleLike } from '@x/locale';
import { candidateFields, fieldsOf } from '@x/locale/internal';

type LocaleFields = ReturnType<typeof fieldsOf>;

/** One step of a locale's fallback chain. */
export interface Candidate {
  readonly locale: Locale;
  /** What follows `Messages_` in the name of its file, or `''` for the base file. The first that exists counts. */
  readonly suffixes: readonly string[];
}

const OLD_CODES: Readonly<Record<string, string>> = { he: 'iw', id: 'in', yi: 'ji' };
const MAX_VARIANT_LENGTH = 100;

/** Java's chain, from `locale` down to the root. */
export function listCandidates(locale: LocaleLike): Candidate[] {
  return getCandidateLocales(locale)
    .filter((each) => each.getVariant().length <= MAX_VARIANT_LENGTH)
    .map((each) => ({ locale: each, suffixes: spellingsOf(fieldsOf(each)) }));
}

/** The suffixes of `listCandidates`, for a bundle that has no other need of `Locale`. */
export function listSuffixes(locale: LocaleLike): string[][] {
  return candidateFields(locale)
    .filter(({ variant }) => variant.length <= MAX_VARIANT_LENGTH)
    .map(spellingsOf);
}

/** `sr_Latn_RS`, `de__POSIX`, `_GB`. */
export function suffixOf(locale: Locale): string {
  return joinFields(fieldsOf(locale));
}

function spellingsOf(fields: LocaleFields): string[] {
  const suffix = joinFields(fields);
  const older = suffix.replace(/^(he|id|yi)(?![^_])/, (code) => OLD_CODES[code]!);
  // A locale may come from a request, and a loader puts the name into a path or a URL.
  if (/\W/.test(suffix)) return [];
  return older === suffix ? [suffix] : [suffix, older];
}

function joinFields({ language, script, country, variant }: LocaleFields): string {
  const fields = [language, ...(script ? [script] : []), country, variant];
  while (fields.at(-1) === '') fields.pop();
  return fields.join('_');
}

export function bundleName(baseName: string, suffix: string): string {
  return suffix ? `${baseName}_${suffix}` : baseName;
}
