import { Attribute } from '@x/attributed-string';

/** Names a field of formatted text, as a `FieldPosition`'s attribute and in `formatToCharacterIterator`. */
export class FormatField<Value = unknown> extends Attribute<Value> {
  override get [Symbol.toStringTag](): string {
    return 'FormatField';
  }
}
