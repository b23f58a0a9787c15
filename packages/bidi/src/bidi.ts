import type { AttributedCharacterIterator } from '@x/attributed-string';
import { checkIndex, checkInteger, checkType } from '@x/base';
import { baseOf, checkedChars, checkedLevels, readSlice, type SliceArguments } from './arguments.js';
import { type Layout, lineOf, MAX_LEVEL } from './layout.js';
import { classOf } from './library.js';
import { visualOrder } from './reorder.js';
import { resolveLayout } from './resolve.js';
import { type Paragraph, readAttributed } from './text-attribute.js';

/** One of the four `Bidi.DIRECTION_` constants. */
export type BidiDirection = -2 | -1 | 0 | 1;

/**
 * Java's `Bidi`: which stretches of a paragraph go left to right and which right to left, by Unicode's UAX #9. An even
 * level goes left to right. Offsets count UTF-16 units.
 */
export class Bidi {
  static readonly DIRECTION_LEFT_TO_RIGHT = 0;
  static readonly DIRECTION_RIGHT_TO_LEFT = 1;
  /** The first letter decides the direction. With none, it is left to right. */
  static readonly DIRECTION_DEFAULT_LEFT_TO_RIGHT = -2;
  /** The first letter decides the direction. With none, it is right to left. */
  static readonly DIRECTION_DEFAULT_RIGHT_TO_LEFT = -1;

  #layout: Layout;
  #runStarts: readonly number[] | undefined;

  /** The default for `flags` is `DIRECTION_DEFAULT_LEFT_TO_RIGHT`. */
  constructor(paragraph: string, flags?: BidiDirection);
  /** It heeds the attributes of {@link TextAttribute}. */
  constructor(paragraph: AttributedCharacterIterator);
  /** `embeddings` has a level for each unit, negative for an override, or 0 for the paragraph's. */
  constructor(
    text: string | readonly string[],
    textStart: number,
    embeddings: ArrayLike<number> | null,
    embStart: number,
    paragraphLength: number,
    flags: BidiDirection,
  );
  constructor(...given: unknown[]) {
    const { text, base, embeddings } = readArguments(given);
    this.#layout = resolveLayout(text, base, embeddings);
  }

  /** Whether the stretch has anything that goes right to left. If not, it can be shown as it is. */
  static requiresBidi(text: string | readonly string[], start = 0, limit?: number): boolean {
    const whole = checkedChars(text);
    const end = checkIndex('limit', limit === undefined ? whole.length : limit, 0, whole.length);
    checkIndex('start', start, 0, end);
    return [...whole.slice(start, end)].some((char) => ['R', 'AL', 'AN', 'RLE', 'RLO'].includes(classOf(char)));
  }

  /** Puts `count` objects, such as the runs of a line, in their order from left to right. It changes `objects`. */
  static reorderVisually(
    levels: ArrayLike<number>,
    levelStart: number,
    objects: unknown[],
    objectStart: number,
    count: number,
  ): void {
    checkType(Array.isArray(objects), 'objects', 'an array', objects);
    checkIndex('objectStart', objectStart, 0, objects.length);
    checkIndex('count', count, 0, objects.length - objectStart);
    const logical = objects.slice(objectStart, objectStart + count);
    // Resolving can raise the deepest embedding by one more level.
    const checked = checkedLevels(['levels', 'levelStart'], levels, levelStart, count, [0, MAX_LEVEL + 1]);
    visualOrder(checked).forEach((index, place) => {
      objects[objectStart + place] = logical[index];
    });
  }

  /** For one line of a paragraph that was wrapped. The spaces at its end take the paragraph's direction. */
  createLineBidi(lineStart: number, lineLimit: number): Bidi {
    checkIndex('lineStart', lineStart, 0, this.getLength() - 1);
    checkIndex('lineLimit', lineLimit, lineStart + 1, this.getLength());
    const line = new Bidi('');
    line.#layout = lineOf(this.#layout, lineStart, lineLimit);
    return line;
  }

  /** Whether the text goes both ways, or against its base direction. */
  isMixed(): boolean {
    return this.#layout.isMixed;
  }

  isLeftToRight(): boolean {
    return !this.isMixed() && this.baseIsLeftToRight();
  }

  isRightToLeft(): boolean {
    return !this.isMixed() && !this.baseIsLeftToRight();
  }

  getLength(): number {
    return this.#layout.levels.length;
  }

  baseIsLeftToRight(): boolean {
    return this.#layout.baseLevel % 2 === 0;
  }

  getBaseLevel(): number {
    return this.#layout.baseLevel;
  }

  /** Outside the text, it is the base level. */
  getLevelAt(offset: number): number {
    checkInteger('offset', offset);
    return this.#layout.levels[offset] ?? this.#layout.baseLevel;
  }

  /** A run is a longest stretch of one level. Runs are numbered in the order of the text, not of the screen. */
  getRunCount(): number {
    return this.#starts().length;
  }

  getRunLevel(run: number): number {
    return this.getLevelAt(this.getRunStart(run));
  }

  getRunStart(run: number): number {
    return this.#starts()[checkIndex('run', run, 0, this.getRunCount() - 1)]!;
  }

  /** The offset after the run's last character. */
  getRunLimit(run: number): number {
    return this.#starts()[checkIndex('run', run, 0, this.getRunCount() - 1) + 1] ?? this.getLength();
  }

  toString(): string {
    const { baseLevel, levels } = this.#layout;
    return `Bidi[baseLevel: ${baseLevel} length: ${levels.length} levels: [${levels.join(' ')}]]`;
  }

  #starts(): readonly number[] {
    const { levels } = this.#layout;
    return (this.#runStarts ??= levels.flatMap((level, offset) => (level === levels[offset - 1] ? [] : offset)));
  }
}

function readArguments(given: unknown[]): Paragraph {
  const [paragraph, flags = Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT] = given;
  if (given.length > 2) return readSlice(...(given as SliceArguments));
  if (typeof paragraph === 'string') return { text: paragraph, base: baseOf(flags) };
  return readAttributed(paragraph as AttributedCharacterIterator);
}
