// Where the host's Intl or the JDK writes a locale's numbers with other separators than we do.
import { memoize } from '@x/base';
import { hostTag } from '@x/locale';
import { CORE_SUBTAGS, dataTagOf, hostFormat } from '../data/host-format.js';
import { missingNotationOf, type Separators } from '../data/separators.js';
import type { NumberStyle } from '../spec/model.js';
import { foldTyped } from './fold.js';

interface FractionDigits {
  readonly minimumFractionDigits: number;
  readonly maximumFractionDigits: number;
}

/** How another program writes the numbers of a format. The separators are folded by `foldTyped`. */
export interface Rival extends Separators, FractionDigits {}

/** The locales whose separators CLDR has changed since JDK 17, with those that the JDK writes. */
const JDK_SEPARATORS: readonly (readonly [RegExp, Separators])[] = [
  [/^(?:nds|ff-adlm)\b/, { decimal: '.', group: ',' }],
  [/^km\b/, { decimal: ',', group: '.' }],
  [/^rm\b/, { decimal: '.', group: "'" }],
  [/^uz-af\b/, { decimal: ',', group: ' ' }],
];

export function jdkRivalsOf(tag: string, { minimumFractionDigits, maximumFractionDigits }: FractionDigits): Rival[] {
  return JDK_SEPARATORS.filter(([tags]) => tags.test(tag)).map(([, separators]) => ({
    ...separators,
    minimumFractionDigits,
    maximumFractionDigits,
  }));
}

/**
 * What Intl writes in a style. ICU lends money the separators of the region's own currency (`€1,234.50` in en-DE,
 * `1234$50` in pt-CV), and gives a script that it lacks those of the language (az-Arab).
 */
export function hostRivalsOf(tag: string, style: NumberStyle, currency: string): readonly Rival[] {
  const dataTag = dataTagOf(tag);
  return sharedHostRivals(`${style} ${currency} ${dataTag}`, dataTag, style, currency);
}

const sharedHostRivals = /* @__PURE__ */ memoize((_key, tag: string, style: NumberStyle, currency: string): Rival[] => {
  // What the host writes for a language that it lacks is nobody's notation.
  const [, language = ''] = CORE_SUBTAGS.exec(tag)!;
  if (!hostTag(tag) || missingNotationOf(language)) return [];
  const options: Intl.NumberFormatOptions = style === 'integer' ? { maximumFractionDigits: 0 } : { style, currency };
  const { minimumFractionDigits = 0, maximumFractionDigits = 0 } = hostFormat(tag, options).resolvedOptions();
  const parts = hostFormat(tag, { ...options, minimumFractionDigits: 1, maximumFractionDigits: 1 }).formatToParts(1e9);
  const [decimal, group] = ['decimal', 'group'].map((wanted) => parts.find(({ type }) => type === wanted)?.value);
  if (!decimal || !group) return [];
  return [{ decimal: foldTyped(decimal), group: foldTyped(group), minimumFractionDigits, maximumFractionDigits }];
}, 1_024);
