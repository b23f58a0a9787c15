import { agrees, type Case, type Difference, isRefusal, replay } from '@x-tools/oracle';
import { FieldPosition, ParsePosition } from '@x/format';
import {
  CompactNumberFormat,
  Currency,
  DecimalFormat,
  DecimalFormatSymbols,
  NumberFormat,
  NumericShaper,
} from '@x/number-format';
import { Decimal } from 'decimal.js';

function call(target, calls) {
  for (const [name, argument] of calls)
    target[name](name === 'setCurrency' ? Currency.getInstance(argument) : argument);
  return target;
}

const getters = (target, names: string) =>
  names.split(' ').map((name) => {
    const result = target[name]();
    return result instanceof Currency ? result.toString() : result;
  });

const formatOf = (c: Case) =>
  call(new DecimalFormat(c.pattern, new DecimalFormatSymbols(c.locale ?? 'en-US')), c.calls ?? []);

function parse(format, text: string, start = 0) {
  const position = new ParsePosition(start);
  const value = format.parseObject(text, position);
  return value === null ? position.getErrorIndex() : [value, position.getIndex()];
}

/** Decimals are compared by value, since the two sides spell an exponent differently. */
function parseLike(c: Case) {
  const got = parse(formatOf(c), c.text, c.start);
  const same = typeof got[0] === 'string' && typeof c.expect[0] === 'string' && new Decimal(got[0]).eq(c.expect[0]);
  return same ? [c.expect[0], got[1]] : got;
}

function fields(format, { value, field }: Case) {
  const position = new FieldPosition(NumberFormat.Field[field] ?? NumberFormat[field]);
  const text = format.format(value, position);
  const iterator = format.formatToCharacterIterator(value);
  let runs = '';
  for (; iterator.getIndex() < iterator.getEndIndex(); iterator.setIndex(iterator.getRunLimit())) {
    const names = [...iterator.getAttributes().keys()].map((key) => key.getName());
    runs += `${names.sort().join('+')}${iterator.getRunLimit()} `;
  }
  // The JDK reports two signs side by side as one run.
  return [text, runs.replace(/sign\d+ (?=sign\d)/, ''), position.getBeginIndex(), position.getEndIndex()];
}

const isZeroText = (text: unknown) => typeof text === 'string' && !/[1-9१-९۱-۹]/.test(text);

const FORMAT_DIFFERENCES: Difference[] = [
  {
    reason: 'A number below a tenth of the last place rounds as arithmetic says; the JDK makes it zero in every mode',
    explains: (c) => {
      const format = formatOf(c);
      const places = Math.abs(Number(c.value) * format.getMultiplier()) * 10 ** format.getMaximumFractionDigits();
      return isZeroText(c.expect) && places > 0 && places < 0.1 && !format.getRoundingMode().startsWith('HALF');
    },
  },
  {
    reason: 'A double has its shortest digits, as from JDK 26',
    explains: (c, got) =>
      typeof c.value === 'number' && Math.abs(c.value * formatOf(c).getMultiplier()) > 2 ** 53 && !isRefusal(got),
  },
];

replay('number-format', (c) => formatOf(c).format(c.value), FORMAT_DIFFERENCES);
replay('number-fields', (c) => fields(formatOf(c), c));
replay('number-parse', parseLike);
replay('number-strict', parseLike, [
  {
    reason: 'An integer-only quotient past 2^63 keeps its value; the JDK gives the nearest long',
    explains: (c, got) => Math.abs(c.expect[0]) === 2 ** 63 && Math.abs(got[0]) > 2 ** 63,
  },
  {
    reason: 'A separator after the fraction is the error index here; the JDK points further back',
    explains: (c, got) =>
      formatOf(c).isStrict() && typeof got === 'number' && got > c.expect && /[.,]/.test(c.text[got]),
  },
  {
    reason: 'With grouping on and a grouping size of 0, the JDK refuses every digit; here no separator is required',
    explains: (c) => formatOf(c).isStrict() && formatOf(c).isGroupingUsed() && formatOf(c).getGroupingSize() === 0,
  },
]);

replay(
  'number-pattern',
  (c) => {
    const format = new DecimalFormat('0', new DecimalFormatSymbols(c.locale));
    format[c.localized ? 'applyLocalizedPattern' : 'applyPattern'](c.pattern);
    return getters(
      call(format, c.calls),
      'toPattern toLocalizedPattern getPositivePrefix getPositiveSuffix getNegativePrefix getNegativeSuffix' +
        ' getMultiplier getGroupingSize isGroupingUsed isDecimalSeparatorAlwaysShown getMinimumIntegerDigits' +
        ' getMaximumIntegerDigits getMinimumFractionDigits getMaximumFractionDigits getRoundingMode getCurrency',
    );
  },
  [
    {
      reason: 'After a finished exponent, the JDK takes a further E for the start of a negative subpattern',
      explains: (c) => /E0+.*E/.test(c.pattern),
    },
  ],
);

replay('number-stock', (c) => {
  const format = NumberFormat[c.factory](c.locale);
  const symbols = call(format.getDecimalFormatSymbols(), c.calls);
  format.setDecimalFormatSymbols(symbols);
  return [
    format.format(c.value),
    format.toPattern(),
    format.isParseIntegerOnly(),
    format.equals(format.clone()),
    symbols.equals(DecimalFormatSymbols.getInstance(c.locale)),
    getters(
      symbols,
      'getZeroDigit getGroupingSeparator getDecimalSeparator getMonetaryGroupingSeparator getMonetaryDecimalSeparator' +
        ' getMinusSign getPercent getPerMill getDigit getPatternSeparator getExponentSeparator getInfinity getNaN' +
        ' getCurrencySymbol getInternationalCurrencySymbol getCurrency',
    ),
  ];
});

replay(
  'compact-number',
  (c) => {
    const format = c.patterns
      ? new CompactNumberFormat('#,##0.#', new DecimalFormatSymbols('en-US'), c.patterns, 'one:i = 1')
      : NumberFormat.getCompactNumberInstance(c.locale, c.style);
    call(format, c.calls);
    return [fields(format, c), parse(format, c.text)];
  },
  [
    {
      reason: "The plural form of a fraction follows CLDR's rules",
      explains: (c, got) =>
        /^(ru|pl|custom)/.test(c.locale) &&
        /\d[.,]\d/.test(got[0][0]) &&
        got[0][0] !== c.expect[0][0] &&
        got[0][0].replace(/\p{L}/gu, '') === c.expect[0][0].replace(/\p{L}/gu, ''),
    },
    {
      reason: 'The unit changes exactly when the digits shown reach it; the JDK shows 899.9 billion as 1T',
      explains: (c, got) =>
        /^\D*[1-9]0+\D*$/.test(got[0][0]) &&
        /^\D*[0-9]0*\D*$/.test(c.expect[0][0]) &&
        /^-?\d+9/.test(`${c.value}`) &&
        got[0][0] !== c.expect[0][0],
    },
    {
      reason: 'Every plural form is read; after a fraction the JDK stops short of the word that it wrote',
      explains: (c, got) =>
        agrees(got[0], c.expect[0]) &&
        /^(ru|pl)/.test(c.locale) &&
        /\d,\d/.test(c.text) &&
        got[1][1] === c.text.replace('!', '').length,
    },
    {
      reason: 'The JDK cannot read its own compact text when strict with grouping on',
      explains: (c, got) =>
        agrees(got[0], c.expect[0]) &&
        ['setStrict', 'setGroupingUsed'].every((setter) => c.calls.some(([name]) => name === setter)),
    },
    {
      reason: 'A compact number is scaled exactly; the JDK multiplies doubles',
      explains: (c, got) =>
        agrees(got[0], c.expect[0]) && got[1][1] === c.expect[1][1] && Math.abs(got[1][0] / c.expect[1][0] - 1) < 1e-15,
    },
    {
      reason: 'The JDK rounds a compact BigDecimal to the minimum of fraction digits, not the maximum',
      explains: (c, got) => {
        const fractionLength = ([, runs]) => {
          const [, begin = 0, end = 0] = /separator(\d+) fraction(\d+)/.exec(runs) ?? [];
          return end - begin;
        };
        const minimum = c.calls.find(([name]) => name === 'setMinimumFractionDigits')?.[1] ?? 0;
        return (
          typeof c.value === 'string' && fractionLength(c.expect[0]) === minimum && fractionLength(got[0]) > minimum
        );
      },
    },
  ],
);

replay('currency', ({ key, locale }) => {
  const currency = Currency.getInstance(key);
  if (!currency) return null;
  const facts = getters(currency, 'getCurrencyCode getNumericCode getNumericCodeAsString getDefaultFractionDigits');
  return locale ? [...facts, currency.getSymbol(locale), currency.getDisplayName(locale)] : facts;
});

replay(
  'numeric-shaper',
  ({ ranges, context, text, start }) => {
    const shaper =
      ranges === null ? NumericShaper.getShaper(context) : NumericShaper.getContextualShaper(ranges, context);
    return [
      shaper.shape(text, start),
      shaper.isContextual(),
      typeof context === 'number' ? shaper.getRanges() : 0,
      [...shaper.getRangeSet()].sort(),
    ];
  },
  [
    {
      reason: 'The JDK does not count the Lao letters of Unicode 12 as letters',
      explains: (c) => /[\u0e86\u0e89\u0e8c\u0e8e-\u0e93\u0e98\u0ea0\u0ea8\u0ea9\u0eac]/.test(c.text),
    },
    {
      reason: 'The JDK takes Oriya letters for Gujarati ones when given a set of ranges',
      explains: (c) => Array.isArray(c.ranges) && c.ranges.includes('GUJARATI') && /[\u0a80-\u0b7f]/.test(c.text),
    },
  ],
);
