import type { BidiClass } from './library.js';

/** The deepest embedding that UAX #9 allows. */
export const MAX_LEVEL = 125;

/** One code point. */
export interface Character {
  readonly text: string;
  readonly bidiClass: BidiClass;
  /** A level that the caller gave, negative for an override. 0 is the paragraph's. */
  readonly embedding: number;
}

/** A paragraph or a line, resolved. Each list has an item for every UTF-16 unit. */
export interface Layout {
  readonly baseLevel: number;
  readonly isMixed: boolean;
  readonly levels: readonly number[];
  readonly classes: readonly BidiClass[];
  /** They differ only where the text has several paragraphs. */
  readonly paragraphLevels: readonly number[];
}

/** The classes that rule X9 takes out of the text. */
export const REMOVED: readonly BidiClass[] = ['BN', 'LRE', 'RLE', 'LRO', 'RLO', 'PDF'];
export const ISOLATE_STARTS: readonly BidiClass[] = ['LRI', 'RLI', 'FSI'];

/** What rule L1 gives the paragraph's level at the end of a line, and before a tab. */
export function isBlank(bidiClass: BidiClass): boolean {
  return (
    ['WS', 'S', 'B', 'PDI'].includes(bidiClass) || REMOVED.includes(bidiClass) || ISOLATE_STARTS.includes(bidiClass)
  );
}

/** As in Java, text that goes one way throughout is one run at the base level, however deep its embeddings are. */
export function oneWay(layout: Omit<Layout, 'isMixed'>): Layout {
  const levels = layout.levels.map(() => layout.baseLevel);
  return { ...layout, isMixed: false, levels, paragraphLevels: levels };
}

/** The stretch from `start` to `limit`, which is not empty, as a line of its own. */
export function lineOf(paragraph: Layout, start: number, limit: number): Layout {
  const classes = paragraph.classes.slice(start, limit);
  const paragraphLevels = paragraph.paragraphLevels.slice(start, limit);
  const baseLevel = paragraphLevels[0]!;
  const blankFrom = classes.findLastIndex((bidiClass) => !isBlank(bidiClass)) + 1;
  const levels = paragraph.levels.slice(start, limit).fill(paragraphLevels.at(-1)!, blankFrom);
  const direction = levels[0]! % 2;
  const line = { baseLevel, levels, classes, paragraphLevels };
  if (levels.some((level) => level % 2 !== direction)) return { ...line, isMixed: true };
  // Java quirk: a line that goes wholly against its paragraph gets the next level for its base.
  return oneWay({ ...line, baseLevel: baseLevel % 2 === direction ? baseLevel : baseLevel + 1 });
}
