import { languageOf } from './host-locale.js';
import { readRecordedDates } from './recorded-dates.js';

/** Only real languages get here, so it stays small. */
const warned = /* @__PURE__ */ new Set<string>();

export function packOf(domain: string, tag: string): string {
  return `@x/locale-data/${domain}/${languageOf(tag)}`;
}

/** Says, once for each pack, that the host lacks a locale and the root's data stands in. */
export function warnOfMissingPack(domain: 'dates' | 'zones', tag: string): void {
  const pack = packOf(domain, tag);
  if (warned.has(pack) || !isRealLanguage(languageOf(tag))) return;
  // The host only fills a gap in a record here, such as its narrow names.
  if (domain === 'dates' && readRecordedDates(tag)) return;
  warned.add(pack);
  console.warn(`This engine has no ${domain} in ${languageOf(tag)}. To write them, import and register ${pack}`);
}

function isRealLanguage(language: string): boolean {
  return language !== 'und' && /^[a-z]{2,3}$/.test(language) && !!new Intl.Locale(language).maximize().script;
}
