import { checkIndex, checkType } from '@x/base';
import type { CharacterIterator } from './character-iterator.js';

/** A range of any iterator's text, by default all of it. A U+FFFF in the text does not end it. */
export function readText(source: CharacterIterator, begin?: number, end?: number): string {
  checkType((source as Partial<CharacterIterator> | null)?.setIndex, 'text', 'a string or an iterator', source);
  const cursor = source.clone();
  const [min, max] = [cursor.getBeginIndex(), cursor.getEndIndex()];
  begin = checkIndex('beginIndex', begin === undefined ? min : begin, min, max);
  end = checkIndex('endIndex', end === undefined ? max : end, begin, max);
  let text = '';
  for (let index = begin; index < end; index++) text += cursor.setIndex(index);
  return text;
}
