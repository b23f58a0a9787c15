import { hostTag } from '@x/locale/internal';
import type { NumbersData } from './numbers.js';

/** International English has the root locale's symbols, `US$` included. */
const LIKE_ROOT = 'en-001';

/** The host's number format, or the nearest to the root locale's when it does not know the language. */
export function hostFormat(tag: string, options?: Intl.NumberFormatOptions): Intl.NumberFormat {
  return new Intl.NumberFormat(hostTag(tag) ?? LIKE_ROOT, options);
}

export function partOf(format: Intl.NumberFormat, type: string, value = 1e9): string {
  return format.formatToParts(value).find((part) => part.type === type)!.value;
}

/** Reads the symbols and patterns back from what the host's Intl writes. */
export function numbersFromIntl(tag: string): NumbersData {
  const plain = hostFormat(tag);
  // The guaraní has no pattern of its own anywhere, and its sign is no letter, which Intl would pad with a space.
  const money = { style: 'currency', currency: 'PYG', currencyDisplay: 'narrowSymbol' } as const;
  const currency = hostFormat(tag, { ...money, minimumFractionDigits: 2 });
  const percentage = hostFormat(tag, { style: 'percent' });
  // Intl's parts leave out the bidi marks around a sign.
  const minus = plain.format(-1).replace(plain.format(1), '');
  const percent = /\p{Cf}*[%٪]\p{Cf}*/u.exec(percentage.format(1))![0];

  const patternOf = (format: Intl.NumberFormat, fraction: string): string =>
    [1e9, -1e9]
      .map((value) =>
        format
          .formatToParts(value)
          .map(({ type, value }) => (type === 'integer' ? value.replace(/./gu, '#') : type === 'group' ? ',' : value))
          .join('')
          .replace(/#(?![#,])/, `0${fraction}`)
          .replace(minus, '-')
          .replace(percent, '%')
          .replace('₲', '¤'),
      )
      .join(';');

  return {
    symbols: {
      digits: Array.from({ length: 10 }, (_, digit) => plain.format(digit)).join(''),
      decimal: partOf(plain, 'decimal', 0.5),
      group: partOf(plain, 'group'),
      minus,
      plus: minus.replace(/[-−]/, '+'),
      percent,
      // Intl never writes this sign, but it follows the percent sign's script.
      perMille: percent.includes('٪') ? '؉' : '‰',
      exponent: partOf(hostFormat(tag, { notation: 'scientific' }), 'exponentSeparator'),
      infinity: plain.format(Infinity),
      nan: plain.format(NaN),
      currencyDecimal: partOf(currency, 'decimal'),
      currencyGroup: partOf(currency, 'group'),
    },
    patterns: {
      decimal: patternOf(plain, '.###'),
      percent: patternOf(percentage, ''),
      currency: hostTag(tag) ? patternOf(hostFormat(tag, money), '.00') : '¤\xa0#,##0.00',
      accounting: patternOf(hostFormat(tag, { ...money, currencySign: 'accounting' }), '.00'),
    },
    minimumGroupingDigits: [1e3, 1e4, 1e5].findIndex((value) => plain.formatToParts(value)[1]) + 1,
  };
}
