import { checkPattern, digitValue, excerpt } from '@x/base';
import { PatternError } from '@x/format';
import { keywordOf } from '../tree/keyword.js';
import { checkArgumentIndex } from '../tree/limits.js';
import type { ArgumentNode, TextNode } from '../tree/model.js';

export type IndexedArgument = ArgumentNode & { readonly name: number };

/**
 * One pass of Java's grammar: text and arguments, with a choice left as an argument's style. `strict` refuses the
 * one fault that Java lets through.
 */
export function scanMessage(pattern: string, strict?: boolean): (TextNode | IndexedArgument)[] {
  checkPattern(pattern);
  const nodes: (TextNode | IndexedArgument)[] = [];
  let value = '';
  let quoted = false;
  // `value` holds the text up to `copied`.
  for (let start = 0, copied = 0, index = 0; ; index++) {
    const char = pattern[index];
    if (char === "'") {
      value += pattern.slice(copied, index);
      copied = index + 1;
      if (pattern[copied] === char) index++;
      else quoted = !quoted;
    } else if (!char || (char === '{' && !quoted)) {
      value += pattern.slice(copied, index);
      if (value) nodes.push({ kind: 'text', value, start, end: index });
      const argument = char && scanArgument(pattern, index, strict);
      if (!argument) return nodes;
      nodes.push(argument);
      value = '';
      start = copied = argument.end;
      index = start - 1;
    }
  }
}

function scanArgument(pattern: string, start: number, strict?: boolean): IndexedArgument | undefined {
  const commas: number[] = [];
  let quoted = false;
  let depth = 0;
  for (let index = start; index < pattern.length; index++) {
    const char = pattern[index];
    if (char === "'") quoted = !quoted;
    if (quoted) continue;
    if (char === ',') commas.push(index);
    if (char === '{') depth++;
    if (char === '}' && !--depth) {
      const [nameEnd = index, typeEnd = index] = commas;
      return {
        kind: 'argument',
        name: readIndex(pattern, start + 1, nameEnd),
        type: keywordOf(pattern.slice(nameEnd + 1, typeEnd)),
        style: pattern.slice(typeEnd + 1, index),
        styleStart: Math.min(typeEnd + 1, index),
        start,
        end: index + 1,
      };
    }
  }
  // Java quirk: with a second brace open at the end, the argument is dropped without a word: "a{{b" gives "a".
  if (depth > 1 && !strict) return undefined;
  throw new PatternError('UNCLOSED_ARGUMENT', 'Expected "}" to close this "{"', pattern, start);
}

/** Java quirk: an index may have a sign, leading zeros and any script's digits, but no spaces. */
function readIndex(pattern: string, start: number, end: number): number {
  const text = pattern.slice(start, end);
  const digits = text.replace(/^\+|^-(?=0+$)/, '');
  let index = digits ? 0 : NaN;
  for (let at = 0; at < digits.length; at++) {
    const digit = digitValue(digits.charCodeAt(at));
    index = digit < 0 ? NaN : index * 10 + digit;
  }
  if (index >= 0) return checkArgumentIndex(index);
  throw new PatternError('BAD_ARGUMENT_INDEX', `Expected an argument index, found ${excerpt(text)}`, pattern, start);
}
