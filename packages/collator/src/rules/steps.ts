// Where in a text each of its elements comes from.
import { decompose, type Decomposition, NO_DECOMPOSITION, TERTIARY } from '../order.js';
import { Cursor } from './cursor.js';
import type { CollationTable } from './table.js';

/** An element, with the offsets that an iterator reports when it has passed it backwards and forwards. */
export interface Step {
  readonly element: number;
  readonly before: number;
  readonly after: number;
  /** It is the first element of a character or contraction, which starts exactly at `before`. */
  readonly isFirst: boolean;
  readonly isContraction: boolean;
}

/** The steps of the stretch of `text` from `start` to `end`. */
export function stepsOf(
  table: CollationTable,
  decomposition: Decomposition,
  text: string,
  start: number,
  end: number,
): Step[] {
  // All the units that a segment decomposes into have the offset of its start.
  const offsets: number[] = [];
  let decomposed = '';
  let offset = start;
  for (const segment of segmentsOf(text.slice(start, end), decomposition)) {
    const units = decompose(segment, decomposition);
    for (let count = 0; count < units.length; count++) offsets.push(offset);
    decomposed += units;
    offset += segment.length;
  }
  offsets.push(end);

  const steps: Step[] = [];
  const cursor = new Cursor(table, TERTIARY, NO_DECOMPOSITION);
  cursor.start(decomposed);
  let [from, to] = [0, 0];
  while (!cursor.isAtEnd) {
    const element = cursor.next();
    const hasMoved = cursor.index !== to;
    if (hasMoved) [from, to] = [to, cursor.index];
    const isFirst = hasMoved && offsets[from] !== offsets[from - 1];
    const isContraction = table.contractionsOf(String.fromCodePoint(decomposed.codePointAt(from)!)) !== undefined;
    steps.push({ element, before: offsets[from]!, after: offsets[to]!, isFirst, isContraction });
  }
  return steps;
}

/** Stretches that decompose apart from each other: a character, with the accents that may change places after it. */
function segmentsOf(text: string, decomposition: Decomposition): string[] {
  const segments: string[] = [];
  for (const char of text) {
    const joinsPrevious = decomposition && segments.length > 0 && canBeReordered(decompose(char, decomposition));
    if (joinsPrevious) segments[segments.length - 1] += char;
    else segments.push(char);
  }
  return segments;
}

/** U+0345 alone has the highest combining class, so decomposition moves every other character that has one before it. */
function canBeReordered(decomposed: string): boolean {
  return decomposed.startsWith('\u0345') || !`\u0345${decomposed}`.normalize('NFD').startsWith('\u0345');
}
