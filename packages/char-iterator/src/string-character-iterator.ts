import { hashString } from '@x/base';
import { TextCursor } from './text-cursor.js';

/** A `CharacterIterator` over a string, or over a range of one. */
export class StringCharacterIterator extends TextCursor {
  /** Over all of `text`, starting at `position`. */
  constructor(text: string, position?: number);
  /** Over the range from `beginIndex` up to `endIndex`, starting at `position`, or else at `beginIndex`. */
  constructor(text: string, beginIndex: number, endIndex: number, position?: number);
  constructor(text: string, beginOrPosition?: number, endIndex?: number, position?: number) {
    super();
    if (endIndex === undefined) this.reset(text, 0, endIndex, beginOrPosition);
    else this.reset(text, beginOrPosition, endIndex, position);
  }

  /** Starts again, over all of `text`. */
  setText(text: string): void {
    this.reset(text);
  }

  clone(): StringCharacterIterator {
    return new StringCharacterIterator(this.text, this.begin, this.end, this.index);
  }

  /** Whether `other` has the same text, range and index. */
  equals(other: unknown): boolean {
    return (
      other instanceof StringCharacterIterator &&
      this.text === other.text &&
      this.begin === other.begin &&
      this.end === other.end &&
      this.index === other.index
    );
  }

  hashCode(): number {
    return hashString(this.text) ^ this.begin ^ this.end ^ this.index;
  }
}
