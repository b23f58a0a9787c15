// Ported Java makes a new format for each call, since Java's are not thread-safe. Equal ones share an engine.
import { checkPattern, memoize } from '@x/base';
import { keywordOf } from '@x/locale';
import { resolveCompactUnits } from '../compact/spec.js';
import { readNumbers } from '../data/read-numbers.js';
import type { NumberLayout } from '../pattern/model.js';
import { parsePattern } from '../pattern/parse.js';
import { printPattern } from '../pattern/print.js';
import type { NumberStyle } from '../spec/model.js';
import { stockLayout } from '../spec/resolve.js';
import { Engine } from './engine.js';
import { compactSettings, newSettings, type Settings } from './settings.js';
import { localeSymbols, type SymbolSet } from './symbol-set.js';

type StockStyle = NumberStyle | 'short' | 'long';

interface KnownPattern {
  readonly layout: NumberLayout;
  readonly engines: WeakMap<SymbolSet, Engine>;
}

const knownPattern = /* @__PURE__ */ memoize((pattern): KnownPattern => ({
  layout: parsePattern(pattern),
  engines: new WeakMap(),
}));

/** By tag. Each is filled in as its styles are asked for. */
const stockEngines = /* @__PURE__ */ memoize((): Partial<Record<StockStyle, Engine>> => ({}));

/** Checks and parses a caller's pattern. */
export function layoutOf(pattern: string): NumberLayout {
  checkPattern(pattern);
  return knownPattern(pattern).layout;
}

/** For the arguments of DecimalFormat's constructor. With no pattern it takes that of the symbols' locale. */
export function patternEngine(pattern: string | undefined, symbols: SymbolSet): Engine {
  if (pattern === undefined) {
    const stock = stockEngine('decimal', symbols.tag);
    return symbols === stock.settings.symbols ? stock : new Engine({ ...stock.settings, symbols });
  }
  checkPattern(pattern);
  const { layout, engines } = knownPattern(pattern);
  let engine = engines.get(symbols);
  if (!engine) {
    engine = new Engine(newSettings(layout, symbols));
    engines.set(symbols, engine);
  }
  return engine;
}

export function stockEngine(style: StockStyle, tag: string): Engine {
  return (stockEngines(tag)[style] ??= new Engine(stockSettings(style, tag)));
}

function stockSettings(style: StockStyle, tag: string): Settings {
  const symbols = localeSymbols(tag);
  const layoutFor = (each: NumberStyle): NumberLayout =>
    stockLayout(readNumbers(tag), each, symbols.currency, keywordOf(tag, 'cf') === 'account');
  if (style === 'short' || style === 'long') {
    const pattern = printPattern(layoutFor('decimal'), true);
    return compactSettings(symbols, { pattern, plain: layoutFor('integer'), ...resolveCompactUnits(tag, style) });
  }
  return { ...newSettings(layoutFor(style), symbols), parseIntegerOnly: style === 'integer' };
}
