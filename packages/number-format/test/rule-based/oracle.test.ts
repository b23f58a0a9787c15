import { replay } from '@x-tools/oracle';
import { ParsePosition } from '@x/format';
import { registerLocaleData } from '@x/locale';
import { RuleBasedNumberFormat } from '@x/number-format/rule-based';
import { packOf } from './packs.js';

for (const locale of ['en', 'mt', 'de', 'de-CH', 'fr', 'fr-BE', 'es-MX', 'pt', 'ru', 'ja', 'zh-TW', 'tr']) {
  registerLocaleData(packOf(locale));
}

/** CLDR 42 has the masculine word after the feminine "one" of a Russian fraction, and CLDR 48 has mended that. */
const inCldr48 = (text: string) => text.replace('целый', 'целая');

replay(
  'rule-based-stock',
  ({ locale, kind, ruleSet, context, value, plain }) => {
    const format = new RuleBasedNumberFormat(locale, kind);
    format.setDefaultRuleSet(ruleSet);
    format.setContext(context);
    const position = new ParsePosition();
    return [format.format(value), format.parse(inCldr48(plain), position), position.getIndex()];
  },
  {
    differences: [
      {
        reason: 'what a rule set wrote reads back as that number, where ICU4J may take it for another',
        gives: ({ value, expect: [text, read, end] }) => (read === value ? undefined : [text, value, end]),
      },
      {
        reason: 'CLDR 48 has another word for one whole in Russian',
        gives: ({ expect }) => expect.with(0, inCldr48(expect[0])),
      },
    ],
    maxExcused: 0.01,
  },
);

replay('rule-based-rules', ({ rules, locale, value, rounding: [mode, fractionDigits] }) => {
  const format = new RuleBasedNumberFormat(rules, locale);
  format.setRoundingMode(mode);
  format.setMaximumFractionDigits(fractionDigits);
  return [format.format(value, '%main'), format.getDefaultRuleSetName(), format.getRuleSetNames()];
});
