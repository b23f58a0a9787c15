import { readCurrencies } from '../../locale-data/src/cldr-numbers.js';
import { likelyRegion, listLocales, ROOT } from '../../locale-data/src/locales.js';

/** Whatever its own country writes for a currency counts, and so does what the rest of the world does. */
const WORLDWIDE = [ROOT, 'en'];

const SIGN_MEMBERS = ['symbol', 'symbol-alt-narrow', 'symbol-alt-variant', 'symbol-alt-formal'];

/** `current` gives each region's currency. */
export function signsTable(current: readonly (readonly [region: string, code: string])[]): string {
  const currencyOf = new Map(current);
  const signs = new Map([...currencyOf.values()].sort().map((code) => [code, new Set<string>()]));
  for (const { tag, hasFiles } of listLocales()) {
    if (!hasFiles) continue;
    const currencies = readCurrencies(tag);
    // A language's own locale is that of its likely region.
    const codes = WORLDWIDE.includes(tag) ? [...signs.keys()] : [currencyOf.get(likelyRegion(tag)) ?? ''];
    // Any language's narrow sign counts if it is a lone symbol: Australians write £ for Egypt's pound.
    for (const [code, found] of signs) {
      const narrow = currencies[code]?.['symbol-alt-narrow'] ?? '';
      if (/^\p{Sc}$/u.test(narrow)) found.add(narrow);
    }
    for (const code of codes) {
      for (const member of SIGN_MEMBERS) {
        const sign = currencies[code]?.[member]?.replace(/\p{Cf}/gu, '');
        // A space inside a sign, as in `F CFA`, is a no-break one, so it survives the join below.
        if (sign && sign !== code) signs.get(code)!.add(sign.replaceAll(' ', '\xa0'));
      }
    }
  }
  const rows = [...signs].filter(([, found]) => found.size > 0);
  return `
/** The signs of each currency in use, parted by spaces. */
// prettier-ignore
export const USUAL_SIGNS: Readonly<Record<string, string>> = {
${rows.map(([code, found]) => `  ${code}: '${escapeInvisible([...found].join(' '))}',`).join('\n')}
};
`;
}

/** For a string in single quotes. */
export function escapeInvisible(text: string): string {
  return text
    .replaceAll("'", "\\'")
    .replace(/[^\S ]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`);
}
