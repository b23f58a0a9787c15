import { FormatField } from '@x/format';
import type { ArgumentName } from '../tree/model.js';

/** `MessageFormat.Field` and `IcuMessageFormat.Field`. */
export class MessageField<Value = unknown> extends FormatField<Value> {
  /** Marks the text of an argument. Its value is the argument's index or name. */
  static readonly ARGUMENT: MessageField<ArgumentName> = new this('message argument field');
}
