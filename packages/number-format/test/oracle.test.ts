import { agreesLoosely, type Case, type LooseDifference, replayLoosely } from '@x-tools/oracle';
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
  return [text, runs.replace(/sign\d+ (?=sign\d)/g, ''), position.getBeginIndex(), position.getEndIndex()];
}

const isZeroText = (text: unknown) => typeof text === 'string' && !/[1-9१-९۱-۹]/.test(text);

const FORMAT_DIFFERENCES: LooseDifference[] = [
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
    explains: (c) => {
      const digitsOf = (text: string) => text.replace(/e.*|\D/gi, '').replace(/^0+|0+$/g, '');
      return c.digits && digitsOf(c.digits) !== digitsOf(`${c.value * formatOf(c).getMultiplier()}`);
    },
  },
];

const isStrictWithGroups = (c: Case) => formatOf(c).isStrict() && formatOf(c).isGroupingUsed();

replayLoosely('number-format', (c) => formatOf(c).format(c.value), FORMAT_DIFFERENCES);
replayLoosely('number-fields', (c) => fields(formatOf(c), c));
replayLoosely('number-parse', parseLike);
replayLoosely('number-strict', parseLike, [
  {
    reason: 'An integer-only quotient past 2^63 keeps its value; the JDK gives the nearest long',
    explains: (c, got) => Math.abs(c.expect[0]) === 2 ** 63 && Math.abs(got[0]) > 2 ** 63,
  },
  {
    reason: 'A separator in the fraction is the error index here; the JDK points at the decimal separator, or at 1',
    explains: (c, got) => {
      const decimal = formatOf(c).getDecimalFormatSymbols().getDecimalSeparator();
      const at = c.text.indexOf(decimal, c.start);
      const stray = /^\p{Nd}*[.,]/u.exec(c.text.slice(at + 1));
      const pointed = [c.start, at + stray?.[0].length].includes(got);
      return isStrictWithGroups(c) && at >= 0 && [1, at].includes(c.expect) && !!stray && pointed;
    },
  },
  {
    reason: 'The JDK counts an exponent among the digits of the last group, and judges the group by that',
    explains: (c, got) => {
      const exponent = /E-?\p{Nd}+/du.exec(c.text)?.indices[0];
      return (
        isStrictWithGroups(c) &&
        [c.expect, got].some((index) => index >= exponent?.[0] && index <= exponent[1]) &&
        (typeof c.expect === 'number' || got === exponent[1] - 1)
      );
    },
  },
  {
    reason: 'With grouping on and a grouping size of 0, the JDK refuses every digit; here no separator is required',
    explains: (c) => isStrictWithGroups(c) && formatOf(c).getGroupingSize() === 0 && typeof c.expect === 'number',
  },
]);

replayLoosely(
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
      explains: (c) => /E[0०]+[^;]*E|;.*[#0०,.]EE/.test(c.pattern),
    },
  ],
);

replayLoosely('number-stock', (c) => {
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

/** The unsigned number that stands in a compact result's text. */
const shownNumber = ([[text, runs]]) => {
  const point = /decimal separator(\d+)/.exec(runs)?.[1] ?? Infinity;
  return +[text.slice(0, point), text.slice(point)].map((side) => side.replace(/\D/g, '')).join('.');
};

/** A strict parse stops with an error where a lenient one ends. */
const readsToTheEnd = ({ text }: Case, [, read]) => (read[1] ?? read) === text.replace('!', '').length;

replayLoosely(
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
        shownNumber(got) === shownNumber(c.expect) &&
        got[0][0].includes('-') === c.expect[0][0].includes('-'),
    },
    {
      reason: 'The JDK now and then takes the next unit early, and shows 640 million as 0.6 billion',
      explains: (c, got) => {
        const [ours, places] = [shownNumber(got), Math.floor(Math.log10(Math.abs(c.value)))];
        const exact = Math.abs(c.value) / 10 ** (places - Math.floor(Math.log10(ours)));
        return shownNumber(c.expect) <= 1 && ours >= 10 && Math.abs(ours - exact) < 1;
      },
    },
    {
      reason: 'The JDK now and then keeps the unit after a carry, and shows 999.7 million as 1000M',
      explains: (c, got) =>
        /^-?9/.test(c.value) &&
        [got, c.expect].every((result) => /^10*$/.test(`${shownNumber(result)}`)) &&
        shownNumber(c.expect) > 1 &&
        got[0][0] !== c.expect[0][0],
    },
    {
      reason: 'Every plural form is read; after a fraction the JDK stops short of the word that it wrote',
      explains: (c, got) =>
        agreesLoosely(got[0], c.expect[0]) &&
        (c.expect[1][1] ?? c.expect[1]) < (got[1][1] ?? got[1]) &&
        /\d[.,]\d/.test(c.text) &&
        readsToTheEnd(c, got),
    },
    {
      reason: 'The JDK cannot read its own compact text when strict with grouping on',
      explains: (c, got) =>
        agreesLoosely(got[0], c.expect[0]) &&
        (readsToTheEnd(c, got) || (/!$|\.k/.test(c.text) && c.expect[1] < got[1])) &&
        ['setStrict', 'setGroupingUsed'].every((setter) => c.calls.some(([name]) => name === setter)),
    },
    {
      reason: 'A compact number is scaled exactly; the JDK multiplies doubles',
      explains: (c, got) =>
        agreesLoosely(got[0], c.expect[0]) &&
        got[1][1] === c.expect[1][1] &&
        Math.abs(got[1][0] / c.expect[1][0] - 1) < 1e-15,
    },
    {
      reason: "The JDK drops a compact BigDecimal's fraction before it rounds, and so sees a tie in 56,500.25",
      explains: (c, got) =>
        /50*\.25$/.test(c.value) &&
        shownNumber(got) > shownNumber(c.expect) &&
        shownNumber(got) - shownNumber(c.expect) <= 1,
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

replayLoosely(
  'currency',
  ({ key, locale }) => {
    const currency = Currency.getInstance(key);
    if (!currency) return null;
    const facts = getters(currency, 'getCurrencyCode getNumericCode getNumericCodeAsString getDefaultFractionDigits');
    return locale ? [...facts, currency.getSymbol(locale), currency.getDisplayName(locale)] : facts;
  },
  [
    {
      reason: 'Bulgaria has had the euro since 2026, which older updates of the JDK do not know',
      explains: ({ key, expect }, got) => key === 'en-BG' && expect[0] === 'BGN' && got[0] === 'EUR',
    },
  ],
);

function shape({ ranges, context, text, start }: Case) {
  const shaper =
    ranges === null ? NumericShaper.getShaper(context) : NumericShaper.getContextualShaper(ranges, context);
  return [
    shaper.shape(text, start),
    shaper.isContextual(),
    typeof context === 'number' ? shaper.getRanges() : 0,
    [...shaper.getRangeSet()].sort(),
  ];
}

/** The JDK gives no direction to these, and gives one to the marks from U+08D3 to U+08E2 and to U+A9BD. */
const UNDIRECTED = /[\u0a76\u0c77\u0d04\u0e86\u0e89\u0e8c\u0e8e-\u0e93\u0e98\u0ea0\u0ea8\u0ea9\u0eac\u1880-\u1883]/g;

function shapeByOlderDirections(c: Case) {
  const text = c.text
    .replace(UNDIRECTED, ' ')
    .replace(/[\u08d3-\u08e2]/g, '\u08a0')
    .replaceAll('\ua9bd', '\ua984');
  const [shaped, ...rest] = shape({ ...c, text });
  return [c.text.replace(/\d/g, (_, index) => shaped[index]), ...rest];
}

replayLoosely('numeric-shaper', shape, [
  {
    reason: "The JDK's shaper has a table of directions that lags behind its own Character.getDirectionality",
    explains: (c) => agreesLoosely(shapeByOlderDirections(c), c.expect),
  },
  {
    reason: "With both MYANMAR and MYANMAR_SHAN, the JDK's digits after a Myanmar letter depend on the other ranges",
    explains: (c, got) => {
      const asMyanmar = ([text, ...rest]) => [
        text.replace(/[\u1090-\u1099]/g, (digit) => String.fromCharCode(digit.charCodeAt(0) - 0x50)),
        ...rest,
      ];
      return (
        ['MYANMAR', 'MYANMAR_SHAN'].every((range) => c.ranges?.includes?.(range)) &&
        agreesLoosely(asMyanmar(got), asMyanmar(c.expect))
      );
    },
  },
  {
    reason: 'Given bit masks, the JDK overlooks two Gurmukhi letters right after an Arabic one',
    explains: (c) => typeof c.ranges === 'number' && /[\u0600-\u077f][^]*[\u0a73\u0a74]/.test(c.text),
  },
  {
    reason: 'Given the bit masks of both Arabic ranges and the context ARABIC, the JDK at times stays with that one',
    explains: (c) =>
      (c.ranges & 6) === 6 && c.context === 2 && agreesLoosely(shape({ ...c, ranges: c.ranges - 4 })[0], c.expect[0]),
  },
  {
    reason: 'The JDK takes Oriya letters for Gujarati ones when given a set of ranges',
    explains: (c) => Array.isArray(c.ranges) && c.ranges.includes('GUJARATI') && /[\u0a80-\u0b7f]/.test(c.text),
  },
]);
