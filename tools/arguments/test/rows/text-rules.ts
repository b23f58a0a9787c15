import { AttributedString } from '@x/attributed-string';
import { Bidi } from '@x/bidi';
import { CollationElementIterator, RuleBasedCollator } from '@x/collator/rules';
import { LocaleData, registerLocaleData } from '@x/locale';
import { Normalizer } from '@x/normalizer';
import { DecimalFormatSymbols } from '@x/number-format';
import * as ruleBased from '@x/number-format/rule-based';
import {
  boolean,
  called,
  fieldPosition,
  integer,
  just,
  list,
  locale,
  localeOptions,
  made,
  nullable,
  numeric,
  optional,
  options,
  parsePosition,
  string,
  taking,
} from '../kinds.js';
import { functions, methods, statics } from '../row.js';

const { RuleBasedNumberFormat } = ruleBased;

/** In either of the constructor's first two places, a number is taken for the kind. */
const NUMBERS = ['integer', 'fraction', 'NaN'] as const;
const NUMBER_RULES = '%main: 0: none; 1: one;';
const record = (domain: string, data: object) =>
  ({ schema: 1, domain, locale: 'und', source: 'A test', data }) as const;
registerLocaleData(
  { ...record('rbnf', { spellout: NUMBER_RULES }), locale: 'de' },
  { ...record('rbnf', { spellout: NUMBER_RULES }), locale: 'en' },
  record('collation', { rules: '< a' }),
);

const text = string('abc');
const zero = integer(0);
const one = integer(1);
const numberRules = string(NUMBER_RULES);
const ruleSet = just('%main');
const ruleOptions = options({ ...localeOptions, style: just('spellout'), rules: numberRules, ruleSet });
const collator = () => new RuleBasedCollator('< a < b');
const chars = taking(text, 'array');
const levels = just([0, 1, 1]);

export const textRuleRows = [
  ...functions(ruleBased, {
    'createRuleBasedFormatter createRuleBasedParser': { options: ruleOptions },
    trimRules: { rules: numberRules, ruleSets: list(optional(ruleSet)) },
  }),
  ...methods('RuleBasedParser', () => ruleBased.createRuleBasedParser(), { 'call exact': { text: string('one') } }),
  ...statics('RuleBasedNumberFormat', RuleBasedNumberFormat, {
    new: [
      { kind: called('rules', taking(one, 'string', ...NUMBERS)) },
      { locale: optional(locale), kind: called('locale', taking(one, 'string', 'undefined', 'null', 'array')) },
      {
        rules: taking(numberRules, ...NUMBERS),
        localizations: called('locale', just([['%main']], 'string', 'undefined', 'null', ...NUMBERS)),
        locale: optional(locale),
      },
    ],
  }),
  ...methods('RuleBasedNumberFormat', () => new RuleBasedNumberFormat(NUMBER_RULES), {
    format: [
      { value: numeric, fieldPosition: called('ruleSet', fieldPosition) },
      { value: numeric, ruleSet: called('fieldPosition', optional(ruleSet)) },
    ],
    'formatToParts formatToCharacterIterator': { value: numeric },
    'parse parseObject': { text: string('one'), position: parsePosition },
    getRuleSetDisplayName: { ruleSet, locale: optional(locale) },
    getRuleSetDisplayNames: { locale: optional(locale) },
    setContext: { context: just('CAPITALIZATION_NONE') },
    setDecimalFormatSymbols: { symbols: made(() => new DecimalFormatSymbols()) },
    setDefaultRuleSet: { ruleSet: nullable(ruleSet) },
    setLenientParseMode: { enabled: boolean },
    setRoundingMode: { roundingMode: just('UP') },
  }),

  ...statics('RuleBasedCollator', RuleBasedCollator, {
    new: { rules: string('< a') },
    getInstance: { locale: optional(locale), data: optional(made(() => new LocaleData())) },
  }),
  ...methods('RuleBasedCollator', collator, {
    getCollationElementIterator: { source: called('text', text) },
    getCollationKey: { source: nullable(text) },
  }),
  ...statics('CollationElementIterator', CollationElementIterator, {
    'primaryOrder secondaryOrder tertiaryOrder': { order: one },
  }),
  ...methods('CollationElementIterator', () => collator().getCollationElementIterator('ab'), {
    getMaxExpansion: { order: one },
    setOffset: { newOffset: one },
    setText: { source: called('text', text) },
  }),

  ...statics('Bidi', Bidi, {
    new: [
      { paragraph: text, flags: optional(one) },
      { paragraph: made(() => new AttributedString('abc').getIterator(), 'string') },
      { text: chars, textStart: zero, embeddings: nullable(levels), embStart: zero, paragraphLength: one, flags: one },
    ],
    reorderVisually: {
      levels: taking(levels, 'array'),
      levelStart: zero,
      objects: made(() => [1, 2, 3], 'array'),
      objectStart: zero,
      count: one,
    },
    requiresBidi: { text: chars, start: optional(zero), limit: optional(one) },
  }),
  ...methods('Bidi', () => new Bidi('a\u05d0'), {
    createLineBidi: { lineStart: zero, lineLimit: one },
    getLevelAt: { offset: zero },
    'getRunLevel getRunLimit getRunStart': { run: zero },
  }),
  ...statics('Normalizer', Normalizer, { 'normalize isNormalized': { src: text, form: just('NFC') } }),
];
