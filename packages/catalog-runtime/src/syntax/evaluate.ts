import { javaText } from './java-text.js';
import type { Comparison, Expression, FormatPiece } from './model.js';
import { memberOf } from './placeholder.js';

const INTEGER = /^[+-]?\d+$/;
const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

/** Gives the format of one specifier of `formatter.format`. */
export type FormatOf = (...piece: Exclude<FormatPiece, string>) => (value: unknown) => string;

/** The codes of the errors for a value that does not suit its specifier. */
const MISFITS: readonly unknown[] = ['ILLEGAL_CONVERSION', 'FLAG_MISMATCH', 'ILLEGAL_CODE_POINT', 'WRONG_TYPE'];

/**
 * The value of a parsed expression, by the rules of the Jakarta Expression Language. It is `undefined` where Java's
 * evaluation fails: a variable is absent, or a value is not of a type that its operator can convert.
 */
export function evaluate(expression: Expression, args: object, formatOf: FormatOf): unknown {
  if (typeof expression !== 'object' || expression === null) return expression;
  if (expression[0] === 'variable') return memberOf(args, expression[1]);
  if (expression[0] === 'path') {
    // Hibernate Validator's quirk: a property of a variable that is null fails, while one of a property is null.
    const [, name, ...steps] = expression;
    return memberOf(args, [name, ...steps].join('.')) ?? steps.reduce(propertyOf, memberOf(args, name) ?? undefined);
  }
  const valueOf = (operand: Expression): unknown => evaluate(operand, args, formatOf);
  if (expression[0] === 'format') {
    const [, pieces, operands] = expression;
    return format(pieces, operands.map(valueOf), formatOf);
  }

  const first = valueOf(expression[1]);
  const isTrue = toBoolean(first);
  // These four evaluate only the operands that they need.
  switch (expression[0]) {
    case '!':
      return isTrue === undefined ? undefined : !isTrue;
    case '?':
      return isTrue === undefined ? undefined : valueOf(expression[isTrue ? 2 : 3]);
    case '&&':
      return isTrue === true ? toBoolean(valueOf(expression[2])) : isTrue;
    case '||':
      return isTrue === false ? toBoolean(valueOf(expression[2])) : isTrue;
  }

  const second = valueOf(expression[2]);
  if (first === undefined || second === undefined) return undefined;
  if (expression[0] === '+=') return javaText(first ?? '') + javaText(second ?? '');
  return expression[0] === '%' ? remainder(first, second) : compare(expression[0], first, second);
}

/** What a Map or a list lacks is null, as is anything of null. What a bean lacks is a failure, and text is no bean. */
function propertyOf(holder: unknown, step: string): unknown {
  if (holder === null) return null;
  if (typeof holder !== 'object') return undefined;
  if (Array.isArray(holder) && !INTEGER.test(step)) return undefined;
  const member = memberOf(holder, step);
  return holder instanceof Map || Array.isArray(holder) ? (member ?? null) : member;
}

function format(pieces: readonly FormatPiece[], values: readonly unknown[], formatOf: FormatOf): string | undefined {
  if (values.includes(undefined)) return undefined;
  try {
    return pieces.map((piece) => (typeof piece === 'string' ? piece : formatOf(...piece)(values[piece[0]]))).join('');
  } catch (error) {
    if (MISFITS.includes((error as { code?: unknown }).code)) return undefined;
    throw error;
  }
}

function compare(operator: Comparison, left: unknown, right: unknown): boolean | undefined {
  // Null equals null, and has no place in the order of anything else.
  if ((left === null) !== (right === null)) return operator === '!=';
  const convert = converterFor(left, right, operator === '==' || operator === '!=');
  const [a, b] = [convert(left), convert(right)];
  if (a === undefined || b === undefined) return undefined;

  // Not `===`, which would tell a bigint from the same number.
  const isSame = a <= b && a >= b;
  const results = { '==': isSame, '!=': !isSame, '<': a < b, '<=': a <= b, '>': a > b, '>=': a >= b };
  return results[operator];
}

/** A number on either side makes both numbers. Failing that, a boolean makes an equality one of booleans. */
function converterFor(
  left: unknown,
  right: unknown,
  isEquality: boolean,
): (value: unknown) => string | number | bigint | boolean | undefined {
  const numbers = [left, right].filter(isNumber);
  if (numbers.length > 0) {
    const shape = numbers.every(isWhole) ? INTEGER : DECIMAL;
    return (value) => toNumber(value, shape);
  }
  return isEquality && (typeof left === 'boolean' || typeof right === 'boolean') ? toBoolean : javaText;
}

function remainder(left: unknown, right: unknown): number | bigint | undefined {
  const [a, b] = [toNumber(left, DECIMAL), toNumber(right, DECIMAL)];
  if (a === undefined || b === undefined) return undefined;
  if (!isWhole(a) || !isWhole(b)) return Number(a) % Number(b);
  return Number(b) === 0 ? undefined : BigInt(a) % BigInt(b);
}

function toBoolean(value: unknown): boolean | undefined {
  if (typeof value === 'boolean') return value;
  if (typeof value === 'string') return value.toLowerCase() === 'true';
  return value === null ? false : undefined;
}

/** `shape` is that of the strings that count. */
function toNumber(value: unknown, shape: RegExp): number | bigint | undefined {
  if (typeof value === 'bigint') return value;
  const counts = isNumber(value) || value === null || value === '' || (typeof value === 'string' && shape.test(value));
  return counts ? Number(value) : undefined;
}

/** A decimal.js `Decimal` has `toExponential` too. */
function isNumber(value: unknown): boolean {
  return typeof value === 'bigint' || typeof (value as Partial<number> | null)?.toExponential === 'function';
}

function isWhole(value: unknown): boolean {
  return typeof value === 'bigint' || Number.isSafeInteger(value);
}
