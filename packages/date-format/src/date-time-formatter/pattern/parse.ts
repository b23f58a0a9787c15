import { checkPattern, PatternError } from '@x/base';
import { type Layout, literal } from '../model/elements.js';
import { Draft } from './draft.js';
import { leafOf } from './letters.js';

/** Reads a pattern in DateTimeFormatter's grammar. Sections that are left open end with the pattern. */
export function parsePattern(pattern: string): Layout {
  const draft = new Draft();
  appendPattern(draft, pattern);
  return draft.finish();
}

/** The pattern may close sections that `draft` has open, and leave others open. */
export function appendPattern(draft: Draft, pattern: string): void {
  checkPattern(pattern);
  let index = 0;
  while (index < pattern.length) {
    const char = pattern.charAt(index);
    if (isLetter(char)) index = appendLetters(draft, pattern, index);
    else if (char === "'") index = appendQuoted(draft, pattern, index);
    else index = appendSign(draft, pattern, index);
  }
}

// Each of these appends what starts at `start`, and gives the index after it.

function appendLetters(draft: Draft, pattern: string, start: number): number {
  const letter = pattern.charAt(start);
  let end = start;
  while (pattern[end] === letter) end++;
  const count = end - start;
  const fault = (code: string, reason: string): PatternError => new PatternError(code, reason, pattern, start);
  if (letter === 'p') {
    if (!isLetter(pattern.charAt(end))) {
      throw fault('PAD_WITHOUT_FIELD', 'Expected a pattern letter after the pad letter p');
    }
    draft.padNext(count, ' ');
    return end;
  }
  draft.appendShared(pattern.slice(start, end), () => {
    const leaf = leafOf(letter, count);
    if (leaf === 'unknownLetter') {
      throw fault('UNKNOWN_PATTERN_LETTER', `Unknown pattern letter ${letter}; quote it to show it`);
    }
    if (leaf === 'wrongCount') throw fault('WRONG_LETTER_COUNT', `The letter ${letter} cannot stand ${count} in a row`);
    return leaf;
  });
  return end;
}

function appendQuoted(draft: Draft, pattern: string, start: number): number {
  let close = pattern.indexOf("'", start + 1);
  // Two quotes in a row are one quote of the text.
  while (close >= 0 && pattern[close + 1] === "'") close = pattern.indexOf("'", close + 2);
  if (close < 0) {
    throw new PatternError('UNCLOSED_QUOTE', 'Expected a closing quote, found the end of the pattern', pattern, start);
  }
  const quoted = pattern.slice(start + 1, close);
  draft.appendShared(`'${quoted}'`, () => literal(quoted === '' ? "'" : quoted.replaceAll("''", "'")));
  return close + 1;
}

function appendSign(draft: Draft, pattern: string, start: number): number {
  const char = pattern.charAt(start);
  if ('#{}'.includes(char)) {
    throw new PatternError('RESERVED_CHARACTER', `${char} is reserved; quote it to show it`, pattern, start);
  }
  if (char === ']' && !draft.isInSection) {
    throw new PatternError('UNMATCHED_BRACKET', 'Found ] without a [ before it', pattern, start);
  }
  if (char === '[') draft.openSection();
  else if (char === ']') draft.closeSection();
  else draft.appendShared(char, () => literal(char));
  return start + 1;
}

function isLetter(char: string): boolean {
  return /[a-zA-Z]/.test(char);
}
