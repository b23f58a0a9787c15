import { checkLimit, foundAt, MAX_NESTING, PatternError } from '@x/base';
import type { BinaryOperator, Expression } from '@x/catalog-runtime/internal';
import { unescape } from './scan.js';

/** The binary operators by their spellings, from those that bind least to those that bind most. */
const LEVELS: readonly Readonly<Record<string, BinaryOperator>>[] = [
  { '||': '||', or: '||' },
  { '&&': '&&', and: '&&' },
  { '==': '==', eq: '==', '!=': '!=', ne: '!=' },
  { '<': '<', lt: '<', '<=': '<=', le: '<=', '>': '>', gt: '>', '>=': '>=', ge: '>=' },
  { '+=': '+=' },
  { '%': '%', mod: '%' },
];

const CONSTANTS: Readonly<Record<string, Expression>> = { true: true, false: false, null: null };

/** The language's other reserved words. */
const RESERVED = ['and', 'div', 'empty', 'eq', 'ge', 'gt', 'instanceof', 'le', 'lt', 'mod', 'ne', 'or'];

/** A string, a word or a number, an operator of two characters, or any one character. */
const TOKEN = /'(?:[^'\\]|\\[\\'"{}])*'|"(?:[^"\\]|\\[\\'"{}])*"|[\p{L}\p{N}_$]+|[=!<>+]=|&&|\|\||\S/gu;
const NAME = /^[\p{L}_$][\p{L}\p{N}_$]*$/u;
/** Fifteen digits always fit a double. */
const INTEGER = /^\d{1,15}$/;

/** Each operator in a row makes the tree one deeper, and the tree is evaluated by recursion. */
const MAX_TOKENS = 1_000;

/**
 * Parses what stands between `${` and `}`, as far as Hibernate Validator's own bundles use the Jakarta Expression
 * Language: names, strings, whole numbers, comparisons, `&&`, `||`, `!`, `%`, `+=` and `? :`.
 */
export function parseExpression(source: string): Expression {
  const tokens = [...source.matchAll(TOKEN)];
  checkLimit('PATTERN_TOO_LONG', 'Count of words and signs in an expression', tokens.length, MAX_TOKENS);
  let position = 0;

  const peek = (): string => tokens[position]?.[0] ?? '';

  const take = (token: string): boolean => {
    if (peek() !== token) return false;
    position++;
    return true;
  };

  const fail = (expected: string): never => {
    const offset = tokens[position]?.index ?? source.length;
    const reason = `Expected ${expected} in the expression, found ${foundAt(source, offset)}`;
    throw new PatternError('UNSUPPORTED_EXPRESSION', reason, source, offset);
  };

  const parseConditional = (depth: number): Expression => {
    const condition = parseBinary(0, depth);
    if (!take('?')) return condition;
    const whenTrue = parseConditional(depth + 1);
    if (!take(':')) fail('":"');
    return ['?', condition, whenTrue, parseConditional(depth + 1)];
  };

  const parseBinary = (level: number, depth: number): Expression => {
    const operators = LEVELS[level];
    if (!operators) return parseOperand(depth);
    let left = parseBinary(level + 1, depth);
    while (Object.hasOwn(operators, peek())) {
      const operator = operators[peek()]!;
      position++;
      left = [operator, left, parseBinary(level + 1, depth)];
    }
    return left;
  };

  const parseOperand = (depth: number): Expression => {
    checkLimit('NESTING_TOO_DEEP', 'Expression nesting', depth, MAX_NESTING);
    if (take('!') || take('not')) return ['!', parseOperand(depth + 1)];
    if (take('(')) {
      const inner = parseConditional(depth + 1);
      if (!take(')')) fail('")"');
      return inner;
    }
    const atom = atomOf(peek());
    if (atom === undefined) return fail('a name, a string or a whole number');
    position++;
    return atom;
  };

  const expression = parseConditional(0);
  if (position < tokens.length) fail('a comparison, "&&", "||", "%", "+=", "?" or the end');
  return expression;
}

function atomOf(token: string): Expression | undefined {
  if (Object.hasOwn(CONSTANTS, token)) return CONSTANTS[token];
  if (INTEGER.test(token)) return Number(token);
  if (NAME.test(token)) return RESERVED.includes(token) ? undefined : ['variable', token];
  const isString = token.length > 1 && (token.startsWith("'") || token.startsWith('"'));
  // A string loses two layers of backslashes: the expression language's, and then the message's.
  return isString ? unescape(token.slice(1, -1).replace(/\\(.)/gs, '$1')) : undefined;
}
