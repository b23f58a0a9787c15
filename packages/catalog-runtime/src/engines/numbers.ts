import { checkValue } from '@x/base';
import type { MessageType, NumberArgument } from '@x/message-format';
import { bindNumberArgument } from '@x/message-format/internal';
import { bindNumberFormatter, bindPluralRules, bindWriterSpec, type NumberSpec } from '@x/number-format/internal';
import { type CurrencyTable, formatKey, type FullNumber, USUAL_CURRENCY_DIGITS } from '../model/compiled.js';
import { bindType, type CatalogContext, catalogIn } from './patterns.js';

/** `numberType` for the styles that the compiler has resolved, where none of them shows money or an exponent. */
export const resolvedNumberType: MessageType<NumberArgument> = (context) => {
  const spec = catalogIn(context).numbers![formatKey(context)]!;
  return typeof spec === 'string' ? bindType(spec, context) : bindNumberArgument(context.name, bindWriterSpec(spec));
};

/** `resolvedNumberType` for a module that shows an exponent, or money in the caller's `currency`. */
export const resolvedFullNumberType: MessageType<NumberArgument> = (context) => {
  const { fullNumbers, currencies } = catalogIn(context);
  const resolved = fullNumbers?.[formatKey(context)];
  if (!resolved) return resolvedNumberType(context);
  const { name, currency } = context;
  const spec =
    currency !== undefined && resolved.layout.monetary ? withCurrency(resolved, currency, currencies!) : resolved;
  return bindNumberArgument(name, bindNumberFormatter(spec));
};

/** The plural rules that the compiler has put into the module. */
export function resolvedPlurals({ catalog }: CatalogContext, type: 'cardinal' | 'ordinal'): unknown {
  return bindPluralRules(catalog.plurals![type]!);
}

function withCurrency(resolved: FullNumber, currency: string, table: CurrencyTable): NumberSpec {
  const isCode = typeof currency === 'string' && /^[A-Z]{3}$/.test(currency);
  checkValue(isCode, 'currency', 'a code like EUR', currency, 'UNKNOWN_CURRENCY');
  const symbols = { ...resolved.symbols, currency, currencySymbol: table.symbols[currency] ?? currency };
  if (!resolved.takesCurrencyDigits) return { ...resolved, symbols };
  const digits = table.digits[currency] ?? USUAL_CURRENCY_DIGITS;
  const layout = { ...resolved.layout, minimumFractionDigits: digits, maximumFractionDigits: digits };
  return { ...resolved, layout, symbols };
}
