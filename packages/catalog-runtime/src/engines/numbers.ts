import { checkValue } from '@x/base';
import type { MessageType, NumberArgument } from '@x/message-format';
import { bindNumberArgument } from '@x/message-format/internal';
import {
  bindAnyWriter,
  bindFixedWriter,
  bindPlainWriter,
  bindPluralRules,
  toJavaWriterSpec,
  toWriterSpec,
} from '@x/number-format/internal';
import { formatKey } from '../model/compiled.js';
import {
  type CurrencyTable,
  type StoredFullNumber,
  USUAL_CURRENCY_DIGITS,
  withUsualMembers,
} from '../model/numbers.js';
import { bindType, type CatalogContext, catalogIn } from './patterns.js';

/** Writes the number formats of a module. Each of the three does all that the one before it does. */
export type NumberEngine = (spec: never) => unknown;

export const plainNumberEngine: NumberEngine = bindPlainWriter;
/** For a percent, a per mille, and the rarer counts of digits. */
export const fixedNumberEngine: NumberEngine = (stored) => bindFixedWriter(withUsualMembers(stored));
export const exponentEngine: NumberEngine = (stored) => bindAnyWriter(withUsualMembers(stored));

/** Puts the symbols into the formats of `fullNumbers`, whose currency is not known before. */
export type SymbolEngine = (spec: never) => unknown;

export const javaSymbolEngine: SymbolEngine = toJavaWriterSpec;
/** For ICU's messages too, which set a currency's letters off from the digits. */
export const icuSymbolEngine: SymbolEngine = toWriterSpec;

/** `numberType` for the styles that the compiler has resolved, where the module has no `fullNumbers`. */
export function resolvedNumbers(engine: NumberEngine): MessageType<NumberArgument> {
  return (context) => {
    const stored = catalogIn(context).numbers![formatKey(context)]!;
    if (typeof stored === 'string') return bindType(stored, context);
    return bindNumberArgument(context.name, (engine as typeof bindPlainWriter)(stored));
  };
}

/** `resolvedNumbers` for a module that shows an exponent, or money in the caller's `currency`. */
export function resolvedFullNumbers(engine: NumberEngine, symbolEngine: SymbolEngine): MessageType<NumberArgument> {
  return (context) => {
    const { fullNumbers, currencies } = catalogIn(context);
    const stored = fullNumbers?.[formatKey(context)];
    if (!stored) return resolvedNumbers(engine)(context);
    const { name, currency } = context;
    const spec =
      currency !== undefined && stored.layout.monetary ? withCurrency(stored, currency, currencies!) : stored;
    return bindNumberArgument(name, engine(symbolEngine(spec as never) as never) as ReturnType<typeof bindPlainWriter>);
  };
}

// The names that version 2 imports.
export const resolvedNumberType: MessageType<NumberArgument> = (context) => resolvedNumbers(fixedNumberEngine)(context);
export const resolvedFullNumberType: MessageType<NumberArgument> = (context) =>
  resolvedFullNumbers(exponentEngine, icuSymbolEngine)(context);

/** The plural rules that the compiler has put into the module. */
export function resolvedPlurals({ catalog }: CatalogContext, type: 'cardinal' | 'ordinal'): unknown {
  return bindPluralRules(catalog.plurals![type]!);
}

function withCurrency(resolved: StoredFullNumber, currency: string, table: CurrencyTable): StoredFullNumber {
  const isCode = typeof currency === 'string' && /^[A-Z]{3}$/.test(currency);
  checkValue(isCode, 'currency', 'a code like EUR', currency, 'UNKNOWN_CURRENCY');
  const symbols = { ...resolved.symbols, currency, currencySymbol: table.symbols[currency] ?? currency };
  if (!resolved.takesCurrencyDigits) return { ...resolved, symbols };
  const digits = table.digits[currency] ?? USUAL_CURRENCY_DIGITS;
  const layout = { ...resolved.layout, minimumFractionDigits: digits, maximumFractionDigits: digits };
  return { ...resolved, layout, symbols };
}
