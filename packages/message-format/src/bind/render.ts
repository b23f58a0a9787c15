import type { Sink } from '@x/format';
import type { ArgumentName } from '../tree/model.js';

/**
 * A bound message, or one branch of it. Without a sink it returns its text. With one it writes there, and what it
 * returns means nothing. So one evaluator serves strings, which need no sink, and parts. A plural gives its branch the
 * `count` that it has read, so that a `#` need not look for it again.
 */
export type Render = (args: object, sink?: Sink, count?: unknown) => string;

/** Renders one argument, as a `Render` does a message. It is told the name, so that many arguments can share it. */
export type Step = (name: ArgumentName, value: unknown, args: object, sink?: Sink) => string;

/** Renders literal text. */
export function emit(text: string, sink: Sink | undefined): string {
  sink?.text(text);
  return text;
}
