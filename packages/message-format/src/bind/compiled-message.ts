import type { Sink, Writer } from '@x/format';
import { type MessagePart, writeMessageParts } from './parts.js';
import type { Render } from './render.js';

/** Arguments may be left out where none is needed. */
type Given<Args> = [] extends Args ? [args?: Args] : Record<never, never> extends Args ? [args?: Args] : [args: Args];

/** A message bound to its locale and types. Call it for the string. */
export interface CompiledMessage<Args> {
  (...args: Given<Args>): string;
  readonly toParts: (...args: Given<Args>) => MessagePart[];
  /** Writes the same text to a sink of your own. Each argument is a field `argument`, with its name as the detail. */
  readonly write: Writer<Args>;
}

/** `check` refuses arguments of the wrong kind, and gives an empty set for none. */
export function toCompiledMessage<Args>(render: Render, check: (args: unknown) => object): CompiledMessage<Args> {
  const message = (args?: unknown): string => render(check(args));
  // V8 puts a function literal that is assigned to a member among the old objects, where it would keep the whole message
  // alive until a full collection. So these, and each format's `write`, have names first.
  const write = (args: unknown, sink: Sink): void => void render(check(args), sink);
  const toParts = (args?: unknown): MessagePart[] => writeMessageParts(render, check(args));
  message.write = write;
  message.toParts = toParts;
  return message;
}
