import { getRegistered } from './data/registered.js';
import { LOCALES } from './generated/cldr.js';
import { type Locale, toLocale } from './locale.js';

let hostTags: readonly string[] | undefined;

/**
 * The tags of the host's locales and of the registered records, sorted, with `und` for the root. Intl cannot list its
 * locales, so these are CLDR's, less the languages that the host lacks.
 */
function availableTags(): string[] {
  hostTags ??= Intl.NumberFormat.supportedLocalesOf(LOCALES.split(' ').flatMap(expand));
  return [...new Set(['und', 'en-US', ...hostTags, ...(getRegistered()?.listLocales() ?? [])])].sort();
}

/** `Locale.getAvailableLocales`, without the class's other static members in the bundle. */
export function availableLocales(): Locale[] {
  return availableTags().map(toLocale);
}

/** `'zh-HantHKMO'` gives zh-Hant, zh-Hant-TW, zh-TW, zh-Hant-HK, zh-HK, … */
function expand(entry: string): string[] {
  const [base, ...regions] = entry.match(/^[a-z]+(-....)?|[A-Z]{2}|\d{3}/g)!;
  const [language, script] = base.split('-');
  const likely = (tag: string): Intl.Locale => new Intl.Locale(tag).maximize();
  const tags = [base];
  for (const region of [likely(base).region, ...regions]) {
    if (!region) continue;
    tags.push(`${base}-${region}`);
    if (script && likely(`${language}-${region}`).script === script) tags.push(`${language}-${region}`);
  }
  return tags;
}
