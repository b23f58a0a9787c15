import { checkValue } from '@x/base';
import type { ArgumentFormat, MessageType, NumberArgument, TypeContext } from '@x/message-format';
import { bindNumberArgument } from '@x/message-format/internal';
import { bindNumberFormatter, bindPluralRules, type NumberSpec } from '@x/number-format/internal';
import { type CurrencyTable, formatKey, type ResolvedNumber, USUAL_CURRENCY_DIGITS } from '../model.js';
import { bindType, type CatalogContext, catalogIn } from './patterns.js';

/** `numberType` for the styles that the compiler has resolved, where none of them shows money. */
export const resolvedNumberType: MessageType<NumberArgument> = (context) =>
  bindNumber(context, catalogIn(context).numbers![formatKey(context)]!);

/** `resolvedNumberType` for a module that shows money, in the caller's `currency`. */
export const resolvedMoneyType: MessageType<NumberArgument> = (context) => {
  const { numbers, currencies } = catalogIn(context);
  const resolved = numbers![formatKey(context)]!;
  const { currency } = context;
  if (currency === undefined || typeof resolved === 'string') return bindNumber(context, resolved);
  const isCode = typeof currency === 'string' && /^[A-Z]{3}$/.test(currency);
  checkValue(isCode, 'currency', 'a code like EUR', currency, 'UNKNOWN_CURRENCY');
  return bindNumber(context, withCurrency(resolved, currency, currencies!));
};

/** The plural rules that the compiler has put into the module. */
export function resolvedPlurals({ catalog }: CatalogContext, type: 'cardinal' | 'ordinal'): unknown {
  return bindPluralRules(catalog.plurals![type]!);
}

function bindNumber(context: TypeContext, spec: NumberSpec | string): ArgumentFormat<unknown> {
  if (typeof spec === 'string') return bindType(spec, context);
  return bindNumberArgument(context.name, bindNumberFormatter(spec));
}

function withCurrency(resolved: ResolvedNumber, currency: string, table: CurrencyTable): NumberSpec {
  const symbols = { ...resolved.symbols, currency, currencySymbol: table.symbols[currency] ?? currency };
  if (!resolved.takesCurrencyDigits) return { ...resolved, symbols };
  const digits = table.digits[currency] ?? USUAL_CURRENCY_DIGITS;
  const layout = { ...resolved.layout, minimumFractionDigits: digits, maximumFractionDigits: digits };
  return { ...resolved, layout, symbols };
}
