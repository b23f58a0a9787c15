// A JVM reveals neither its compact patterns nor its plural rules. The patterns are read off its samples, and each
// sample's plural category is the one that this Node gives it.
import { hostTag } from '@x/locale';
import type { CompactData, CompactPatterns } from '@x/number-format';
import type { CompactSample, LocaleReport } from './report.js';

type Forms = CompactPatterns[number];

/** No locale shortens a number below a thousand. */
const FIRST_COMPACT_POWER = 3;
const IN_FULL: Forms = { other: '0' };

export function compactData(samples: NonNullable<LocaleReport['compact']>, minus: string, tag: string): CompactData {
  const host = hostTag(tag);
  const rules = host ? new Intl.PluralRules(host) : undefined;
  const patternsOf = (byPower: readonly (readonly CompactSample[])[]): CompactPatterns => {
    const forms = byPower.map((some) => (some.length > 0 ? formsOf(some, minus, rules) : IN_FULL));
    return Object.fromEntries([...forms.entries()].slice(FIRST_COMPACT_POWER));
  };
  return { short: patternsOf(samples.short), long: patternsOf(samples.long) };
}

function formsOf(samples: readonly CompactSample[], minus: string, rules?: Intl.PluralRules): Forms {
  const negatives = new Map<string, string>();
  const patternOf = ({ text, negative }: CompactSample): string => {
    const positive = toPattern(text);
    if (negative !== undefined && negative !== minus + text) negatives.set(positive, `;${toPattern(negative, minus)}`);
    return positive + (negatives.get(positive) ?? '');
  };
  const forms: Record<string, string> = {};
  let exactlyOne: string | undefined;
  for (const sample of samples) {
    const pattern = patternOf(sample);
    if (sample.shown === 1) exactlyOne = pattern;
    else forms[rules?.select(sample.shown) ?? 'other'] ??= pattern;
  }
  const other = forms.other ?? Object.values(forms).at(-1)!;
  if (exactlyOne !== undefined) {
    const category = rules?.select(1) ?? 'other';
    forms[category] ??= exactlyOne;
    // French has "mille" for 1 alone, beside another form for the rest of its category.
    if (forms[category] !== exactlyOne) forms[1] = exactlyOne;
  }
  // `other` stands in for an absent category, but an absent `1` would fall to its category.
  const needed = Object.entries(forms).filter(([key, form]) => form !== other || key === '1');
  return { ...Object.fromEntries(needed), other };
}

/** `12,5 Mio.` gives `00 Mio'.'`. */
function toPattern(text: string, minus?: string): string {
  const [, prefix = text, digits = '', suffix = ''] = /^(.*?)(\p{Nd}+)(?:.\p{Nd})?(.*)$/u.exec(text) ?? [];
  const quote = (literal: string): string =>
    literal.replace(/'|[-#0.,;%‰¤E]+/g, (special) => (special === "'" ? "''" : `'${special}'`));
  const affix = (part: string): string => (minus ? part.split(minus) : [part]).map(quote).join('-');
  return affix(prefix) + '0'.repeat(digits.length) + affix(suffix);
}
