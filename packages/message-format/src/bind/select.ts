import { textOf } from '@x/base';
import type { ArgumentName } from '../tree/model.js';
import { sequence } from './sequence.js';
import { readNamed } from './arguments.js';
import type { Render, Step } from './render.js';
import type { Piece, Slot } from './slot.js';

/** A branch of a select or a plural. Each has one with the key `other`. */
export interface BoundBranch {
  readonly key: string;
  readonly pieces: readonly Piece[];
}

/** A key such as `=1.0` is kept as its number. Of two branches with one key, the first counts. */
export function branchesByKey(branches: readonly BoundBranch[]): Map<string | number, Render> {
  const renders = new Map<string | number, Render>();
  for (const { key, pieces } of branches) {
    const match = key.startsWith('=') ? Number(key.slice(1)) : key;
    if (!renders.has(match)) renders.set(match, sequence(pieces, readNamed));
  }
  return renders;
}

export function selectSlot(name: ArgumentName, branches: readonly BoundBranch[]): Slot {
  const renders = branchesByKey(branches);
  const other = renders.get('other')!;
  const step: Step = (_name, value, args, sink) => (renders.get(textOf(value)) ?? other)(args, sink);
  return { role: 'branching', name, step };
}
