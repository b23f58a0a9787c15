import { checkPattern, placeFaults } from '@x/base';
import type { NumberLayout } from './model.js';
import { parsePattern } from './parse.js';
import type { Spelling } from './print.js';

/** A pattern in the standard spelling, and where each of its units came from. */
interface Respelt {
  readonly standard: string;
  readonly origins: readonly number[];
}

const DIGIT_SYMBOLS = ['0', '#', ',', '.'];

/** Reads a pattern in a locale's own characters, such as German `#.##0,00`. Errors point into that text. */
export function parseLocalizedPattern(pattern: string, spelling: Spelling): NumberLayout {
  checkPattern(pattern);
  const { standard, origins } = respell(pattern, spelling);
  return placeFaults(
    pattern,
    (offset) => origins[offset]!,
    () => parsePattern(standard),
  );
}

function respell(pattern: string, spelling: Spelling): Respelt {
  const symbols = Object.entries({ ...spelling, '¤': '¤' }).filter(([, localized]) => localized !== '');
  const origins: number[] = [];
  let standard = '';
  const emit = (piece: string, origin: number): void => {
    standard += piece;
    while (origins.length < standard.length) origins.push(origin);
  };

  /** Plain text since the last symbol. */
  let text = '';
  let openQuote: number | undefined;
  let afterDigit = false;
  let index = 0;
  const isHere = ([symbol, localized]: [string, string]): boolean =>
    (symbol !== 'E' || afterDigit) && pattern.startsWith(localized, index);
  while (index < pattern.length) {
    const [symbol, localized = ''] = (openQuote === undefined ? symbols.find(isHere) : undefined) ?? [];
    afterDigit = symbol !== undefined && DIGIT_SYMBOLS.includes(symbol);
    if (symbol !== undefined) {
      emit(quoteWhole(text) + symbol, index);
      text = '';
      index += localized.length;
    } else if (pattern.startsWith("''", index)) {
      text += "'";
      index += 2;
    } else if (pattern[index] === "'") {
      openQuote = openQuote === undefined ? index : undefined;
      index++;
    } else {
      text += pattern[index];
      index++;
    }
  }
  emit(quoteWhole(text), pattern.length);
  // The standard parser reports the quote. The space keeps it from pairing with one just before it.
  if (openQuote !== undefined) emit(" '", openQuote);
  return { standard, origins };
}

/** In quotes even when it only begins with an `E`, which after a digit would start an exponent. */
function quoteWhole(text: string): string {
  const escaped = text.replaceAll("'", "''");
  return /[^']/.test(text) ? `'${escaped}'` : escaped;
}
