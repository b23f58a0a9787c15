import { checkPattern, placeFaults } from '@x/base';
import type { NumberLayout } from './model.js';
import { parsePattern } from './parse.js';
import type { Spelling } from './print.js';

/** Reads a pattern in a locale's own characters, such as German `#.##0,00`. Errors point into that text. */
export function parseLocalizedPattern(pattern: string, spelling: Spelling): NumberLayout {
  checkPattern(pattern);
  const symbols = Object.entries({ ...spelling, '¤': '¤' });
  /** Where each unit of the standard spelling came from. */
  const origins: number[] = [];
  let standard = '';
  let text = '';
  const emit = (piece: string, origin: number): void => {
    standard += piece;
    while (origins.length < standard.length) origins.push(origin);
  };
  let openQuote = -1;
  let inNumber = false;
  for (let index = 0; index < pattern.length; index++) {
    const char = pattern[index]!;
    const isHere = ([role, spelled]: [string, string]): boolean =>
      !!spelled && (inNumber || role !== 'E') && pattern.startsWith(spelled, index);
    const symbol: [string, string] | undefined = openQuote < 0 ? symbols.find(isHere) : undefined;
    inNumber = !!symbol && '0#,.'.includes(symbol[0]);
    if (symbol) {
      emit(quoteWhole(text) + symbol[0], index);
      text = '';
      index += symbol[1].length - 1;
    } else if (char !== "'" || pattern[index + 1] === char) {
      text += char;
      if (char === "'") index++;
    } else {
      openQuote = openQuote < 0 ? index : -1;
    }
  }
  emit(quoteWhole(text), pattern.length);
  if (openQuote >= 0) emit(" '", openQuote);
  return placeFaults(
    pattern,
    (offset) => origins[offset]!,
    () => parsePattern(standard),
  );
}

/** In quotes even when it only begins with an `E`, which after a digit would start an exponent. */
function quoteWhole(text: string): string {
  return /[^']/.test(text) ? `'${text.replaceAll("'", "''")}'` : text + text;
}
