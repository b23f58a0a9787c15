import { ParsePosition } from '@x/format';
import type { ArgumentName } from '../tree/model.js';
import type { Element } from './content.js';
import { nested } from './from-format.js';

/**
 * Matches `text` against a message from left to right, and never goes back. Of a repeated argument the last match
 * wins. A failure sets the error index to the start of the piece that did not match.
 */
export function readMessage(
  lead: string,
  elements: readonly Element[],
  text: string,
  position: ParsePosition,
): Map<ArgumentName, unknown> | null {
  const values = new Map<ArgumentName, unknown>();
  let index = position.getIndex();
  const readLiteral = (literal: string): boolean => {
    if (literal && !(index >= 0 && text.startsWith(literal, index))) return false;
    index += literal.length;
    return true;
  };
  const readArgument = ({ name, format, after }: Element): boolean => {
    if (format) {
      const cursor = new ParsePosition(index);
      const value = nested(() => format.parseObject(text, cursor));
      values.set(name, value);
      if (cursor.getIndex() === index) return false;
      index = cursor.getIndex();
      return true;
    }
    // Java quirk: with no literal text after it, an argument takes all the rest, even if other arguments follow.
    const end = after ? text.indexOf(after, index) : text.length;
    if (index < 0 || end < index) return false;
    const value = text.slice(index, end);
    // This is what an absent argument is formatted as.
    if (value !== `{${name}}`) values.set(name, value);
    index = end;
    return true;
  };

  if (readLiteral(lead) && elements.every((element) => readArgument(element) && readLiteral(element.after))) {
    position.setIndex(index);
    return values;
  }
  position.setErrorIndex(index);
  return null;
}

/** The values by index, with `null` for those up to the highest index that the text did not hold. */
export function toArray(values: ReadonlyMap<ArgumentName, unknown>, indexes: readonly ArgumentName[]): unknown[] {
  const length = indexes.reduce<number>((count, name) => Math.max(count, Number(name) + 1), 0);
  return Array.from({ length }, (_, index) => values.get(index) ?? null);
}
