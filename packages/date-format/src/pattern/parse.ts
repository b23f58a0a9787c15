import { PatternError } from '@x/format';
import { checkPattern } from '@x/format/internal';
import { type DatePattern, PATTERN_LETTERS, type PatternField } from './model.js';

export function parseDatePattern(pattern: string): DatePattern {
  checkPattern(pattern);
  const fields: PatternField[] = [];
  let text = '';
  let openQuote = -1;
  const fail = (code: string, reason: string, offset: number): never => {
    throw new PatternError(code, reason, pattern, offset);
  };
  for (let index = 0; index < pattern.length;) {
    const start = index;
    const char = pattern[index++]!;
    if (char === "'") {
      if (pattern[index] === char) text += pattern[index++]!;
      else openQuote = openQuote < 0 ? start : -1;
    } else if (openQuote >= 0 || !/[a-z]/i.test(char)) {
      text += char;
    } else {
      while (pattern[index] === char) index++;
      const count = index - start;
      if (!PATTERN_LETTERS.includes(char)) {
        fail('UNKNOWN_PATTERN_LETTER', `Expected one of ${PATTERN_LETTERS} or quoted text, found ${char}`, start);
      }
      if (char === 'X' && count > 3) fail('TOO_MANY_PATTERN_LETTERS', `Expected at most 3 of X, found ${count}`, start);
      fields.push({ lead: text, letter: char, count });
      text = '';
    }
  }
  if (openQuote >= 0) fail('UNCLOSED_QUOTE', 'Expected a closing quote, found none', openQuote);
  return { fields, tail: text };
}
