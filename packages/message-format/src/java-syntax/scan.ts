import { checkPattern, digitValue, excerpt, PatternError } from '@x/base';
import { keywordOf } from '../tree/keyword.js';
import { checkArgumentIndex } from '../tree/limits.js';
import type { ArgumentNode, TextNode } from '../tree/model.js';

export type IndexedArgument = ArgumentNode & { readonly name: number };

/** A plus, or the minus of `-0`: no other negative number is an index. */
const LEADING_SIGN = /^\+|^-(?=0+$)/;

/**
 * One pass of Java's grammar: text and arguments, with a choice left as an argument's style. `strict` refuses the
 * one fault that Java lets through.
 */
export function scanMessage(pattern: string, strict = false): (TextNode | IndexedArgument)[] {
  checkPattern(pattern);
  const nodes: (TextNode | IndexedArgument)[] = [];
  let index = 0;
  while (index < pattern.length) {
    const node = pattern[index] === '{' ? scanArgument(pattern, index, strict) : scanText(pattern, index);
    if (!node) break;
    if (node.kind === 'argument' || node.value) nodes.push(node);
    index = node.end;
  }
  return nodes;
}

/** Text runs to the next `{` that is not quoted. Two apostrophes are one, and one alone starts or ends quoting. */
function scanText(pattern: string, start: number): TextNode {
  let isQuoted = false;
  let end = start;
  for (; end < pattern.length && (isQuoted || pattern[end] !== '{'); end++) {
    // A doubled apostrophe turns this twice, and so leaves it as it was.
    if (pattern[end] === "'") isQuoted = !isQuoted;
  }
  return { kind: 'text', value: pattern.slice(start, end).replace(/'('?)/g, '$1'), start, end };
}

/** An argument runs to the `}` that pairs with its `{`. Its first two commas part the index, the type and the style. */
function scanArgument(pattern: string, start: number, strict: boolean): IndexedArgument | undefined {
  const commas: number[] = [];
  let isQuoted = false;
  let openBraces = 0;
  for (let index = start; index < pattern.length; index++) {
    const char = pattern[index];
    if (char === "'") isQuoted = !isQuoted;
    else if (isQuoted) continue;
    else if (char === ',') commas.push(index);
    else if (char === '{') openBraces++;
    else if (char === '}') openBraces--;
    if (openBraces > 0) continue;

    const [nameEnd = index, typeEnd = index] = commas;
    return {
      kind: 'argument',
      name: readIndex(pattern, start, nameEnd),
      type: keywordOf(pattern.slice(nameEnd + 1, typeEnd)),
      style: pattern.slice(typeEnd + 1, index),
      styleStart: Math.min(typeEnd + 1, index),
      start,
      end: index + 1,
    };
  }
  // Java quirk: with a second brace open at the end, the argument is dropped without a word: "a{{b" gives "a".
  if (openBraces > 1 && !strict) return undefined;
  throw new PatternError('UNCLOSED_ARGUMENT', 'Expected "}" to close this "{"', pattern, start);
}

/** Java quirk: an index may have a sign, leading zeros and any script's digits, but no spaces. */
function readIndex(pattern: string, brace: number, end: number): number {
  const text = pattern.slice(brace + 1, end);
  const digits = text.replace(LEADING_SIGN, '');
  // One character that is no digit makes the index NaN for good.
  let index = digits ? 0 : NaN;
  for (let at = 0; at < digits.length; at++) {
    const digit = digitValue(digits.charCodeAt(at));
    index = digit < 0 ? NaN : index * 10 + digit;
  }
  if (index >= 0) return checkArgumentIndex(index);
  const reason = `Expected an argument index, found ${excerpt(text)}`;
  throw new PatternError('BAD_ARGUMENT_INDEX', reason, pattern, brace + 1);
}
