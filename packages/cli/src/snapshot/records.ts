import type { ZonesData } from '@x/date-format';
import { type LocaleRecord, regionOf, resolveTag } from '@x/locale';
import type { CurrenciesData, NumbersData, NumberSymbols } from '@x/number-format';
import { compactData } from './compact-data.js';
import { datesData } from './dates-data.js';
import { mapMembers, unlessSame } from './members.js';
import type { CollationReport, LocaleReport, ZonesReport } from './report.js';

/** A locale's records. Each is whole, with no parent. */
export function recordsOf(report: LocaleReport | CollationReport, source: string): LocaleRecord[] {
  const { locale, collation } = report;
  const byDomain = { ...('numbers' in report ? formatData(report) : {}), collation };
  return Object.entries(byDomain).flatMap(([domain, data]) =>
    data ? { schema: 1, domain, locale, source, data } : [],
  );
}

function formatData(report: LocaleReport): Record<string, object | undefined> {
  const tag = resolveTag(report.locale);
  return {
    numbers: numbersData(report, regionOf(tag)),
    currencies: currenciesData(report),
    compact: report.compact && compactData(report.compact, report.numbers.symbols.minus, tag),
    dates: datesData(report.dates, regionOf(tag)),
    zones: zonesData(report.zones),
    lists: report.lists,
  };
}

function numbersData({ numbers, currencies }: LocaleReport, region: string): NumbersData {
  const { symbols, patterns, currency } = numbers;
  const systems = mapMembers(numbers.numberingSystems, (system) =>
    unlessSame(system, symbols) ? withoutRepeats(system) : undefined,
  );
  return {
    symbols: withoutRepeats(symbols),
    patterns: { ...patterns, accounting: unlessSame(patterns.accounting, patterns.currency) },
    numberingSystems: unlessSame(systems, {}),
    currencySymbols: mapMembers(currencies, ([symbol], code) => unlessSame(symbol, code)),
    regionCurrencies: region && currency ? { [region]: currency } : undefined,
    currencyDigits: mapMembers(currencies, ([, , fractionDigits]) => fractionDigits),
  };
}

function withoutRepeats(symbols: NumberSymbols): NumberSymbols {
  return {
    ...symbols,
    patternSeparator: unlessSame(symbols.patternSeparator, ';'),
    currencyDecimal: unlessSame(symbols.currencyDecimal, symbols.decimal),
    currencyGroup: unlessSame(symbols.currencyGroup, symbols.group),
  };
}

function currenciesData({ currencies }: LocaleReport): CurrenciesData {
  return { names: mapMembers(currencies, ([, name], code) => (name === code ? undefined : { name })) };
}

/** A JVM has no metazones. Of zones with the same names, the first serves the others as one. */
function zonesData({ groups, gmt }: ZonesReport): ZonesData {
  const metazones = groups.flatMap(({ ids: [first, ...others] }) => others.map((id) => [id, first!] as const));
  return {
    names: Object.fromEntries(groups.map(({ ids, names }) => [ids[0]!, names])),
    metazones: unlessSame(Object.fromEntries(metazones), {}),
    gmtFormat: unlessSame(`${gmt}{0}`, 'GMT{0}'),
    gmtZeroFormat: unlessSame(gmt, 'GMT'),
  };
}
