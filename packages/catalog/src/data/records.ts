import type { LocaleRecord } from '@x/locale';
import type { CurrenciesData, NumbersData } from '@x/number-format';
import type { FormatUse } from '../runtime/model.js';
import type { LocaleSource } from './source.js';

/** The uses that reach each type, by its key in `options.types`. */
export type UsesByType = ReadonlyMap<string, readonly FormatUse[]>;

/** The records for the types that have no resolved form: just the domains that their styles read, and cut down. */
export function listRecords(types: UsesByType, source: LocaleSource): LocaleRecord[] {
  const domains = new Set([...types].flatMap(([key, uses]) => uses.flatMap((use) => domainsOf(key, use))));
  const styles = [...types.values()].flat().map(({ style }) => style);
  const currencies = styles.flatMap((style) => /currency\/(\w{3})/.exec(style)?.[1]?.toUpperCase() ?? []);
  return [...domains].sort().map((domain) => {
    const record = source.record(domain);
    if (domain === 'numbers') return cutDown(record, (data) => keepSymbols(data, currencies));
    if (domain === 'currencies') return cutDown(record, (data) => keepNames(data, currencies));
    return record;
  });
}

function domainsOf(key: string, { style }: FormatUse): string[] {
  if (key === 'list') return ['lists'];
  if (key === 'compact') return ['numbers', 'compact', 'plurals'];
  if (key === 'skeleton') {
    const compact = /compact|\bKK?\b/.test(style) ? ['compact', 'plurals'] : [];
    const names = style.includes('currency') && style.includes('unit-width') ? ['currencies', 'plurals'] : [];
    return ['numbers', ...compact, ...names];
  }
  // What is left are the types of java.time. The long and full times show the zone's name.
  return /long|full|[zvO]|ZZZZ/i.test(style) ? ['dates', 'zones'] : ['dates'];
}

/** A record holds what differs from its parent's, so each is cut down alike. */
function cutDown<Data extends object>(record: LocaleRecord, cut: (data: Partial<Data>) => object): LocaleRecord {
  const { parent, data } = record;
  return { ...record, data: cut(data), ...(parent && { parent: cutDown(parent, cut) }) };
}

function keepSymbols(data: Partial<NumbersData>, codes: readonly string[]): object {
  const { currencySymbols, currencyDigits } = data;
  return {
    ...data,
    regionCurrencies: undefined,
    currencySymbols: currencySymbols && pick(currencySymbols, codes),
    currencyDigits: currencyDigits && pick(currencyDigits, codes),
  };
}

function keepNames(data: Partial<CurrenciesData>, codes: readonly string[]): object {
  return { ...data, names: data.names && pick(data.names, codes) };
}

function pick(table: object, keys: readonly string[]): object {
  return Object.fromEntries(Object.entries(table).filter(([key]) => keys.includes(key)));
}
