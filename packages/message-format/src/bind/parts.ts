import { type Part, type Sink, writeField, type Writer } from '@x/format';
import type { ArgumentName } from '../tree/model.js';

/**
 * A piece of a formatted message. `type` is `literal` for the pattern's own text, and only for that. An argument's
 * text has the type of its innermost field (`integer`, `month`), or `argument` outside all fields, or `object`.
 */
export interface MessagePart extends Part {
  /** The argument that the text comes from. */
  readonly argument?: ArgumentName;
  /** In a part of the type `object`: the argument itself, such as a React or DOM element. */
  readonly object?: unknown;
}

/** The parts joined are the string. Only an object's part may be empty. */
export function writeMessageParts<Args>(write: Writer<Args>, args: Args): MessagePart[] {
  const parts: MessagePart[] = [];
  const fields: Omit<MessagePart, 'value'>[] = [{ type: 'literal' }];
  let value = '';
  const flush = (): void => {
    const field = fields.at(-1)!;
    if (value || 'object' in field) parts.push({ ...field, value });
    value = '';
  };
  write(args, {
    text(text) {
      value += text;
    },
    open(type, detail) {
      flush();
      const argument = type === 'argument' ? (detail as ArgumentName) : fields.at(-1)!.argument;
      // A format's own literal, such as the slash in a date, is no text of the pattern.
      if (type === 'object') fields.push({ type, argument, object: detail });
      else fields.push({ type: type === 'literal' ? 'argument' : type, argument });
    },
    close() {
      flush();
      fields.pop();
    },
  });
  flush();
  return parts;
}

/** Writes parts that are already made, inside an argument. */
export function replayParts(parts: readonly MessagePart[], sink: Sink): void {
  for (const { type, value, object } of parts) {
    if (type === 'literal' || type === 'argument') sink.text(value);
    else writeField(sink, type, value, object);
  }
}
