import { attempt } from '@x-tools/oracle';
import { createRuleBasedFormatter, createRuleBasedParser, RuleBasedNumberFormat } from '@x/number-format/rule-based';
import { expect, test } from 'vitest';
import { dataOf, everyRuleText } from './packs.js';

const WHOLES = [0, 1, 2, 7, 11, 16, 21, 80, 99, 100, 101, 342, 1000, 1984, 2005, 21_000, 100_001, 7_654_321, 2e9, 12e9];
const OTHERS = [-1, -45, 0.5, 3.1, 12.05];

/** Where CLDR's rules give text that cannot be read back. It must be refused, and never misread. */
const REFUSED = {
  // "Thousands twenty and one" is both 21,000 and 20,001.
  ff: 'AMBIGUOUS_NUMBER',
  // %spellout-cardinal-verbose writes 100,001 as it writes 1,001.
  ky: 'AMBIGUOUS_NUMBER',
  // %spellout-ordinal has no rule for thousands, and counts hundreds of hundreds.
  sr: 'UNPARSEABLE',
  'sr-Latn': 'UNPARSEABLE',
};

test.each(everyRuleText())('every $style set of $locale reads what it writes', ({ locale, style, rules }) => {
  const data = dataOf(locale);
  const faults = new RuleBasedNumberFormat(rules, locale).getRuleSetNames().flatMap((ruleSet) => {
    const format = createRuleBasedFormatter({ locale, data, style, ruleSet });
    const parse = createRuleBasedParser({ locale, data, style, ruleSet });
    const hasWordsForFractions = ruleSet === '%spellout-numbering' && locale !== 'und';
    return (hasWordsForFractions ? [...WHOLES, ...OTHERS] : WHOLES)
      .map((number) => ({ ruleSet, number, text: format(number), read: attempt(() => parse(format(number))) }))
      .filter(
        ({ number, read }) => read !== number && !(number > 1000 && read.throws && read.throws === REFUSED[locale]),
      );
  });
  expect(faults).toEqual([]);
});
