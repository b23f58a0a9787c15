import { checkLimit, foundAt, MAX_NESTING, PatternError, placeFaults } from '@x/base';
import type { BinaryOperator, Expression } from '@x/catalog-runtime/internal';
import { toFormatCall } from './format-call.js';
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

const FORMATTER = 'formatter';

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
 * Parses what stands between `${` and `}`, as far as validation messages use the Jakarta Expression Language: names and
 * their properties, strings, whole numbers, comparisons, `&&`, `||`, `!`, `%`, `+=`, `? :` and `formatter.format(…)`.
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
    return typeof atom === 'object' && atom?.[0] === 'variable' ? parsePath(atom[1]) : atom;
  };

  const parsePath = (name: string): Expression => {
    const steps: string[] = [];
    while (peek() === '.' || peek() === '[') steps.push(parseStep());
    checkLimit('NESTING_TOO_DEEP', 'Count of steps in a path', steps.length, MAX_NESTING);
    if (name === FORMATTER && steps.join('.') === 'format' && take('(')) return parseFormatCall();
    return steps.length === 0 ? ['variable', name] : ['path', name, ...steps];
  };

  /** `.name`, `['name']` or `[0]`. In the name of an argument a dot parts two steps, so none may hold one. */
  const parseStep = (): string => {
    const isBracketed = take('[');
    if (!isBracketed) position++;
    const atom = atomOf(peek());
    const key = typeof atom === 'string' || typeof atom === 'number' ? String(atom) : '';
    const name = typeof atom === 'object' && atom?.[0] === 'variable' ? atom[1] : '';
    const step = isBracketed ? key : name;
    if (step === '' || step.includes('.')) fail(isBracketed ? 'a whole number or a string without a dot' : 'a name');
    position++;
    if (isBracketed && !take(']')) fail('"]"');
    return step;
  };

  /** Its arguments are never text of the message's, which the pattern could repeat without end. */
  const parseFormatCall = (): Expression => {
    const offset = tokens[position]?.index ?? source.length;
    const pattern = atomOf(peek());
    if (typeof pattern !== 'string') return fail('a pattern in quotes');
    position++;
    const args: Expression[] = [];
    while (take(',')) {
      if (peek() === FORMATTER || !(NAME.test(peek()) || INTEGER.test(peek())) || peek() === 'not')
        fail('a name or a whole number');
      args.push(parseOperand(0));
    }
    if (!take(')')) fail('"," or ")"');
    return placeFaults(
      source,
      () => offset,
      () => toFormatCall(pattern, args),
    );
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
