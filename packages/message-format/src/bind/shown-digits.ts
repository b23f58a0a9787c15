import type { ArgumentName } from '../tree/model.js';
import type { BoundBranch } from './select.js';
import type { Piece, Slot } from './slot.js';
import type { PluralSelector } from './source.js';

/** As in ICU, the first place where a plural's `other` branch shows the number decides which digits the rules see. */
export function byShownDigits(
  name: ArgumentName,
  branches: readonly BoundBranch[],
  select: PluralSelector,
): PluralSelector {
  const show = firstShown(name, branches.find(({ key }) => key === 'other')!.pieces)?.format?.show;
  return show ? (number) => select(show(number)) : select;
}

/** Looks into tags, as ICU has none, but not into branches. */
function firstShown(name: ArgumentName, pieces: readonly Piece[]): Slot | undefined {
  for (const piece of pieces) {
    if (typeof piece === 'string' || piece.role === 'branching') continue;
    if (piece.role !== 'whole' && piece.name === name) return piece;
    const inside = piece.content && firstShown(name, piece.content);
    if (inside) return inside;
  }
  return undefined;
}
