import { hostTag } from '@x/locale/internal';
import type { NumbersData } from './numbers.js';

/** The dollar has no pattern of its own anywhere, and its narrow sign is no letter, which Intl would pad with a space. */
export const MONEY = { style: 'currency', currency: 'USD', currencyDisplay: 'narrowSymbol' } as const;

/** For a language that the host does not know, international English has the root locale's symbols, `US$` included. */
export function hostFormat(tag: string, options?: Intl.NumberFormatOptions): Intl.NumberFormat {
  return new Intl.NumberFormat(hostTag(tag) ?? 'en-001', options);
}

export function hostPart(tag: string, type: string, options?: Intl.NumberFormatOptions): string {
  return hostFormat(tag, options)
    .formatToParts(1e9 + 0.5)
    .find((part) => part.type === type)!.value;
}

/** Both subpatterns of a host format. */
export function hostPattern(tag: string, minus: string, fraction: string, options?: Intl.NumberFormatOptions): string {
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

/** Reads back from the host's Intl what every format needs. `numberDetailsFromIntl` adds the rest. */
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
      currency: hostPattern(tag, minus, '0.00', MONEY),
    },
  };
}
