import { rangeError } from '@x/base';
import { defineDomain, type LocaleData } from '@x/locale';
import type { RuleBook } from './rules/model.js';
import { parseRules } from './rules/parse.js';

/** The kinds of rules that a locale has: `forty-two`, `42nd`, `1:05:00`, and numerals such as `XLII`. */
export type RuleStyle = 'spellout' | 'ordinal' | 'duration' | 'numberingSystem';

/** The data of an `rbnf` record: rule text for each style. */
export interface RbnfData {
  readonly spellout?: string;
  readonly ordinal?: string;
  readonly duration?: string;
  readonly numberingSystem?: string;
  /** Where the locale begins a number in words with a capital, besides at the start of a sentence. */
  readonly capitalizedIn?: readonly ('menu' | 'standalone')[];
}

export const RULE_STYLES: readonly RuleStyle[] = ['spellout', 'ordinal', 'duration', 'numberingSystem'];

/** Intl has no such rules, so the host's data is empty. `tag` is a resolved tag. */
export const readRbnf: (tag: string, data?: LocaleData) => RbnfData = /* @__PURE__ */ defineDomain('rbnf', () => ({}));

const parsed = /* @__PURE__ */ new WeakMap<RbnfData, Partial<Record<RuleStyle, RuleBook>>>();

/** A record's rules are parsed once, when they are first used. */
export function stockRules(tag: string, style: RuleStyle, data?: LocaleData): RuleBook {
  const record = readRbnf(tag, data);
  const rules = record[style];
  if (rules === undefined) {
    const remedy = `Import '@x/locale-data/rbnf/${packOf(tag)}', and pass it to registerLocaleData of @x/locale`;
    throw rangeError(`There are no ${style} rules for the locale ${tag}. ${remedy}`, 'RULES_NOT_LOADED');
  }
  const books = parsed.get(record) ?? {};
  parsed.set(record, books);
  return (books[style] ??= parseRules(rules));
}

/** The language, script and region of a resolved tag, in the case that modules are named in: `zh-Hant-TW`. */
function packOf(tag: string): string {
  const [, language, script, region] = /^([a-z]*)(?:-([a-z]{4})\b)?(?:-([a-z]{2}|\d{3})\b)?/.exec(tag)!;
  const subtags = [language, script?.replace(/^./, (initial) => initial.toUpperCase()), region?.toUpperCase()];
  return subtags.filter(Boolean).join('-');
}
