import { checkType } from '@x/base';
import { type Content, ORIGIN, type SettledOptions } from './messages.js';
import type { CompiledCatalog } from './model.js';

/** What a `t` was made from. */
export interface Origin {
  readonly content: Content & Pick<CompiledCatalog, 'raw'>;
  readonly options: SettledOptions;
}

/** `name` is that of the argument, for the error. */
export function originOf(messages: unknown, name: string): Origin {
  const origin = (messages as { [ORIGIN]?: Origin } | null | undefined)?.[ORIGIN];
  checkType(origin, name, "what a compiled catalog's load gives", messages);
  return origin;
}
