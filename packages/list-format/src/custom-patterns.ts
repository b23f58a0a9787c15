import { checkPattern, checkString, outOfRange, wrongType } from '@x/base';
import { PatternError } from '@x/format';
import type { ListPatterns } from './data/lists-data.js';
import { type ListTemplate, parseListPatterns } from './template.js';

export const PATTERN_NAMES = ['start', 'middle', 'end', 'two', 'three'] as const;

/** Names the five patterns of `ListFormat.getInstance(patterns)`. */
export function namePatterns(patterns: unknown): Required<ListPatterns> {
  if (!Array.isArray(patterns)) throw wrongType('patterns', 'an array', patterns);
  if (patterns.length !== PATTERN_NAMES.length) {
    throw outOfRange('patterns.length', `5 (${PATTERN_NAMES.join(', ')})`, patterns.length, 'LENGTH_MISMATCH');
  }
  const entries = PATTERN_NAMES.map((name, index) => {
    const pattern: unknown = patterns[index];
    checkString(`patterns[${index}]`, pattern);
    checkPattern(pattern);
    return [name, pattern];
  });
  return Object.fromEntries(entries) as Required<ListPatterns>;
}

/** Unlike the locale data's patterns, a caller's own have a message's quoting and no text where lists nest. */
export function parseCustomPatterns(patterns: ListPatterns): ListTemplate {
  const template = parseListPatterns(patterns, unquote);
  for (const name of ['start', 'middle', 'end'] as const) {
    const pattern = patterns[name];
    const refuse = (place: string, offset: number): PatternError =>
      new PatternError('STRAY_LIST_TEXT', `Expected no text ${place} in the list pattern "${name}"`, pattern, offset);
    if (name !== 'start' && !pattern.startsWith('{0}')) throw refuse('before {0}', 0);
    if (name !== 'end' && !pattern.endsWith('{1}')) throw refuse('after {1}', pattern.lastIndexOf('{1}') + 3);
  }
  return template;
}

function unquote(pattern: string, from: number, to: number): string {
  let text = '';
  let openQuote = -1;
  for (let index = from; index < to; index++) {
    const char = pattern[index]!;
    if (char === '{' && openQuote < 0) {
      const reason = 'Found a "{" that starts no expected placeholder; write \'{\' for the character';
      throw new PatternError('STRAY_LIST_TEXT', reason, pattern, index);
    }
    if (char !== "'") {
      text += char;
    } else if (pattern[index + 1] === "'") {
      text += char;
      index++;
    } else {
      openQuote = openQuote < 0 ? index : -1;
    }
  }
  if (openQuote >= 0 && to < pattern.length) {
    const reason = "Found an apostrophe that would hide the next item; write '' for the character";
    throw new PatternError('QUOTED_LIST_PLACEHOLDER', reason, pattern, openQuote);
  }
  return text;
}
