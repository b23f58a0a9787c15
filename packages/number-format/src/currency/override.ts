import { checkInteger, checkOptions, checkString, invalidateCaches, outOfRange, ParseError, wrongType } from '@x/base';
import { numericCodeOf } from './codes.js';
import { factOverrides, fractionDigitsOf } from './facts.js';
import { regionOverrides } from './of-locale.js';

/** A country's currency, in place of the built-in one. */
export interface CurrencyOverride {
  /** An ISO 3166 code, such as `CA`. */
  readonly country: string;
  /** Three capitals. A code that is not known becomes a currency. */
  readonly currency: string;
  /** The default is what the currency has now, or 0. */
  readonly numericCode?: number | undefined;
  /** From 0 to 9. It changes the currency in every country. The default is what the currency has now, or 2. */
  readonly fractionDigits?: number | undefined;
}

/** `CA=CAD,124,0`, with an optional UTC time from which it holds. */
const ENTRY =
  /^([A-Z]{2})(?:\s*[=:]|\s)\s*([A-Z]{3})\s*,\s*(\d{3})\s*,\s*(\d)(?:\s*,\s*(\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d))?$/;

/**
 * Sets the currencies of countries for the whole process, in formats made from now on. Takes objects, or the text of
 * Java's `currency.properties`. If one entry is refused, none is applied. Returns a function that undoes the call.
 *
 * ```ts
 * overrideCurrencies('CA=CAD,124,0');
 * overrideCurrencies([{ country: 'SV', currency: 'USD' }]);
 * ```
 */
export function overrideCurrencies(overrides: string | readonly CurrencyOverride[]): () => void {
  const entries: unknown = typeof overrides === 'string' ? parseEntries(overrides) : overrides;
  if (!Array.isArray(entries)) throw wrongType('overrides', 'a string or an array', overrides);
  const complete = (entries as CurrencyOverride[]).map(completeEntry);
  const undos = complete.flatMap(({ country, currency, ...facts }) => [
    replace(regionOverrides, country, currency),
    replace(factOverrides, currency, facts),
  ]);
  invalidateCaches();
  return () => {
    for (const undo of undos.splice(0).reverse()) undo();
    invalidateCaches();
  };
}

function replace<Value>(map: Map<string, Value>, key: string, value: Value): () => void {
  const before = map.get(key);
  map.set(key, value);
  return () => {
    if (before === undefined) map.delete(key);
    else map.set(key, before);
  };
}

function completeEntry(
  entry: CurrencyOverride,
  index: number,
): { [Key in keyof CurrencyOverride]-?: NonNullable<CurrencyOverride[Key]> } {
  const name = `overrides[${index}]`;
  checkOptions(entry, name);
  const { country, currency } = entry;
  checkString(`${name}.country`, country);
  checkString(`${name}.currency`, currency);
  if (!/^[A-Z]{2}$/.test(country)) throw outOfRange(`${name}.country`, 'two capitals', country, 'UNKNOWN_COUNTRY');
  if (!/^[A-Z]{3}$/.test(currency))
    throw outOfRange(`${name}.currency`, 'three capitals', currency, 'UNKNOWN_CURRENCY');
  const { numericCode = numericCodeOf(currency) ?? 0, fractionDigits = fractionDigitsOf(currency) } = entry;
  checkInteger(`${name}.numericCode`, numericCode, 0, 999);
  checkInteger(`${name}.fractionDigits`, entry.fractionDigits ?? 0, 0, 9);
  return { country, currency, numericCode, fractionDigits };
}

/** Java skips a malformed line in silence; here it is an error, as an amount in the wrong currency is worse. */
function parseEntries(text: string): CurrencyOverride[] {
  return [...text.matchAll(/\S.*/g)].flatMap(({ 0: line, index }) => {
    if (/^[#!]/.test(line)) return [];
    const [, country, currency = '', numericCode, fractionDigits, from] =
      ENTRY.exec(line.trimEnd().toUpperCase()) ?? [];
    const start = from ? Date.parse(`${from}Z`) : -Infinity;
    if (!country || Number.isNaN(start)) {
      const lineNumber = text.slice(0, index).split(/\r\n?|\n/).length;
      throw new ParseError(
        'BAD_CURRENCY_ENTRY',
        `Expected an entry like CA=CAD,124,0 on line ${lineNumber}`,
        text,
        index,
      );
    }
    return start > Date.now()
      ? []
      : [{ country, currency, numericCode: Number(numericCode), fractionDigits: Number(fractionDigits) }];
  });
}
