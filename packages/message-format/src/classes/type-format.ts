import { excerpt, hashString, wrongType } from '@x/base';
import { Format, type Part, type ParsePosition, parseWith, writeParts } from '@x/format';
import type { ArgumentFormat } from '../bind/message-type.js';

/** What `getFormats` gives for a type that the caller passed. It remembers how the pattern named it. */
export class TypeFormat extends Format {
  readonly type: string;
  readonly style: string;
  readonly bound: ArgumentFormat<unknown>;

  constructor(type: string, style: string, bound: ArgumentFormat<unknown>) {
    super();
    this.type = type;
    this.style = style;
    this.bound = bound;
  }

  format(value: unknown): string {
    return this.bound(value);
  }

  override formatToParts(value: unknown): Part[] {
    return this.bound.write ? writeParts(this.bound.write, value) : super.formatToParts(value);
  }

  parseObject(text: string, position?: ParsePosition): unknown {
    const { parse } = this.bound;
    if (!parse) throw wrongType(`The parse of the type ${excerpt(this.type)}`, 'a function', parse, 'CANNOT_PARSE');
    return parseWith(text, position, `a value of the type ${excerpt(this.type)}`, parse);
  }

  override equals(other: unknown): boolean {
    return other instanceof TypeFormat && other.type === this.type && other.style === this.style;
  }

  override hashCode(): number {
    return hashString(this.type + this.style);
  }
}
