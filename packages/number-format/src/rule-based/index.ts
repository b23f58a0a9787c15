export { DisplayContext } from './capitalization.js';
export type { RbnfData, RuleStyle } from './data.js';
export { createRuleBasedFormatter } from './formatter.js';
export type { Localizations } from './localizations.js';
export type { RuleBasedOptions } from './options.js';
export { createRuleBasedParser, type RuleBasedParser } from './parser.js';
export { RuleBasedNumberFormat, type RuleKindConstant } from './rule-based-number-format.js';
export { trimRules } from './rules/trim.js';
