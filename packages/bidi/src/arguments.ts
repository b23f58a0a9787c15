import { checkIndex, checkInteger, checkType } from '@x/base';
import { MAX_LEVEL } from './layout.js';
import type { Base } from './resolve.js';
import type { Paragraph } from './text-attribute.js';

/** Java's `char[]`: a string, or its UTF-16 units one by one. */
export type Chars = string | readonly string[];

export function checkedChars(text: Chars): string {
  if (typeof text === 'string') return text;
  const units: unknown = text;
  const isUnit = (unit: unknown): boolean => typeof unit === 'string' && unit.length === 1;
  checkType(Array.isArray(units) && units.every(isUnit), 'text', 'a string or an array of UTF-16 units', text);
  return text.join('');
}

/** `count` levels from `start` of Java's `byte[]`, each within the last argument's range. */
export function checkedLevels(
  names: readonly [levels: string, start: string],
  levels: ArrayLike<number>,
  start: number,
  count: number,
  [min, max]: readonly [number, number],
): number[] {
  checkType(Array.isArray(levels) || ArrayBuffer.isView(levels), names[0], 'an array of levels', levels);
  checkIndex(names[1], start, 0, levels.length);
  checkIndex(`the count of ${names[0]}`, count, 0, levels.length - start);
  return Array.from({ length: count }, (_, index) => checkIndex(names[0], levels[start + index], min, max));
}

/** The two directions are 0 and 1, and the two defaults are those less 2. */
export function baseOf(flags: unknown): Base {
  checkInteger('flags', flags, -2, 1);
  return { level: flags % 2 === 0 ? 0 : 1, isDefault: flags < 0 };
}

export type SliceArguments = [
  text: Chars,
  textStart: number,
  embeddings: ArrayLike<number> | null,
  embStart: number,
  paragraphLength: number,
  flags: number,
];

export function readSlice(
  ...[text, textStart, embeddings, embStart, paragraphLength, flags]: SliceArguments
): Paragraph {
  const whole = checkedChars(text);
  checkIndex('textStart', textStart, 0, whole.length);
  checkIndex('paragraphLength', paragraphLength, 0, whole.length - textStart);
  checkInteger('embStart', embStart);
  const levels =
    embeddings === null
      ? undefined
      : checkedLevels(['embeddings', 'embStart'], embeddings, embStart, paragraphLength, [-MAX_LEVEL, MAX_LEVEL]);
  return { text: whole.slice(textStart, textStart + paragraphLength), base: baseOf(flags), embeddings: levels };
}
