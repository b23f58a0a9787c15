import { checkPattern, PatternError } from '@x/base';
import { checkMessageOptions } from '../check-options.js';
import { checkArgumentIndex, checkNesting } from '../tree/limits.js';
import type { ArgumentName, Branch, ChoiceBranch, MessageNode, MessageTree, TagNode } from '../tree/model.js';
import { Cursor } from './cursor.js';
import { type Place, takeStyle, takeText } from './text.js';

export interface IcuParseOptions {
  /** Reads `<b>…</b>` as a tag, as FormatJS does. Off by default, as ICU has no tags. */
  readonly tags?: boolean | undefined;
}

const IDENTIFIER = /[^\p{Pattern_Syntax}\p{Pattern_White_Space}]+/uy;
const TYPE = /[a-z]+/iy;
const NUMBER = /[-+.\deE∞]+/y;
const RELATION = /[#<≤]/y;
const TAG_NAME = /[-.\p{L}\p{N}_]+/uy;
const CLOSING_TAG = /<\/[^\s>]+/y;

/**
 * Parses a message in ICU's syntax. Types and their styles are checked when a message is compiled.
 *
 * @example
 * parseIcuMessage('{n, plural, one {# file} other {# files}}').nodes[0].kind; // 'plural'
 */
export function parseIcuMessage(pattern: string, options?: IcuParseOptions): MessageTree {
  checkPattern(pattern);
  checkMessageOptions(options);
  const place: Place = { branchOf: 'nothing', isInTag: false, readsTags: options?.tags ?? false, depth: 0 };
  return { syntax: 'icu', nodes: parseNodes(new Cursor(pattern), place) };
}

/** Reads up to the end of the message, the branch or the tag, and leaves what ends it to the caller. */
function parseNodes(cursor: Cursor, place: Place): MessageNode[] {
  checkNesting(place.depth);
  const nodes: MessageNode[] = [];
  for (;;) {
    const textStart = cursor.index;
    const value = takeText(cursor, place);
    const start = cursor.index;
    if (value) nodes.push({ kind: 'text', value, start: textStart, end: start });

    // Text ends only at a character that has its meaning in this place.
    const char = cursor.peek();
    const isClosingTag = char === '<' && cursor.peek(1) === '/';
    if (char === '{') nodes.push(parseArgument(cursor, place));
    else if (cursor.take('#')) nodes.push({ kind: 'pound', start, end: cursor.index });
    else if (char === '<' && !isClosingTag) nodes.push(parseTag(cursor, place));
    else if (isClosingTag && !place.isInTag) cursor.fail('UNMATCHED_TAG', 'an opening tag first');
    else return nodes;
  }
}

function parseTag(cursor: Cursor, place: Place): TagNode {
  const start = cursor.index;
  cursor.take('<');
  const name = cursor.takeMatch(TAG_NAME);
  if (!cursor.takeToken('>')) cursor.fail('BAD_TAG', '">", as a tag has no attributes');
  const nodes = parseNodes(cursor, { ...place, isInTag: true, depth: place.depth + 1 });

  const closingStart = cursor.index;
  const isClosed = cursor.takeMatch(CLOSING_TAG) === `</${name}` && cursor.takeToken('>');
  if (!isClosed) cursor.fail('UNMATCHED_TAG', `"</${name}>"`, closingStart);
  return { kind: 'tag', name, nodes, start, end: cursor.index };
}

/** `{name}`, `{name, type}`, `{name, type, style}` or `{name, type, branches}`. */
function parseArgument(cursor: Cursor, place: Place): MessageNode {
  const start = cursor.index;
  cursor.take('{');
  const name = parseName(cursor);
  const type = cursor.takeToken(',') ? parseType(cursor) : '';
  const hasMore = cursor.takeToken(',');

  if (type !== 'choice' && type !== 'select' && type !== 'plural' && type !== 'selectordinal') {
    const styleStart = cursor.index;
    const style = hasMore ? takeStyle(cursor) : '';
    return { kind: 'argument', name, type, style, styleStart, start, end: closeArgument(cursor, start) };
  }

  if (!hasMore) cursor.fail('BAD_ARGUMENT', `"," and the branches of the ${type}`);
  const branchOf = type === 'selectordinal' ? 'plural' : type;
  const inner: Place = { branchOf, isInTag: false, readsTags: place.readsTags, depth: place.depth + 1 };
  if (branchOf === 'choice') {
    const choices = parseChoices(cursor, inner);
    return { kind: 'choice', name, branches: choices, start, end: closeArgument(cursor, start) };
  }

  const offset = branchOf === 'plural' ? parseOffset(cursor) : 0;
  const branches = parseBranches(cursor, inner);
  const end = closeArgument(cursor, start);
  if (!branches.some(({ key }) => key === 'other')) cursor.fail('MISSING_OTHER', 'an "other" branch', end - 1);
  if (branchOf === 'select') return { kind: 'select', name, branches, start, end };
  return { kind: 'plural', name, ordinal: type === 'selectordinal', offset, branches, start, end };
}

/** A word of digits alone is an index. */
function parseName(cursor: Cursor): ArgumentName {
  cursor.skipSpace();
  const start = cursor.index;
  const word = cursor.takeMatch(IDENTIFIER);
  if (/\D/.test(word)) return word;
  const hasLeadingZero = word.length > 1 && word.startsWith('0');
  if (!word || hasLeadingZero) cursor.fail('BAD_ARGUMENT_NAME', 'a name, or an index without leading zeros', start);
  return checkArgumentIndex(Number(word));
}

function parseType(cursor: Cursor): string {
  cursor.skipSpace();
  const type = cursor.takeMatch(TYPE);
  if (!type) cursor.fail('BAD_ARGUMENT_TYPE', 'a type such as "number"');
  return type.toLowerCase();
}

/** Takes the `}` of the argument that began at `start`, and gives the offset after it. */
function closeArgument(cursor: Cursor, start: number): number {
  if (cursor.takeToken('}')) return cursor.index;
  if (cursor.peek()) cursor.fail('BAD_ARGUMENT', '"," or "}"');
  throw new PatternError('UNCLOSED_ARGUMENT', 'Expected "}" to close this "{"', cursor.pattern, start);
}

function parseOffset(cursor: Cursor): number {
  if (!cursor.takeToken('offset:')) return 0;
  cursor.skipSpace();
  return parseNumber(cursor, 'refused');
}

/** `key {text}`, as often as it comes. A plural's key may be a number, as in `=0`. */
function parseBranches(cursor: Cursor, place: Place): Branch[] {
  const branches: Branch[] = [];
  cursor.skipSpace();
  while (cursor.peek() !== '}' && cursor.peek() !== '') {
    const start = cursor.index;
    if (place.branchOf === 'plural' && cursor.take('=')) parseNumber(cursor, 'refused');
    else cursor.takeMatch(IDENTIFIER);
    const key = cursor.pattern.slice(start, cursor.index);
    if (!key) cursor.fail('BAD_BRANCH', 'a key such as "other"');

    if (!cursor.takeToken('{')) cursor.fail('BAD_BRANCH', '"{" and the text of the branch');
    const nodes = parseNodes(cursor, place);
    // If the brace is missing the pattern has ended, which `closeArgument` reports.
    cursor.take('}');
    branches.push({ key, nodes, start, end: cursor.index });
    cursor.skipSpace();
  }
  return branches;
}

/** `limit#text`, with a `|` before each further one. */
function parseChoices(cursor: Cursor, place: Place): ChoiceBranch[] {
  const branches: ChoiceBranch[] = [];
  do {
    cursor.skipSpace();
    const start = cursor.index;
    const limit = parseNumber(cursor, 'allowed');
    cursor.skipSpace();
    const relation = cursor.takeMatch(RELATION);
    if (!relation) cursor.fail('BAD_BRANCH', '"#", "<" or "≤"');
    const nodes = parseNodes(cursor, place);
    branches.push({ limit, exclusive: relation === '<', nodes, start, end: cursor.index });
  } while (cursor.take('|'));
  return branches;
}

/** Only a choice's limit may be written `∞`. */
function parseNumber(cursor: Cursor, infinitySign: 'allowed' | 'refused'): number {
  const start = cursor.index;
  const text = cursor.takeMatch(NUMBER);
  const number = Number(infinitySign === 'allowed' ? text.replace('∞', 'Infinity') : text);
  if (!text || Number.isNaN(number)) cursor.fail('BAD_NUMBER', 'a number', start);
  return number;
}
