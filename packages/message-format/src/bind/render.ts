import { append } from '@x/base';
import type { Sink } from '@x/format';
import type { ArgumentName } from '../tree/model.js';

/**
 * A bound message, or a piece of one. Without a sink it returns its text. With one it writes there, and what it
 * returns means nothing. So one evaluator serves strings, which need no sink, and parts.
 */
export type Render = (args: never, sink?: Sink) => string;

/** Renders an argument that is present and not null. */
export type Step = (value: unknown, args: never, sink?: Sink) => string;

/** Finds an argument, or `undefined`. Each syntax has its own. */
export type ReadArgument = (args: never, name: ArgumentName) => unknown;

export function emit(text: string, sink: Sink | undefined): string {
  sink?.text(text);
  return text;
}

export function sequence(pieces: readonly (string | Render)[]): Render {
  return (args, sink) => {
    let text = '';
    for (const piece of pieces) text = append(text, typeof piece === 'string' ? emit(piece, sink) : piece(args, sink));
    return text;
  };
}

/** Whatever its type, an absent argument stays as `{1}`, and a null one is `null`. */
export function placeholder(read: ReadArgument, name: ArgumentName, step: Step): Render {
  return (args, sink) => {
    const value = read(args, name);
    if (value === undefined) return emit(`{${name}}`, sink);
    return value === null ? emitArgument(name, String, value, sink) : step(value, args, sink);
  };
}

export function emitArgument<Value>(
  name: ArgumentName,
  format: { (value: Value): string; readonly write?: (value: Value, sink: Sink) => void },
  value: Value,
  sink: Sink | undefined,
): string {
  if (!sink) return format(value);
  sink.open('argument', name);
  if (format.write) format.write(value, sink);
  else sink.text(format(value));
  sink.close();
  return '';
}
