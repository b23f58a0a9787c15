import { getCandidateLocales, type Locale, type LocaleLike } from '@x/locale';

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
    .map((each) => {
      const suffix = suffixOf(each);
      const older = suffix.replace(/^(he|id|yi)(?![^_])/, (code) => OLD_CODES[code]!);
      // A locale may come from a request, and a loader puts the name into a path or a URL.
      return { locale: each, suffixes: /\W/.test(suffix) ? [] : older === suffix ? [suffix] : [suffix, older] };
    });
}

/** `sr_Latn_RS`, `de__POSIX`, `_GB`. */
export function suffixOf(locale: Locale): string {
  const script = locale.getScript();
  const fields = [locale.getLanguage(), ...(script ? [script] : []), locale.getCountry(), locale.getVariant()];
  while (fields.at(-1) === '') fields.pop();
  return fields.join('_');
}

export function bundleName(baseName: string, suffix: string): string {
  return suffix ? `${baseName}_${suffix}` : baseName;
}
