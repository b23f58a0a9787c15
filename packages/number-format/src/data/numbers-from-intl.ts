import { hostTag, keywordOf } from '@x/locale';
import { hostFormat } from './host-format.js';
import type { NumbersData, NumberSymbols } from './numbers.js';
import { missingNotationOf } from './separators.js';

type Options = Intl.NumberFormatOptions;

/** The dollar has no pattern of its own anywhere, and its narrow sign is no letter, which Intl would pad with a space. */
const MONEY: Options = { style: 'currency', currency: 'USD', currencyDisplay: 'narrowSymbol' };

/** It shows every size of group, and a decimal separator. */
const SAMPLE = 1e9 + 0.5;

/** What each part of a sample becomes in a pattern. The fraction is put back as a whole. */
const PATTERN_SYMBOLS: Readonly<Record<string, string>> = {
  group: ',',
  currency: '¤',
  percentSign: '%',
  decimal: '',
  fraction: '',
};

/**
 * Reads a locale's data back from the host's Intl. Where that lacks the locale, CLDR's separators are put in. The
 * patterns for money wait until they are asked for, since the first makes the host load its currencies.
 */
export function numbersFromIntl(tag: string): NumbersData {
  const missing = missingNotationOf(tag);
  const numberingSystem = missing?.numberingSystem ?? keywordOf(tag, 'nu');
  // With other digits, what the host has of the language may be unfit: ICU's az with Persian digits writes words.
  const source = missing?.numberingSystem ? 'und' : tag;
  const formatWith = (options?: Options): Intl.NumberFormat => hostFormat(source, { numberingSystem, ...options });

  const plain = formatWith();
  // Intl's parts leave out the bidi marks around a sign.
  const minus = plain.format(-1).replace(plain.format(1), '');
  const patternOf = (format: Intl.NumberFormat, fraction: string): string =>
    [SAMPLE, -SAMPLE]
      .map((value) => subpatternOf(format.formatToParts(value), fraction, missing && (missing.grouping ?? '#,##0')))
      .map((subpattern) => subpattern.replace(minus, '-'))
      .join(';');
  // The root locale sets the sign off with a space, and has no parentheses. Its stand-in has the reverse.
  const moneyPattern = (currencySign: 'standard' | 'accounting'): string =>
    hostTag(source)
      ? patternOf(formatWith({ ...MONEY, currencySign }), '.00')
      : `¤\xa0${missing?.grouping ?? '#,##0'}.00`;

  const percentFormat = formatWith({ style: 'percent' });
  const percentPattern = patternOf(percentFormat, '');
  const [markedPercent] = /\p{Cf}*%\p{Cf}*/u.exec(percentPattern)!;
  const hasArabicPercent = percentFormat.format(1).includes('٪');
  // Only de-AT and fr-CH have separators for money. Elsewhere ICU would lend those of the euro (en-DE) or escudo (pt-CV).
  const money = /-(at|ch)\b/.test(tag) && !missing ? formatWith(MONEY) : undefined;
  const symbols: NumberSymbols = {
    digits: '0123456789'.replace(/./g, (digit) => plain.format(Number(digit))),
    decimal: missing?.decimal ?? partOf(plain, 'decimal'),
    group: missing?.group ?? partOf(plain, 'group'),
    minus,
    plus: minus.replace(/[-−]/, '+'),
    percent: hasArabicPercent ? markedPercent.replace('%', '٪') : markedPercent,
    // Intl never writes this sign, but it follows the percent sign's script.
    perMille: hasArabicPercent ? '؉' : '‰',
    exponent: partOf(formatWith({ notation: 'scientific' }), 'exponentSeparator'),
    infinity: plain.format(Infinity),
    nan: plain.format(NaN),
    ...(money && { currencyDecimal: partOf(money, 'decimal'), currencyGroup: partOf(money, 'group') }),
  };
  let currency: string | undefined;
  let accounting: string | undefined;
  return {
    symbols,
    patterns: {
      decimal: patternOf(plain, '.###'),
      percent: percentPattern.replaceAll(markedPercent, '%'),
      get currency() {
        return (currency ??= moneyPattern('standard'));
      },
      get accounting() {
        return (accounting ??= moneyPattern('accounting'));
      },
    },
    minimumGroupingDigits: 1 + [1e3, 1e4, 1e5].findIndex((value) => plain.formatToParts(value).length > 1),
  };
}

/** The only part that a locale may lack is the group, as `en-US-POSIX` does. Java gives it a comma. */
function partOf(format: Intl.NumberFormat, wanted: string): string {
  return format.formatToParts(SAMPLE).find(({ type }) => type === wanted)?.value ?? ',';
}

/** `$1,000.50` with the `fraction` `.00` gives `¤#,##0.00`. `grouping` takes the place of the sample's own. */
function subpatternOf(parts: readonly Intl.NumberFormatPart[], fraction: string, grouping: string | undefined): string {
  return parts
    .map(({ type, value }) => (type === 'integer' ? value.replace(/./gu, '#') : (PATTERN_SYMBOLS[type] ?? value)))
    .join('')
    .replace(/[#,]+/, (integer) => (grouping ?? `${integer.slice(0, -1)}0`) + fraction);
}
