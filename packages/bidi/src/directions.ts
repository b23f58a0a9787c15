import { type Character, isBlank, ISOLATE_STARTS, REMOVED } from './layout.js';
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
export function directionsIn(paragraph: readonly Character[], level: number, hasEmbeddings: boolean): Set<number> {
  const directions = new Set([level]);
  const classes = new Set<BidiClass>();
  const open: Embedding[] = [];
  let hasNeutral = hasEmbeddings;
  paragraph.forEach(({ text, bidiClass, embedding }, index) => {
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

    const opened = OPENED_BY[bidiClass === 'FSI' ? isolateAt(paragraph, index) : bidiClass];
    if (opened) open.push(opened);
    if (opened?.isIsolate) directions.add(opened.direction);
  });
  if (classes.has('L') || classes.has('EN') || classes.has('AN')) directions.add(0);
  // Between Arabic digits, a neutral goes right to left.
  if (classes.has('R') || classes.has('AL') || (classes.has('AN') && hasNeutral)) directions.add(1);
  return directions;
}

/** What the first-strong isolate at `index` acts as. */
function isolateAt(paragraph: readonly Character[], index: number): BidiClass {
  return firstStrongLevel(paragraph, index) === 1 ? 'RLI' : 'LRI';
}

/** Rules P2 and P3, for a paragraph or for the isolate that starts at an index of it. */
export function firstStrongLevel(paragraph: readonly Character[], isolateStart?: number): number | undefined {
  let depth = 0;
  for (let index = isolateStart === undefined ? 0 : isolateStart + 1; index < paragraph.length; index++) {
    const { bidiClass } = paragraph[index]!;
    if (bidiClass === 'PDI' && depth === 0 && isolateStart !== undefined) break;
    if (ISOLATE_STARTS.includes(bidiClass)) depth++;
    else if (bidiClass === 'PDI') depth = Math.max(0, depth - 1);
    else if (depth === 0 && bidiClass === 'L') return 0;
    else if (depth === 0 && (bidiClass === 'R' || bidiClass === 'AL')) return 1;
  }
  return undefined;
}
