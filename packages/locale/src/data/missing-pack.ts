/** Only real languages get here, so it stays small. */
const warned = /* @__PURE__ */ new Set<string>();

export function packOf(domain: string, language: string): string {
  return `@x/locale-data/${domain}/${language}`;
}

/** Says, once for each pack, that the host lacks a language and the root's data stands in. */
export function warnOfMissingPack(domain: 'dates' | 'zones' | 'units', language: string): void {
  const pack = packOf(domain, language);
  if (warned.has(pack) || !isRealLanguage(language)) return;
  warned.add(pack);
  console.warn(`This engine has no ${domain} in ${language}. To write them, import and register ${pack}`);
}

function isRealLanguage(language: string): boolean {
  return language !== 'und' && /^[a-z]{2,3}$/.test(language) && !!new Intl.Locale(language).maximize().script;
}
