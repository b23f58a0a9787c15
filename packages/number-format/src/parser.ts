import { checkString, foundAt, ParseError } from '@x/base';
import { resolveTag } from '@x/locale';
import { narrowSymbolOf, readCurrencies } from './currency/names.js';
import { readNumbers } from './data/read-numbers.js';
import { ARABIC_SEPARATORS, latinSeparatorsOf } from './data/separators.js';
import { type NumberParserOptions, resolveOptions } from './options.js';
import { type Reading, toDecimalString, toDouble, withoutMultiplier } from './read/reading.js';
import { resolveNumberSpec } from './spec/resolve.js';
import { type Fault, isFault } from './input/fault.js';
import { type Grammar, grammarOf } from './input/grammar.js';
import { bindQuickReader } from './input/quick.js';
import { readInput } from './input/read.js';
import { hostRivalsOf, jdkRivalsOf } from './input/rivals.js';

/** What `tryParse` gives: the number, or the error that calling the parser would throw. */
export type NumberParseResult =
  { readonly ok: true; readonly value: number } | { readonly ok: false; readonly error: ParseError };

/** What `createNumberParser` returns: call it for the number. */
export interface NumberParser {
  (text: string): number;
  /** Every digit that was typed, as a decimal string such as `'-1234.50'`. */
  readonly exact: (text: string) => string;
  /** Gives a `ParseError` back, and does not throw it. */
  readonly tryParse: (text: string) => NumberParseResult;
  /** Whether the text is a number, or more typing at its end could make it one: `-` and `1,2`, but not `1,2345`. */
  readonly isPartial: (text: string) => boolean;
}

const TOO_LARGE: Fault = { code: 'NUMBER_TOO_LARGE', expected: 'a number below 1.8e308', offset: 0, isPartial: false };

/**
 * A function that reads a number as a person types it into a form, or throws a `ParseError` with the cause and the
 * offset. The whole text must be the number. A grouping separator may be absent but not misplaced, so German `7.25` is
 * an error and never 725.
 *
 * ```ts
 * createNumberParser({ locale: 'fr-FR' })('3 400,5'); // 3400.5
 * createNumberParser({ style: 'percent', locale: 'en-US' })('7%'); // 0.07
 * ```
 */
export function createNumberParser(options: NumberParserOptions = {}): NumberParser {
  const grammar = resolveGrammar(options);
  const readQuickly = bindQuickReader(grammar);

  const readExactly = (text: string): Reading | Fault => {
    const result = readInput(grammar, text);
    return isFault(result) ? result : withoutMultiplier(result);
  };
  const readDouble = (text: string): number | Fault => {
    checkString('text', text);
    const result = readQuickly(text) ?? readExactly(text);
    if (typeof result === 'number' || isFault(result)) return result;
    const value = toDouble(result);
    return Number.isFinite(value) ? value : TOO_LARGE;
  };

  const parse = (text: string): number => {
    const result = readDouble(text);
    if (typeof result !== 'number') throw toError(result, text);
    return result;
  };
  return Object.assign(parse, {
    exact(text: string): string {
      checkString('text', text);
      const result = readExactly(text);
      if (isFault(result)) throw toError(result, text);
      return toDecimalString(result);
    },
    tryParse(text: string): NumberParseResult {
      const result = readDouble(text);
      return typeof result === 'number' ? { ok: true, value: result } : { ok: false, error: toError(result, text) };
    },
    isPartial(text: string): boolean {
      const result = readDouble(text);
      return typeof result === 'number' || result.isPartial;
    },
  });
}

function resolveGrammar(options: NumberParserOptions): Grammar {
  const spec = resolveOptions(options);
  const { pattern, style = 'decimal', data } = options;
  const tag = resolveTag(options.locale);
  const { decimal, group, currency } = spec.symbols;
  // Where records give the symbols, the host has no say.
  const isFromHost = !readNumbers(tag, data).currencySymbols;
  const hasNarrow = spec.layout.monetary && (readCurrencies(tag, data) || isFromHost);
  const hostRivals = isFromHost && pattern === undefined ? hostRivalsOf(tag, style, currency) : [];
  const isArabic = decimal === ARABIC_SEPARATORS.decimal || group === ARABIC_SEPARATORS.group;
  return grammarOf(spec, {
    stock: resolveNumberSpec(tag, {}, data).layout,
    latin: isArabic ? latinSeparatorsOf(tag) : spec.symbols,
    narrowSymbol: hasNarrow ? narrowSymbolOf(tag, currency, data) : undefined,
    integerOnly: pattern === undefined && style === 'integer' && spec.layout.maximumFractionDigits === 0,
    dropsZero: /^en\b/.test(tag),
    rivals: [...hostRivals, ...jdkRivalsOf(tag, spec.layout)],
  });
}

function toError({ code, expected, offset }: Fault, text: string): ParseError {
  return new ParseError(code, `Expected ${expected}, found ${foundAt(text, offset)}`, text, offset);
}
