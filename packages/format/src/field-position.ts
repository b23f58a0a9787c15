import { checkInstance, checkInteger } from '@x/base';
import { FormatField } from './format-field.js';

/** Asks `format` where one field lies in its result. */
export class FieldPosition {
  readonly #attribute: FormatField | null;
  readonly #field: number;
  #beginIndex = 0;
  #endIndex = 0;

  /** By a constant such as `NumberFormat.INTEGER_FIELD`. */
  constructor(field: number);
  /** By an attribute such as `NumberFormat.Field.SIGN`. */
  constructor(attribute: FormatField | null, field?: number);
  constructor(attribute: FormatField | number | null, field = -1) {
    const byNumber = typeof attribute !== 'object';
    const id = byNumber ? attribute : field;
    checkInteger('field', id);
    if (!byNumber && attribute) checkInstance('attribute', attribute, FormatField, 'a Format.Field');
    this.#attribute = byNumber ? null : attribute;
    this.#field = id;
  }

  getFieldAttribute(): FormatField | null {
    return this.#attribute;
  }

  getField(): number {
    return this.#field;
  }

  getBeginIndex(): number {
    return this.#beginIndex;
  }

  setBeginIndex(index: number): void {
    checkInteger('index', index);
    this.#beginIndex = index;
  }

  getEndIndex(): number {
    return this.#endIndex;
  }

  setEndIndex(index: number): void {
    checkInteger('index', index);
    this.#endIndex = index;
  }

  equals(other: unknown): boolean {
    return (
      other instanceof FieldPosition &&
      other.#attribute === this.#attribute &&
      other.#field === this.#field &&
      other.#beginIndex === this.#beginIndex &&
      other.#endIndex === this.#endIndex
    );
  }

  hashCode(): number {
    return (this.#field << 24) | (this.#beginIndex << 16) | this.#endIndex;
  }

  toString(): string {
    const range = `beginIndex=${this.#beginIndex},endIndex=${this.#endIndex}`;
    return `FieldPosition[field=${this.#field},attribute=${String(this.#attribute)},${range}]`;
  }
}
