import { getCandidateLocales, type Locale, type LocaleLike } from '@x/locale';
import { listSuffixes } from '@x/locale/internal';

/** One step of a locale's fallback chain. */
export interface Candidate {
  readonly locale: Locale;
  /** What follows `Messages_` in the name of its file, or `''` for the base file. The first that exists counts. */
  readonly suffixes: readonly string[];
}

/** Java's chain, from `locale` down to the root. */
export function listCandidates(locale: LocaleLike): Candidate[] {
  const suffixes = listSuffixes(locale);
  return getCandidateLocales(locale).map((each, index) => ({ locale: each, suffixes: suffixes[index]! }));
}

/** `sr_Latn_RS`, `de__POSIX`, `_GB`. */
export function suffixOf(locale: Locale): string {
  const script = locale.getScript();
  const fields = [locale.getLanguage(), ...(script ? [script] : []), locale.getCountry(), locale.getVariant()];
  return fields.slice(0, fields.findLastIndex(Boolean) + 1).join('_');
}

export function bundleName(baseName: string, suffix: string): string {
  return suffix ? `${baseName}_${suffix}` : baseName;
}
