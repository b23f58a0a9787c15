import { type FieldPosition, Format, type ParsePosition, type Part } from '@x/format';
import { resetField } from '@x/format/internal';
import type { DateValue } from '../moment.js';
import type { DateTimeFormatter } from './formatter.js';
import type { ParsedDateTime } from './parsed.js';

/** What `DateTimeFormatter.toFormat` gives. */
export class ClassicFormat extends Format {
  readonly #formatter: DateTimeFormatter;

  constructor(formatter: DateTimeFormatter) {
    super();
    this.#formatter = formatter;
  }

  /** As in Java, it locates no field. */
  format(value: unknown, fieldPosition?: FieldPosition): string {
    if (fieldPosition !== undefined) resetField(fieldPosition);
    return this.#formatter.format(value as DateValue);
  }

  override formatToParts(value: unknown): Part[] {
    return this.#formatter.formatToParts(value as DateValue);
  }

  parseObject(text: string, position?: ParsePosition): ParsedDateTime | null {
    return this.#formatter.parse(text, position!);
  }

  override clone(): this {
    return new ClassicFormat(this.#formatter) as this;
  }

  override equals(other: unknown): boolean {
    return other instanceof ClassicFormat && other.#formatter === this.#formatter;
  }
}
