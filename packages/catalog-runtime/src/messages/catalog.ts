import { checkOptions } from '@x/base';
import type { MarkupRenderer } from '../markup/renderer.js';
import {
  type BoundMessage,
  buildMessages,
  checkVersion,
  type LooseMessages,
  type MessagesOptions,
  type SettledOptions,
  VERSIONS,
} from './messages.js';
import type { CompiledCatalog, CompiledPattern } from '../model/compiled.js';

/** The code that a module's messages need. It passes just that, so that a bundler leaves the rest out. */
export interface Engines {
  /** What `patternEngine` gives. Absent where every message is plain text. */
  readonly patterns?: (
    compiled: CompiledCatalog,
    options: SettledOptions,
  ) => (pattern: CompiledPattern) => BoundMessage;
  /** `markupRenderer`, where a message has markup. */
  readonly markup?: MarkupRenderer;
}

/** For generated modules: the messages of one locale. */
export function createCatalog(
  compiled: CompiledCatalog,
  options: MessagesOptions = {},
  engines: Engines = {},
): LooseMessages {
  checkVersion('compiled', compiled, VERSIONS);
  checkOptions(options);
  const { locale = compiled.locale } = options;
  const settled = { ...options, locale: compiled.source ? compiled.locale : locale };
  return buildMessages(compiled, settled, engines.patterns?.(compiled, settled), engines.markup);
}
