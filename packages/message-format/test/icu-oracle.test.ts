import { attempt, type Difference, refusal, replay } from '@x-tools/oracle';
import { ParsePosition } from '@x/format';
import { LocaleData } from '@x/locale';
import de from '@x/locale-data/rbnf/de';
import en from '@x/locale-data/rbnf/en';
import fr from '@x/locale-data/rbnf/fr';
import unitsDe from '@x/locale-data/units/de';
import unitsEn from '@x/locale-data/units/en';
import unitsJa from '@x/locale-data/units/ja';
import unitsPl from '@x/locale-data/units/pl';
import unitsRu from '@x/locale-data/units/ru';
import { unitType } from '@x/measure-format';
import { compileIcuMessage, IcuMessageFormat, ruleBasedTypes } from '@x/message-format/icu';
import { DecimalFormat, DecimalFormatSymbols } from '@x/number-format';
import { describe } from 'vitest';
import { types } from './all-types.js';

const messageRules = {
  refusals: { IllegalArgumentException: ['PatternError', 'WRONG_TYPE'] },
  maxExcused: 0.01,
  maxSkipped: 0.03,
  differences: [
    { reason: "A number pattern has DecimalFormat's grammar", gives: (c) => c.byJavaPatterns },
    {
      reason: 'ICU4J takes any beginning of "other" as proof that there is such a branch',
      gives: (c) => (/\b(o|ot|oth|othe)\s*\{/.test(c.pattern) ? refusal('MISSING_OTHER') : undefined),
    },
    {
      reason: "A date pattern has SimpleDateFormat's letters, and ICU has more",
      gives: (c) => (/(date,|time,)[^}]*x/.test(c.pattern) ? refusal('UNKNOWN_PATTERN_LETTER') : undefined),
    },
  ],
};

const withCurrencySpace = (text: string) => text.replace(/[A-Z]{3}(?=NaN|\.)/, '$&\u00a0');

const skeletonDifferences: Difference[] = [
  {
    reason: "The host's dates have a plain space where CLDR has a narrow one",
    gives: (c) => (c.value instanceof Date ? c.expect.replaceAll('\u202f', ' ') : undefined),
  },
  {
    reason:
      "With a compact notation, ICU spaces a percent sign as a unit of measure, and we as the locale's pattern does",
    gives(c) {
      if (!/[: ](percent|permille|%)/.test(c.pattern) || !/[: ](compact|K)/.test(c.pattern)) return undefined;
      // With the width iso-code it writes the unit's name.
      const sign = c.pattern.includes('permille') ? '‰' : '%';
      const withSign = c.pattern.includes('iso-code') ? c.expect.replace?.(/\s[\p{L}]+(?=\)?$)/u, sign) : c.expect;
      return withSign?.replace?.(/\s?(?=[%‰])/, /^(de|ru)/.test(c.locale) ? '\u00a0' : '');
    },
  },
  {
    reason: 'With no integer digits, ICU may write zero as a point alone',
    gives(c) {
      const zero = c.pattern.includes('deva') ? '०' : '0';
      if (!/integer-width\/\*[ }]/.test(c.pattern) || typeof c.expect !== 'string') return undefined;
      return withCurrencySpace(c.expect).replace(/(?<![\p{L}\p{Nd}])[.,](?!\p{Nd})/u, `${zero}$&`);
    },
  },
  {
    reason: 'Where no digit leads, ICU drops the space after a currency',
    gives: (c) => (typeof c.expect === 'string' ? withCurrencySpace(c.expect) : undefined),
  },
];

describe('the class', () => {
  replay('icu-message', (c) => new IcuMessageFormat(c.pattern, c.locale).format(c.args), messageRules);
});

describe('the function', () => {
  replay('icu-message', (c) => compileIcuMessage(c.pattern, { locale: c.locale, types })(c.args), messageRules);

  const data = new LocaleData(de, en, fr, unitsDe, unitsEn, unitsJa, unitsPl, unitsRu);
  replay(
    'icu-skeleton',
    (c) =>
      compileIcuMessage(c.pattern, { locale: c.locale, data, types: { ...types, unit: unitType } })({ v: c.value }),
    { differences: skeletonDifferences, maxExcused: 0.04 },
  );
  replay('icu-words', ({ pattern, locale, n }) =>
    compileIcuMessage(pattern, { locale, data, types: ruleBasedTypes })({ n }),
  );
});

replay(
  'icu-object',
  ({ pattern, n, isSet, text }) => {
    const format = new IcuMessageFormat(pattern, 'en-US', { timeZone: 'UTC' });
    if (isSet)
      format.setFormatByArgumentName('n', new DecimalFormat("'#'0.0", DecimalFormatSymbols.getInstance('en-US')));
    const read = () => {
      const position = new ParsePosition(0);
      const values = format.parseToMap(text, position);
      return values
        ? [position.getIndex(), [...values.keys()].sort().map((name) => [name, values.get(name)])]
        : position.getErrorIndex();
    };
    return [
      `[${[...format.getArgumentNames()].sort().join(', ')}]`,
      format.usesNamedArguments(),
      format.format({ s: 'a', 0: 'b c', n, 1: 0.5, d: new Date(86_400_000) }),
      attempt(read),
    ];
  },
  {
    refusals: { IllegalArgumentException: ['CANNOT_PARSE'], UnsupportedOperationException: ['CANNOT_PARSE'] },
    maxExcused: 0.08,
    differences: [
      {
        reason: 'A message that cannot be read is refused at once; ICU4J first reads up to that place',
        gives: (c) => (/plural|select/.test(c.pattern) ? c.expect.with(3, refusal('CANNOT_PARSE')) : undefined),
      },
      {
        reason: 'A literal fails at its start; ICU4J begins a new one after a doubled apostrophe',
        gives: (c) => (c.expect[3] === 3 && c.pattern.startsWith("it''") ? c.expect.with(3, 0) : undefined),
      },
      {
        reason: "Numbers and dates are read by Java's formats, which are stricter than ICU's",
        gives: (c) => c.expect.with(3, c.byJavaFormats),
      },
    ],
  },
);
