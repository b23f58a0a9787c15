import { createFormatFunction } from '@x/format';
import type { NumberFormatter } from '../write/formatter.js';
import { resolveOptions, type RuleBasedOptions } from './options.js';
import { bindRuleWriter } from './write/writer.js';

/**
 * A function that writes numbers as ICU's RuleBasedNumberFormat does. Unless it is given `rules`, it needs the locale's
 * record from `@x/locale-data/rbnf/<locale>`.
 *
 * ```ts
 * createRuleBasedFormatter({ locale: 'en' })(42); // 'forty-two'
 * createRuleBasedFormatter({ locale: 'en', style: 'ordinal' })(42); // '42nd'
 * ```
 */
export function createRuleBasedFormatter(options: RuleBasedOptions = {}): NumberFormatter {
  const { rules, set } = resolveOptions(options);
  return createFormatFunction(bindRuleWriter(rules, set));
}
