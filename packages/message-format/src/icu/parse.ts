import { PatternError } from '@x/format';
import { checkPattern } from '@x/format/internal';
import { checkArgumentIndex, checkNesting } from '../tree/limits.js';
import type { ArgumentName, Branch, ChoiceBranch, MessageNode, MessageTree, TagNode } from '../tree/model.js';
import { type Cursor, fail, skip, take } from './cursor.js';

export interface IcuParseOptions {
  /** Reads `<b>…</b>` as a tag, as FormatJS does. Off by default, as ICU has no tags. */
  readonly tags?: boolean | undefined;
}

const PLAIN_TEXT = /[^'{}#|<]+/y;
const IDENTIFIER = /[^\p{Pat_Syn}\p{Pat_WS}]+/uy;
const TYPE = /[a-z]+/iy;
const NUMBER = /[-+.\deE∞]+/y;
// As in FormatJS, an empty tag such as <br/> is text.
const TAG_START = /<(?![-.\w]+\s*\/>)\/?[a-z]/iy;
const TAG_NAME = /[-.\p{L}\p{N}_]+/uy;

/**
 * Parses a message in ICU's syntax. Types and their styles are checked when a message is compiled.
 *
 * @example
 * parseIcuMessage('{n, plural, one {# file} other {# files}}').nodes[0].kind; // 'plural'
 */
export function parseIcuMessage(pattern: string, options?: IcuParseOptions): MessageTree {
  checkPattern(pattern);
  return { syntax: 'icu', nodes: parseNodes({ pattern, tags: options?.tags, index: 0 }, 0, '', '') };
}

/**
 * Reads up to a character of `stops` or the end. `special` is the one character beside the braces that means
 * something here: `#` in a plural, `|` in a choice.
 */
function parseNodes(cursor: Cursor, depth: number, special: string, stops: string): MessageNode[] {
  checkNesting(depth);
  const { pattern } = cursor;
  const nodes: MessageNode[] = [];
  for (;;) {
    const textStart = cursor.index;
    const value = readText(cursor, special, stops);
    const start = cursor.index;
    if (value) nodes.push({ kind: 'text', value, start: textStart, end: start });
    const char = pattern[start];
    if (char === '{') nodes.push(parseArgument(cursor, depth + 1));
    else if (char === '#') nodes.push({ kind: 'pound', start, end: ++cursor.index });
    else if (char !== '<') return nodes;
    else if (pattern[start + 1] !== '/') nodes.push(parseTag(cursor, depth + 1, special, stops));
    else return stops.includes('<') ? nodes : fail(cursor, 'UNMATCHED_TAG', 'an opening tag first');
  }
}

function readText(cursor: Cursor, special: string, stops: string): string {
  const { pattern, tags } = cursor;
  let value = '';
  for (;;) {
    value += take(cursor, PLAIN_TEXT);
    const char = pattern[cursor.index];
    if (!char || char === '{' || char === special || (char === '}' && stops.includes(char))) return value;
    if (tags && take({ ...cursor }, TAG_START)) return value;
    value += char === "'" ? readApostrophe(cursor, `{}${special}${tags ? '<>' : ''}`) : pattern[cursor.index++];
  }
}

/** ICU's rule: two apostrophes are one, and one alone starts quoting only before a `quotable` character. */
function readApostrophe(cursor: Cursor, quotable: string): string {
  const { pattern } = cursor;
  const start = ++cursor.index;
  if (!quotable.includes(pattern[start] ?? ' ')) {
    if (pattern[start] === "'") cursor.index++;
    return "'";
  }
  let end = pattern.indexOf("'", start);
  while (end > 0 && pattern[end + 1] === "'") end = pattern.indexOf("'", end + 2);
  cursor.index = end + 1 || pattern.length;
  return pattern.slice(start, end < 0 ? undefined : end).replaceAll("''", "'");
}

function parseTag(cursor: Cursor, depth: number, special: string, stops: string): TagNode {
  const start = cursor.index++;
  const name = take(cursor, TAG_NAME);
  if (!skip(cursor, '>')) fail(cursor, 'BAD_TAG', '">", as a tag has no attributes');
  const nodes = parseNodes(cursor, depth, special, `${stops}<`);
  const closing = cursor.index;
  if (!(skip(cursor, '<') && skip(cursor, '/') && take(cursor, TAG_NAME) === name && skip(cursor, '>'))) {
    fail(cursor, 'UNMATCHED_TAG', `"</${name}>"`, closing);
  }
  return { kind: 'tag', name, nodes, start, end: cursor.index };
}

function parseArgument(cursor: Cursor, depth: number): MessageNode {
  const start = cursor.index++;
  const name = parseName(cursor);
  let type = '';
  if (skip(cursor, ',')) {
    skip(cursor);
    type = take(cursor, TYPE).toLowerCase() || fail(cursor, 'BAD_ARGUMENT_TYPE', 'a type such as "number"');
  }
  const styled = skip(cursor, ',');
  const styleStart = cursor.index;
  const close = (): number => {
    if (skip(cursor, '}')) return cursor.index;
    if (cursor.index < cursor.pattern.length) fail(cursor, 'BAD_ARGUMENT', '"," or "}"');
    throw new PatternError('UNCLOSED_ARGUMENT', 'Expected "}" to close this "{"', cursor.pattern, start);
  };
  const ordinal = type === 'selectordinal';
  if (type !== 'choice' && type !== 'select' && type !== 'plural' && !ordinal) {
    return { kind: 'argument', name, type, style: styled ? readStyle(cursor) : '', styleStart, start, end: close() };
  }
  if (!styled) fail(cursor, 'BAD_ARGUMENT', `"," and the branches of the ${type}`);
  if (type === 'choice') return { kind: type, name, branches: parseChoices(cursor, depth), start, end: close() };

  const plural = type !== 'select';
  let offset = 0;
  skip(cursor);
  if (plural && cursor.pattern.startsWith('offset:', cursor.index)) {
    cursor.index += 'offset:'.length;
    skip(cursor);
    offset = parseNumber(cursor);
  }
  const branches = parseBranches(cursor, depth, plural);
  const end = close();
  if (!branches.some(({ key }) => key === 'other')) fail(cursor, 'MISSING_OTHER', 'an "other" branch', end - 1);
  return plural
    ? { kind: 'plural', name, ordinal, offset, branches, start, end }
    : { kind: 'select', name, branches, start, end };
}

function parseName(cursor: Cursor): ArgumentName {
  skip(cursor);
  const start = cursor.index;
  const name = take(cursor, IDENTIFIER);
  if (/\D/.test(name)) return name;
  if (!/^(0$|[1-9])/.test(name)) fail(cursor, 'BAD_ARGUMENT_NAME', 'a name, or an index without leading zeros', start);
  return checkArgumentIndex(+name);
}

/** A style keeps its quoting, which only hides braces here. */
function readStyle(cursor: Cursor): string {
  const { pattern, index: start } = cursor;
  for (let quoted = false, depth = 0; cursor.index < pattern.length; cursor.index++) {
    const char = pattern[cursor.index];
    if (char === "'") quoted = !quoted;
    else if (!quoted && char === '{') depth++;
    else if (!quoted && char === '}' && !depth--) break;
  }
  return pattern.slice(start, cursor.index);
}

function parseBranches(cursor: Cursor, depth: number, plural: boolean): Branch[] {
  const { pattern } = cursor;
  const branches: Branch[] = [];
  for (skip(cursor); (pattern[cursor.index] ?? '}') !== '}'; skip(cursor)) {
    const start = cursor.index;
    if (plural && skip(cursor, '=')) parseNumber(cursor);
    else if (!take(cursor, IDENTIFIER)) fail(cursor, 'BAD_BRANCH', 'a key such as "other"');
    const key = pattern.slice(start, cursor.index);
    if (!skip(cursor, '{')) fail(cursor, 'BAD_BRANCH', '"{" and the text of the branch');
    const nodes = parseNodes(cursor, depth, plural ? '#' : '', '}');
    skip(cursor, '}');
    branches.push({ key, nodes, start, end: cursor.index });
  }
  return branches;
}

function parseChoices(cursor: Cursor, depth: number): ChoiceBranch[] {
  const branches: ChoiceBranch[] = [];
  do {
    skip(cursor);
    const start = cursor.index;
    const limit = parseNumber(cursor, true);
    const exclusive = skip(cursor, '<');
    if (!exclusive && !skip(cursor, '#') && !skip(cursor, '≤')) fail(cursor, 'BAD_BRANCH', '"#", "<" or "≤"');
    branches.push({ limit, exclusive, nodes: parseNodes(cursor, depth, '|', '}'), start, end: cursor.index });
  } while (skip(cursor, '|'));
  return branches;
}

function parseNumber(cursor: Cursor, infinite?: boolean): number {
  const start = cursor.index;
  const text = take(cursor, NUMBER);
  const value = +(infinite ? text.replace('∞', 'Infinity') : text);
  return text && !Number.isNaN(value) ? value : fail(cursor, 'BAD_NUMBER', 'a number', start);
}
