import { checkPattern } from '@x/base';
import { LimitError, MAX_NESTING, PatternError } from '@x/format';
import { leafOf } from './letters.js';
import type { Element, Section } from './model.js';

/** Reads a pattern in DateTimeFormatter's grammar. Sections that are left open end with the pattern. */
export function parsePattern(pattern: string): Section {
  checkPattern(pattern);
  const open: Element[][] = [[]];
  const runEnd = (start: number): number => {
    let end = start;
    while (pattern[end] === pattern[start]) end++;
    return end;
  };
  for (let index = 0; index < pattern.length;) {
    const char = pattern[index]!;
    const section = open.at(-1)!;
    const fault = (code: string, reason: string): PatternError => new PatternError(code, reason, pattern, index);
    if (isLetter(char)) {
      const start = char === 'p' ? runEnd(index) : index;
      const letter = pattern.charAt(start);
      if (!isLetter(letter)) throw fault('PAD_WITHOUT_FIELD', 'Expected a pattern letter after the pad letter p');
      const pad = start - index;
      index = start;
      const count = runEnd(start) - start;
      const leaf = leafOf(letter, count);
      if (leaf === undefined)
        throw fault('UNKNOWN_PATTERN_LETTER', `Unknown pattern letter ${letter}; quote it to show it`);
      if (leaf === false) throw fault('WRONG_LETTER_COUNT', `The letter ${letter} cannot stand ${count} in a row`);
      section.push(pad ? { ...leaf, pad } : leaf);
      index += count;
    } else if (char === "'") {
      let end = pattern.indexOf("'", index + 1);
      while (end > 0 && pattern[end + 1] === "'") end = pattern.indexOf("'", end + 2);
      if (end < 0) throw fault('UNCLOSED_QUOTE', 'Expected a closing quote, found the end of the pattern');
      section.push(pattern.slice(index + 1, end).replaceAll("''", "'") || "'");
      index = end + 1;
    } else {
      if ('#{}'.includes(char)) throw fault('RESERVED_CHARACTER', `${char} is reserved; quote it to show it`);
      if (char === '[') {
        if (open.length > MAX_NESTING) throw new LimitError('NESTING_TOO_DEEP', 'Nesting of sections', MAX_NESTING);
        open.push([]);
        section.push(open.at(-1)!);
      } else if (char !== ']') section.push(char);
      else if (open.length > 1) open.pop();
      else throw fault('UNMATCHED_BRACKET', 'Found ] without a [ before it');
      index++;
    }
  }
  return open[0]!;
}

function isLetter(char: string): boolean {
  return /[a-zA-Z]/.test(char);
}
