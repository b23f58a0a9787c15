import { checkOptions, outOfRange } from '@x/base';
import { type LocaleOptions, resolveTag } from '@x/locale';
import { RULE_STYLES, type RuleStyle, stockRules } from './data.js';
import { ruleLocaleOf } from './write/rule-locale.js';
import { findSet } from './rules/find-set.js';
import type { RuleSet } from './rules/model.js';
import { parseRules } from './rules/parse.js';
import type { BoundRules } from './write/writer.js';

/** The options that formatting and parsing by rules share. */
export interface RuleBasedOptions extends LocaleOptions {
  /** Which of the locale's rules to take, from its `rbnf` record. The default is `spellout`. */
  readonly style?: RuleStyle | undefined;
  /** Rule text of your own, which wins over `style` and needs no record. */
  readonly rules?: string | undefined;
  /** A public set of those rules, such as `%spellout-ordinal` or `%roman-upper`, in place of their default set. */
  readonly ruleSet?: string | undefined;
}

/** Checks the options and looks up what they need. */
export function resolveOptions(options: RuleBasedOptions): { rules: BoundRules; set: RuleSet } {
  checkOptions(options);
  const { style = 'spellout', rules, ruleSet, data } = options;
  if (!RULE_STYLES.includes(style)) throw outOfRange('style', `one of ${RULE_STYLES.join(', ')}`, style);
  const tag = resolveTag(options.locale);
  const book = rules === undefined ? stockRules(tag, style, data) : parseRules(rules);
  return { rules: { book, locale: ruleLocaleOf(tag, data) }, set: findSet(book, 'ruleSet', ruleSet) };
}
