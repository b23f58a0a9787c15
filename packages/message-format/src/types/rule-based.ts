import type { CodedError } from '@x/base';
import { createRuleBasedFormatter } from '@x/number-format/rule-based';
import type { MessageType } from '../bind/message-type.js';
import { bindNumberArgument, type NumberArgument } from '../bind/numeric.js';
import { shared } from './shared.js';

/** The names of the types in {@link ruleBasedTypes}. */
export type RuleBasedTypeName = 'spellout' | 'ordinal' | 'duration';

/**
 * ICU's `{n,spellout}`, `{n,ordinal}` and `{n,duration}`, whose style may name a rule set. The host has no such rules:
 * register `@x/locale-data/rbnf/<locale>`, or pass it as `data`.
 *
 * @example
 * compileIcuMessage('{n,spellout,%spellout-ordinal}', { locale: 'en', types: ruleBasedTypes })({ n: 3 }); // 'third'
 */
export const ruleBasedTypes: Readonly<Record<RuleBasedTypeName, MessageType<NumberArgument>>> = {
  spellout: /* @__PURE__ */ ruleBasedType('spellout'),
  ordinal: /* @__PURE__ */ ruleBasedType('ordinal'),
  duration: /* @__PURE__ */ ruleBasedType('duration'),
};

function ruleBasedType(style: RuleBasedTypeName): MessageType<NumberArgument> {
  const sharedFormatter = shared((context) => {
    const { locale, data } = context;
    try {
      return createRuleBasedFormatter({ locale, data, style, ruleSet: context.style.trim() || undefined });
    } catch (error) {
      if ((error as Partial<CodedError<Error>>).code !== 'UNKNOWN_RULE_SET') throw error;
      // As in ICU, a locale that lacks the rule set uses its default one: not every language has genders or cases.
      return createRuleBasedFormatter({ locale, data, style });
    }
  });
  return (context) => bindNumberArgument(context.name, sharedFormatter(context));
}
