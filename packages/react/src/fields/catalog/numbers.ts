import { USUAL_CURRENCY_DIGITS, USUAL_LAYOUT, withUsualMembers, type WriterSpec } from '@x/catalog-runtime/internal';
import type { LocaleData } from '@x/locale';
import type { NumbersData } from '@x/number-format';
import { readNumbers, resolveNumberSpec, stockPatternOf, toWriterSpec } from '@x/number-format/internal';
import { builtInData, type CatalogSource, listFormats, overlay, withDomain } from './source.js';

/** The stock pattern for plain numbers has this many in every locale, and the integer style leaves them out. */
const STOCK_FRACTION_DIGITS = 3;

/** The `data` with which a number field writes as the catalog does. */
export function numberDataOf(source: CatalogSource, currency: string | undefined): LocaleData | undefined {
  const { tag, data, catalog } = source;
  const recorded = builtInData<NumbersData>(source, 'numbers');
  if (!recorded && !catalog.numbers) return data;

  const money = currency === undefined ? {} : moneyOf(source, currency, recorded);
  const { symbols, patterns, numberingSystems } = recorded ?? withFormats(readNumbers(tag, data), source);
  // An ICU message sets a currency's code off from the digits, which no record tells.
  const stockMoney = moneyPatternOf(source, currency);
  const own = { symbols, numberingSystems, patterns: stockMoney ? { ...patterns, currency: stockMoney } : patterns };
  return withDomain(source, 'numbers', { ...readNumbers(tag, data), ...own, ...money });
}

/** A record that serves skeletons names only their currencies, and one for fields all that have a symbol. */
function moneyOf(source: CatalogSource, currency: string, recorded: NumbersData | undefined): Partial<NumbersData> {
  const { currencies, fieldRecords } = source.catalog;
  const isListed = currencies !== undefined || fieldRecords !== undefined;
  const symbol = (currencies?.symbols ?? recorded?.currencySymbols)?.[currency] ?? (isListed ? currency : undefined);
  if (symbol === undefined) return {};
  const digits = currencies ? { [currency]: currencies.digits[currency] ?? USUAL_CURRENCY_DIGITS } : undefined;
  // Where the host has the same symbol it keeps its say, and so its narrow symbol can be typed too.
  const isUsual = symbol === resolveNumberSpec(source.tag, { currency }, source.data).symbols.currencySymbol;
  return {
    currencyDigits: digits ?? recorded?.currencyDigits ?? {},
    ...(!isUsual && { currencySymbols: { [currency]: symbol } }),
  };
}

function moneyPatternOf({ catalog }: CatalogSource, currency: string | undefined): string | undefined {
  const stored = listFormats(catalog.fullNumbers).find(({ style }) => style === 'currency')?.spec;
  if (!stored || currency === undefined) return undefined;
  const spec = { ...stored, layout: { ...USUAL_LAYOUT, ...stored.layout } };
  const currencySymbol = catalog.currencies!.symbols[currency] ?? currency;
  return stockPatternOf(toWriterSpec({ ...spec, symbols: { ...spec.symbols, currencySymbol } }).layout);
}

function withFormats(base: NumbersData, { catalog }: CatalogSource): NumbersData {
  const formats = listFormats(catalog.numbers).flatMap(({ style, spec }) =>
    typeof spec === 'string' ? [] : { style, spec: withUsualMembers(spec) },
  );
  const layoutOf = (...styles: readonly string[]): WriterSpec['layout'] | undefined =>
    formats.find(({ style }) => styles.includes(style))?.spec.layout;
  const [plain, percent] = [layoutOf('', 'integer'), layoutOf('percent')];
  const patterns = {
    ...(plain && { decimal: stockPatternOf({ ...plain, maximumFractionDigits: STOCK_FRACTION_DIGITS }) }),
    ...(percent && { percent: stockPatternOf(percent) }),
  };
  const whole = Object.values(catalog.fullNumbers ?? {})[0]?.symbols;
  const symbols = whole ?? symbolsOf(base, formats);
  return { symbols, patterns: overlay(base.patterns, patterns) };
}

/** The formats that show no money keep only the symbols that they write. */
function symbolsOf({ symbols }: NumbersData, formats: readonly { spec: WriterSpec }[]): NumbersData['symbols'] {
  const { currencyDecimal, currencyGroup, ...plain } = symbols;
  const parts = formats.flatMap(({ spec }) => Object.values(spec.layout.affixes.positive).flat());
  const signOf = (wanted: string): string | undefined => parts.find(({ type }) => type === wanted)?.value;
  return {
    ...plain,
    ...formats[0]?.spec.symbols,
    percent: signOf('percentSign') ?? plain.percent,
    perMille: signOf('perMilleSign') ?? plain.perMille,
    ...(currencyDecimal && currencyDecimal !== plain.decimal && { currencyDecimal }),
    ...(currencyGroup && currencyGroup !== plain.group && { currencyGroup }),
  };
}
