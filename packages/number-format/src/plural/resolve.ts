import { type DataReader, defineDomain, type LocaleData } from '@x/locale';
import type { PluralConditions, PluralsData } from '../data/plurals.js';
import { bindPluralRules } from './evaluate.js';
import { hostSelector } from './from-intl.js';
import type { PluralRules, PluralType } from './model.js';
import { parseConditions } from './parse.js';
import type { PluralSelector } from './selector.js';

/** The host has no rule texts to give, so its data is empty. */
const readPlurals: DataReader<PluralsData> = /* @__PURE__ */ defineDomain('plurals', () => ({}));

const parsed = /* @__PURE__ */ new WeakMap<PluralConditions, PluralRules>();

/** The parsed rules of the locale's `plurals` record, or `undefined` if it has none. `tag` comes from `resolveTag`. */
export function resolvePluralRules(tag: string, type: PluralType, data?: LocaleData): PluralRules | undefined {
  const conditions = readPlurals(tag, data)[type];
  if (!conditions) return undefined;
  if (!parsed.has(conditions)) parsed.set(conditions, parseConditions(conditions));
  return parsed.get(conditions);
}

/** By the locale's record, or else by the host's rules. `tag` comes from `resolveTag`. */
export function pluralSelector(tag: string, type: PluralType = 'cardinal', data?: LocaleData): PluralSelector {
  const rules = resolvePluralRules(tag, type, data);
  return rules ? bindPluralRules(rules) : hostSelector(tag, type);
}
