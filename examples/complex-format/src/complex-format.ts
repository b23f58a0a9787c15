import type { AttributedCharacterIterator } from '@x/attributed-string';
import {
  type FieldPosition,
  type FieldsOf,
  Format,
  FormatField,
  type FormatFunction,
  locateField,
  ParsePosition,
  parseWith,
  type Part,
  toCharacterIterator,
  writeSpans,
} from '@x/format';
import type { LocaleLike } from '@x/locale';
import { NumberFormat } from '@x/number-format';
import { type Complex, createComplexFormatter } from './formatter.js';

export const REAL: FormatField = new FormatField('real');
export const IMAGINARY: FormatField = new FormatField('imaginary');

const fieldsOf: FieldsOf = ({ type }) => {
  if (type === 'real') return [{ attribute: REAL }];
  return type === 'imaginary' ? [{ attribute: IMAGINARY }] : [];
};

/** Java's face of the formatter, with field positions and parsing. */
export class ComplexFormat extends Format {
  // Not #private, so that the inherited clone copies them.
  private readonly formatter: FormatFunction<Complex>;
  private readonly numbers: NumberFormat;

  constructor(locale?: LocaleLike) {
    super();
    this.formatter = createComplexFormatter({ locale });
    this.numbers = NumberFormat.getInstance(locale);
  }

  format(value: Complex, position?: FieldPosition): string {
    return position ? locateField(writeSpans(this.formatter.write, value), position, fieldsOf) : this.formatter(value);
  }

  override formatToParts(value: Complex): Part[] {
    return this.formatter.toParts(value);
  }

  override formatToCharacterIterator(value: Complex): AttributedCharacterIterator {
    return toCharacterIterator(writeSpans(this.formatter.write, value), fieldsOf);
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
