import { formatMessage } from '@x/message-format';
import type { ResourceBundle } from '@x/resource-bundle';

export const READERS: readonly { readonly locale: string; readonly timeZone: string }[] = [
  { locale: 'en-US', timeZone: 'America/New_York' },
  { locale: 'de-DE', timeZone: 'Europe/Berlin' },
  { locale: 'fr-FR', timeZone: 'Europe/Paris' },
  { locale: 'ru-RU', timeZone: 'Europe/Moscow' },
];

const AS_OF = new Date('2025-04-30T15:30:00Z');
const HOLDINGS = [
  { symbol: 'AAA', shares: 1250, price: 48.125, change: 0.0342 },
  { symbol: 'BBB', shares: 1, price: 912.4, change: -0.0187 },
  { symbol: 'CCC', shares: 0, price: 7.5, change: 0.002 },
];

/** The lines of the report. As in Java, `{0,number,currency}` is in the currency of the reader's country. */
export function writeReport(bundle: ResourceBundle, timeZone: string): string[] {
  const text = (key: string, ...args: unknown[]): string => formatMessage(bundle, key, args, { timeZone });
  const total = HOLDINGS.reduce((sum, { shares, price }) => sum + shares * price, 0);
  return [
    text('title', 'Ana', AS_OF),
    ...HOLDINGS.map(({ symbol, shares, price, change }) => text('holding', symbol, shares, shares * price, change)),
    text('total', total),
    text('updated', AS_OF),
  ];
}
