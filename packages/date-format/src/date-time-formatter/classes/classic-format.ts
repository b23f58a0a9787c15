import { checkInstance } from '@x/base';
import { type FieldPosition, Format, ParsePosition, type Part, resetField } from '@x/format';
import type { DateValue } from '../../arithmetic/moment.js';
import type { ParsedDateTime } from '../result/parsed-date-time.js';

interface Formatter {
  format(value: DateValue): string;
  formatToParts(value: DateValue): Part[];
  parse(text: string, position: ParsePosition): ParsedDateTime | null;
}

/** What `DateTimeFormatter.toFormat` gives. */
export class ClassicFormat extends Format {
  readonly #formatter: Formatter;

  constructor(formatter: Formatter) {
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
    // The formatter would take a function for a query.
    if (position !== undefined) checkInstance('position', position, ParsePosition, 'a ParsePosition');
    return this.#formatter.parse(text, position!);
  }

  override clone(): this {
    return new ClassicFormat(this.#formatter) as this;
  }

  override equals(other: unknown): boolean {
    return other instanceof ClassicFormat && other.#formatter === this.#formatter;
  }
}
