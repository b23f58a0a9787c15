import { checkString } from '@x/base';
import { ParseError } from '@x/format';
import { type NumberOptions, resolveOptions } from './options.js';
import { type Reading, toDecimalString, toDouble, withoutMultiplier } from './read/reading.js';
import { bindTypedReader } from './read/typed.js';

/** What `createNumberParser` returns: call it for the number. */
export interface NumberParser {
  (text: string): number;
  /** Every digit that was typed, as a decimal string such as `'-1234.50'`. */
  readonly exact: (text: string) => string;
}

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
export function createNumberParser(options: NumberOptions = {}): NumberParser {
  const { layout, symbols } = resolveOptions(options);
  const { locale, data, pattern, style } = options;
  // People group their digits whether or not the pattern does.
  const { groupingSize, outerGroupingSize } = layout.groupingSize ? layout : resolveOptions({ locale, data }).layout;
  const readTyped = bindTypedReader(
    { layout: { ...layout, groupingSize, outerGroupingSize }, symbols },
    pattern === undefined && style === 'integer',
  );
  const read = (text: string): Reading => {
    checkString('text', text);
    return withoutMultiplier(readTyped(text));
  };
  const parse = (text: string): number => {
    const value = toDouble(read(text));
    if (!isFinite(value)) throw new ParseError('NUMBER_TOO_LARGE', 'Expected a number below 1.8e308', text, 0);
    return value;
  };
  return Object.assign(parse, { exact: (text: string) => toDecimalString(read(text)) });
}
