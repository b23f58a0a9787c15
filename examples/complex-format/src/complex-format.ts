import { Format, ParsePosition, parseWith } from '@x/format';
import type { LocaleLike } from '@x/locale';
import { NumberFormat } from '@x/number-format';

export interface Complex {
  readonly re: number;
  readonly im: number;
}

/** Writes and reads `1,200 - 0.5i`, with a locale's numbers. A `Format` needs only `format` and `parseObject`. */
export class ComplexFormat extends Format {
  // Not #private, so that the inherited clone copies it.
  private readonly numbers: NumberFormat;

  constructor(locale?: LocaleLike) {
    super();
    this.numbers = NumberFormat.getInstance(locale);
  }

  format({ re, im }: Complex): string {
    return `${this.numbers.format(re)} ${im < 0 ? '-' : '+'} ${this.numbers.format(Math.abs(im))}i`;
  }

  /** `parseWith` gives both of Java's forms: with a position it returns `null` for a failure, and without one it throws. */
  parseObject(text: string, position?: ParsePosition): Complex | null {
    return parseWith(text, position, 'a complex number', (source, start) => {
      // The caller's index must stay where it is unless the whole number is read.
      const cursor = new ParsePosition(start.getIndex());
      const value = this.read(source, cursor);
      if (value) start.setIndex(cursor.getIndex());
      else start.setErrorIndex(cursor.getIndex());
      return value;
    });
  }

  private read(text: string, cursor: ParsePosition): Complex | null {
    const skip = (expected: string): boolean => {
      const found = text.startsWith(expected, cursor.getIndex());
      if (found) cursor.setIndex(cursor.getIndex() + expected.length);
      return found;
    };
    const re = this.numbers.parse(text, cursor);
    if (re === null) return null;
    const negative = skip(' - ');
    if (!negative && !skip(' + ')) return null;
    const im = this.numbers.parse(text, cursor);
    return im !== null && skip('i') ? { re, im: negative ? -im : im } : null;
  }
}
