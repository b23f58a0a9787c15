import { hostTag } from '@x/locale/internal';
import { hostFormat } from './host-format.js';
import type { NumbersData } from './numbers.js';

/** The dollar has no pattern of its own anywhere, and its narrow sign is no letter, which Intl would pad with a space. */
const MONEY = { style: 'currency', currency: 'USD', currencyDisplay: 'narrowSymbol' } as const;
const ROOT_CURRENCY_PATTERN = '¤\xa0#,##0.00';

function hostPart(tag: string, type: string, options?: Intl.NumberFormatOptions): string {
  return hostFormat(tag, options)
    .formatToParts(1e9 + 0.5)
    .find((part) => part.type === type)!.value;
}

/** Both subpatterns of a host format. */
function hostPattern(tag: string, minus: string, fraction: string, options?: Intl.NumberFormatOptions): string {
  return [1e9, -1e9]
    .map((value) =>
      hostFormat(tag, options)
        .formatToParts(value)
        .map(({ type, value }) =>
          type === 'integer'
            ? value.replace(/./gu, '#')
            : ({ group: ',', currency: '¤', decimal: '', fraction: '' }[type as string] ?? value),
        )
        .join('')
        .replace(/#(?![#,])/, fraction)
        .replace(minus, '-'),
    )
    .join(';');
}

/** Reads a locale's data back from the host's Intl. */
export function numbersFromIntl(tag: string): NumbersData {
  // eslint-disable-next-line @typescript-eslint/unbound-method -- Intl binds it
  const { format } = hostFormat(tag);
  // Intl's parts leave out the bidi marks around a sign.
  const minus = format(-1).replace(format(1), '');
  const percentPattern = hostPattern(tag, minus, '0', { style: 'percent' });
  const [percent] = /\p{Cf}*[%٪]\p{Cf}*/u.exec(percentPattern)!;
  // Only de-AT and fr-CH have separators for money. Elsewhere ICU would lend those of the euro (en-DE) or escudo (pt-CV).
  const money = /-(at|ch)/.test(tag) ? MONEY : {};
  return {
    symbols: {
      digits: '0123456789'.replace(/./g, (digit) => format(+digit)),
      decimal: hostPart(tag, 'decimal'),
      group: hostPart(tag, 'group'),
      minus,
      plus: minus.replace(/[-−]/, '+'),
      percent,
      // Intl never writes this sign, but it follows the percent sign's script.
      perMille: /%/.test(percent) ? '‰' : '؉',
      exponent: hostPart(tag, 'exponentSeparator', { notation: 'scientific' }),
      infinity: format(Infinity),
      nan: format(NaN),
      currencyDecimal: hostPart(tag, 'decimal', money),
      currencyGroup: hostPart(tag, 'group', money),
    },
    patterns: {
      decimal: hostPattern(tag, minus, '0.###'),
      percent: percentPattern.replaceAll(percent, '%'),
      ...(hostTag(tag)
        ? {
            currency: hostPattern(tag, minus, '0.00', MONEY),
            accounting: hostPattern(tag, minus, '0.00', { ...MONEY, currencySign: 'accounting' }),
          }
        : { currency: ROOT_CURRENCY_PATTERN }),
    },
    minimumGroupingDigits: [1e3, 1e4, 1e5].findIndex((value) => hostFormat(tag).formatToParts(value)[1]) + 1,
  };
}
