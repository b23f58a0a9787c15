import { type Character, isBlank, MAX_LEVEL, REMOVED } from './layout.js';
import type { BidiClass } from './library.js';

/** What a control opens. An override hides the classes of its characters. */
interface Embedding {
  readonly direction: number;
  readonly isOverride?: boolean;
  readonly isIsolate?: boolean;
}

const OPENED_BY: Partial<Record<BidiClass, Embedding>> = {
  LRE: { direction: 0 },
  RLE: { direction: 1 },
  LRO: { direction: 0, isOverride: true },
  RLO: { direction: 1, isOverride: true },
  LRI: { direction: 0, isIsolate: true },
  RLI: { direction: 1, isIsolate: true },
};
const NEUTRALS: readonly BidiClass[] = ['ON', 'CS', 'ES', 'ET'];

/**
 * Java's test of whether text is mixed, which goes by its characters and not by their resolved levels. The set has 0 if
 * anything in the paragraph may go left to right, and 1 if anything may go right to left.
 */
export function directionsIn(paragraph: readonly Character[], level: number, hasOuterNeutral: boolean): Set<number> {
  const directions = new Set([level]);
  const classes = new Set<BidiClass>();
  const open: Embedding[] = [];
  let hasNeutral = hasOuterNeutral;
  for (const { text, bidiClass, embedding } of paragraph) {
    if (bidiClass === 'PDF' && !open.at(-1)?.isIsolate) open.pop();
    if (bidiClass === 'PDI') {
      const isolate = open.findLastIndex(({ isIsolate }) => isIsolate);
      if (isolate >= 0) open.length = isolate;
    }
    const around = embedding ? { direction: Math.abs(embedding) % 2, isOverride: embedding < 0 } : open.at(-1);
    if (around && (embedding || !REMOVED.includes(bidiClass))) directions.add(around.direction);
    if (!around?.isOverride) classes.add(bidiClass);
    // Java quirk: the first half of a surrogate pair counts as a neutral.
    hasNeutral ||= isBlank(bidiClass) || NEUTRALS.includes(bidiClass) || text.length > 1;

    const opened = OPENED_BY[bidiClass];
    if (opened && open.length < MAX_LEVEL) open.push(opened);
    if (opened?.isIsolate) directions.add(opened.direction);
  }
  if (classes.has('L') || classes.has('EN') || classes.has('AN')) directions.add(0);
  // Between Arabic digits, a neutral goes right to left.
  if (classes.has('R') || classes.has('AL') || (classes.has('AN') && hasNeutral)) directions.add(1);
  return directions;
}
