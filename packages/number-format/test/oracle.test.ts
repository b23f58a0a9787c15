import { type Case, replay } from '@x-tools/oracle';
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

replay('number-format', (c) => formatOf(c).format(c.value), {
  maxExcused: 0.02,
  differences: [
    {
      reason: 'A number below a tenth of the last place rounds as arithmetic says; the JDK makes it zero in every mode',
      gives: (c) => (/E0/.test(c.pattern) ? undefined : (c.ofNearer ?? undefined)),
    },
    { reason: 'A double has its shortest digits, as from JDK 26', gives: (c) => c.ofShortest ?? undefined },
  ],
});
replay('number-fields', (c) => fields(formatOf(c), c));
replay('number-parse', parseLike, { maxSkipped: 0.01 });

const decimalOf = (c: Case) => (c.locale === 'de-DE' ? ',' : '.');
const isSet = (c: Case, setter: string) => c.calls.some(([name, argument]) => name === setter && argument);

/** What a strict parse gives for a number with an exponent, from the JDK's answer without it. */
function withExponentApart(c: Case) {
  const { text, pattern, exponent, withoutExponent, lenient } = c;
  if (!exponent) return undefined;
  if (typeof withoutExponent !== 'number') return lenient;
  const [start, end] = exponent;
  // Without the exponent, a separator after it stands in the fraction, and the JDK points at the decimal separator.
  const isStray = /[.,]/.test(text[end]) && [1, text.indexOf(decimalOf(c), c.start)].includes(withoutExponent);
  if (isStray && text.slice(c.start, start).includes(decimalOf(c))) return end;
  // A last group that is too short shows only at the number's last character, which is the exponent's.
  const groupSize = /,([#0]+)(?![#0,])/.exec(pattern)[1].length;
  const hasFraction = text.slice(c.start, start).includes(decimalOf(c));
  const isLastGroupShort = !hasFraction && /\p{Nd}*$/u.exec(text.slice(0, start))[0].length < groupSize;
  if (isLastGroupShort && withoutExponent >= start - 1) return end - 1;
  return withoutExponent >= start ? withoutExponent + end - start : withoutExponent;
}

replay('number-strict', parseLike, {
  maxExcused: 0.08,
  maxSkipped: 0.03,
  differences: [
    {
      reason: 'An integer-only quotient past 2^63 keeps its value; the JDK gives the nearest long',
      gives: ({ pattern, undivided, expect, ungrouped = expect }) =>
        Math.abs(ungrouped[0]) === 2 ** 63 && undivided
          ? [undivided[0] / (pattern.includes('‰') ? 1000 : 100), ungrouped[1]]
          : undefined,
    },
    {
      reason: 'A separator in the fraction is the error index here; the JDK points at the decimal separator, or at 1',
      gives: (c) => {
        const at = c.text.indexOf(decimalOf(c), c.start);
        const stray = /^\p{Nd}*(?=[.,])/u.exec(c.text.slice(at + 1));
        if (!isSet(c, 'setStrict') || at < 0 || !stray || ![1, at].includes(c.expect)) return undefined;
        const strayAt = at + 1 + stray[0].length;
        const digits = c.text.slice(c.start, isSet(c, 'setParseIntegerOnly') ? at : strayAt);
        return /\p{Nd}/u.test(digits) ? strayAt : c.start;
      },
    },
    {
      reason: 'The JDK counts an exponent among the digits of the last group, and judges the group by that',
      gives: withExponentApart,
    },
    {
      reason: 'With grouping on and a grouping size of 0, the JDK refuses every digit; here no separator is required',
      gives: (c) => c.ungrouped,
    },
  ],
});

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
  {
    maxExcused: 0.01,
    maxSkipped: 0.02,
    differences: [
      {
        reason: 'After a finished exponent, the JDK takes a further E for the start of a negative subpattern',
        gives: ({ withZ }) => withZ && JSON.parse(JSON.stringify(withZ).replaceAll('Z', 'E')),
      },
    ],
  },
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

function compactFormatOf(c: Case) {
  const format = c.patterns
    ? new CompactNumberFormat('#,##0.#', new DecimalFormatSymbols('en-US'), c.patterns, 'one:i = 1')
    : NumberFormat.getCompactNumberInstance(c.locale, c.style);
  return call(format, c.calls);
}

replay('compact-number', (c) => fields(compactFormatOf(c), c), {
  maxExcused: 0.08,
  maxSkipped: 0.08,
  differences: [
    {
      reason: 'The JDK rounds a compact BigDecimal without its fraction, and to the minimum of fraction digits',
      gives: (c) => (typeof c.value === 'string' ? c.ofRounded : undefined),
    },
    {
      reason: 'The JDK now and then takes the next unit too early or too late: 0.6 billion, 1000M',
      gives: (c) => c.ofRounded,
    },
  ],
});

/** A compact text read to its end. Before a stray `!`, a strict parse finds no suffix after the digits. */
function readWhole(c: Case) {
  const end = c.text.replace('!', '').length;
  return isSet(c, 'setStrict') && end < c.text.length ? c.text.search(/\D*$/) : [c.meant, end];
}

replay('compact-parse', (c) => parse(compactFormatOf(c), c.text), {
  maxExcused: 0.12,
  differences: [
    {
      reason: 'A compact number is scaled exactly; the JDK multiplies doubles',
      gives: (c) => (Math.abs(c.meant / c.expect[0] - 1) < 1e-15 ? [c.meant, c.expect[1]] : undefined),
    },
    {
      reason: 'The JDK cannot read its own compact text when strict with grouping on',
      gives: (c) => (isSet(c, 'setStrict') && isSet(c, 'setGroupingUsed') ? readWhole(c) : undefined),
    },
    {
      reason: 'Every plural form is read; after a fraction the JDK stops short of the word that it wrote',
      gives: (c) => (/\d[.,]\d/.test(c.text) ? readWhole(c) : undefined),
    },
  ],
});

replay(
  'currency',
  ({ key, locale }) => {
    const currency = Currency.getInstance(key);
    if (!currency) return null;
    const facts = getters(currency, 'getCurrencyCode getNumericCode getNumericCodeAsString getDefaultFractionDigits');
    return locale ? [...facts, currency.getSymbol(locale), currency.getDisplayName(locale)] : facts;
  },
  {
    maxExcused: 0.01,
    differences: [
      {
        reason: 'Bulgaria has had the euro since 2026, which older updates of the JDK do not know',
        gives: ({ key, expect, ofEuro }) => (key === 'en-BG' && expect[0] === 'BGN' ? ofEuro : undefined),
      },
    ],
  },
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

/** The JDK gives no direction to most of these, and gives one to the marks from U+08D3 to U+08E2 and to U+A9BD. */
const MISDIRECTED =
  /[\u08d3-\u08e2]|\ua9bd|[\u0a76\u0c77\u0d04\u0e86\u0e89\u0e8c\u0e8e-\u0e93\u0e98\u0ea0\u0ea8\u0ea9\u0eac\u1880-\u1883]/;

/** In the cases that `applies` picks, the text is shaped by Unicode's directions and blocks. */
const byBlocks = (reason: string, applies: (c: Case) => boolean) => ({
  reason,
  gives: (c: Case) => (applies(c) ? [c.byBlocks, ...c.expect.slice(1)] : undefined),
});
const hasRange = (c: Case, range: string) => Array.isArray(c.ranges) && c.ranges.includes(range);

replay('numeric-shaper', shape, {
  maxExcused: 0.03,
  maxSkipped: 0.01,
  differences: [
    byBlocks("The JDK's shaper has a table of directions that lags behind its own Character.getDirectionality", (c) =>
      MISDIRECTED.test(c.text),
    ),
    byBlocks(
      "With both MYANMAR and MYANMAR_SHAN, the JDK's digits after a Myanmar letter depend on the other ranges",
      (c) => hasRange(c, 'MYANMAR') && hasRange(c, 'MYANMAR_SHAN'),
    ),
    byBlocks(
      'Given bit masks, the JDK overlooks two Gurmukhi letters right after an Arabic one',
      (c) => typeof c.ranges === 'number' && /[\u0600-\u077f][^]*[\u0a73\u0a74]/.test(c.text),
    ),
    byBlocks(
      'Given the bit masks of both Arabic ranges and the context ARABIC, the JDK at times stays with that one',
      (c) => (c.ranges & 6) === 6 && c.context === 2,
    ),
    byBlocks('The JDK takes Oriya letters for Gujarati ones when given a set of ranges', (c) =>
      hasRange(c, 'GUJARATI'),
    ),
  ],
});
