import { cloneAs } from '@x/base';
import type { AttributedCharacterIterator } from '@x/attributed-string';
import { PlainIterator } from '@x/attributed-string/internal';
import type { FieldPosition } from './field-position.js';
import { FormatField } from './format-field.js';
import type { ParsePosition } from './parse-position.js';
import type { Part } from './parts.js';

/** The base of every format class. A subclass needs only `format` and `parseObject`. */
export abstract class Format {
  static readonly Field: typeof FormatField = FormatField;

  /** With a `fieldPosition`, also sets it to where its field lies in the result. */
  abstract format(value: unknown, fieldPosition?: FieldPosition): string;

  /**
   * With a `position`, reads from its index and moves it on, or returns `null` and sets its error index. Without one,
   * reads from the start and throws a `ParseError`. {@link parseWith} gives a subclass both forms from one function.
   */
  abstract parseObject(text: string, position?: ParsePosition): unknown;

  /** The text in pieces that carry Intl's part names. Unless a subclass knows better, it is one `literal`. */
  formatToParts(value: unknown): Part[] {
    const text = this.format(value);
    return text ? [{ type: 'literal', value: text }] : [];
  }

  /** The text with its fields as attributes. Unless a subclass knows better, it has none. */
  formatToCharacterIterator(value: unknown): AttributedCharacterIterator {
    return new PlainIterator(this.format(value));
  }

  /** A shallow copy. JavaScript cannot copy `#private` fields, so a subclass that has any overrides this. */
  clone(): this {
    return cloneAs(this, Format);
  }

  /** Whether `other` is this very object, unless a subclass compares state. */
  equals(other: unknown): boolean {
    return other === this;
  }

  /** Equal formats have equal codes. A subclass that overrides `equals` can do better than this constant. */
  hashCode(): number {
    return 0;
  }
}
