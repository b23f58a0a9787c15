import { checkPattern } from '@x/base';
import { PatternError } from '@x/format';
import { type DatePattern, PATTERN_LETTERS, type PatternField } from './model.js';

/** A run of one letter, one or two apostrophes, or other text. */
const TOKEN = /([A-Za-z])\1*|''?|[^A-Za-z']+/g;

export function parseDatePattern(pattern: string): DatePattern {
  checkPattern(pattern);
  const fields: PatternField[] = [];
  let lead = '';
  let openQuote = -1;
  const fail = (code: string, expected: string, found: string | number, offset: number): never => {
    throw new PatternError(code, `Expected ${expected}, found ${found}`, pattern, offset);
  };
  for (const { 0: token, 1: letter, index } of pattern.matchAll(TOKEN)) {
    const count = token.length;
    if (token === "'") {
      openQuote = openQuote < 0 ? index : -1;
    } else if (openQuote >= 0 || !letter) {
      lead += token === "''" ? "'" : token;
    } else {
      if (!PATTERN_LETTERS.includes(letter)) {
        fail('UNKNOWN_PATTERN_LETTER', `one of ${PATTERN_LETTERS} or quoted text`, letter, index);
      }
      if (letter === 'X' && count > 3) fail('TOO_MANY_PATTERN_LETTERS', 'at most 3 of X', count, index);
      fields.push({ lead, letter, count });
      lead = '';
    }
  }
  if (openQuote >= 0) fail('UNCLOSED_QUOTE', 'a closing quote', 'none', openQuote);
  return { fields, tail: lead };
}
