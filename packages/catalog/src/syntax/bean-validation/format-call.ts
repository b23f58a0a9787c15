import { PatternError } from '@x/base';
import type { Expression, FormatPiece } from '@x/catalog-runtime/internal';
import { parsePrintfMessage } from '../printf.js';

type FormatCall = Extract<Expression, readonly ['format', ...unknown[]]>;

/** `formatter.format('%.2f', price)`, with its pattern parsed. */
export function toFormatCall(pattern: string, args: readonly Expression[]): FormatCall {
  const pieces = parsePrintfMessage(pattern).map((node): FormatPiece => {
    if (node.kind === 'text') return node.value;
    const index = Number(node.name);
    if (index < args.length) return [index, node.type, node.style];
    const reason = `Expected argument ${index + 1} for ${pattern.slice(node.start, node.end)}, found only ${args.length}`;
    throw new PatternError('MISSING_ARGUMENT', reason, pattern, node.start);
  });
  return ['format', pieces, args];
}

/** The pieces of every call in an expression. */
export function listFormatPieces(expression: Expression): FormatPiece[] {
  if (typeof expression !== 'object' || expression === null) return [];
  if (expression[0] === 'format') return [...expression[1]];
  if (expression[0] === 'variable' || expression[0] === 'path') return [];
  const [, ...operands] = expression;
  return operands.flatMap(listFormatPieces);
}
