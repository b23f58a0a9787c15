import { checkType } from '@x/base';
import { type BoundMessage, type Content, ORIGIN, type SettledOptions } from './messages.js';
import type { CompiledCatalog, CompiledPattern } from './model.js';

/** What a `t` was made from. */
export interface Origin {
  readonly content: Content & Pick<CompiledCatalog, 'raw' | 'patterns' | 'dates'>;
  readonly options: SettledOptions;
  /** Absent where every message is plain text. */
  readonly bindPattern: ((pattern: CompiledPattern) => BoundMessage) | undefined;
}

/** `name` is that of the argument, for the error. */
export function originOf(messages: unknown, name: string): Origin {
  const origin = (messages as { [ORIGIN]?: Origin } | null | undefined)?.[ORIGIN];
  checkType(origin, name, "what a compiled catalog's load gives", messages);
  return origin;
}
