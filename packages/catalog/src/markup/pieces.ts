import { CLOSE, type MarkupStep } from '@x/catalog-runtime/internal';
import type { MessageNode } from '@x/message-format';

/** What HTML is read to: text, steps, and the arguments and branches that stood in it. No text is empty or follows text. */
export type Piece = string | MarkupStep | MessageNode;

export function isNode(piece: Piece): piece is MessageNode {
  return typeof piece === 'object' && 'kind' in piece;
}

/** Adds to the end of `pieces`, where text joins any text before it. */
export function addPieces(pieces: Piece[], added: readonly Piece[]): Piece[] {
  for (const piece of added) {
    const last = pieces.at(-1);
    if (typeof piece === 'string' && typeof last === 'string') pieces[pieces.length - 1] = last + piece;
    else if (piece !== '') pieces.push(piece);
  }
  return pieces;
}

export function areEqual(first: readonly Piece[], second: readonly Piece[]): boolean {
  return first.length === second.length && first.every((piece, index) => isSame(piece, second[index]!));
}

/** What `pieces` has between `start` and `end`, if it has those. */
export function between(pieces: readonly Piece[], start: readonly Piece[], end: readonly Piece[]): Piece[] | undefined {
  const stop = pieces.length - end.length;
  const fits =
    stop >= start.length && areEqual(pieces.slice(0, start.length), start) && areEqual(pieces.slice(stop), end);
  return fits ? pieces.slice(start.length, stop) : undefined;
}

/** Whether the steps close all that they open, and nothing else. */
export function isBalanced(pieces: readonly Piece[]): boolean {
  let depth = 0;
  for (const piece of pieces) {
    if (piece === CLOSE) depth--;
    else if (isOpening(piece)) depth++;
    if (depth < 0) return false;
  }
  return depth === 0;
}

function isSame(first: Piece, second: Piece): boolean {
  if (isOpening(first) && isOpening(second)) return first.open === second.open && first.name === second.name;
  return first === second;
}

function isOpening(piece: Piece): piece is Extract<MarkupStep, { open: string }> {
  return typeof piece === 'object' && 'open' in piece;
}
