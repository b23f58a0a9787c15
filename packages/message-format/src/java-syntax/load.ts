import { BY_INDEX } from '../bind/arguments.js';
import type { CompiledMessage } from '../bind/compiled-message.js';
import type { MessageOptions } from '../bind/message-type.js';
import { bindType, plainFormats, scopeOf } from '../bind/scope.js';
import type { FormatSource } from '../bind/source.js';
import { checkMessageOptions } from '../check-options.js';
import { bindMessage } from '../stored/bind.js';
import { checkStored } from '../stored/check.js';
import { choiceNodes, plainNodes } from '../stored/kinds.js';
import { loneArgument } from '../stored/lone-argument.js';
import type { StoredMessage } from '../stored/model.js';

/**
 * Like `compileMessage`, for a message in Java's syntax that `storeMessage` wrote, in this release or an earlier one.
 * It brings no message parser, and a choice needs no type.
 *
 * @example
 * loadMessage([1, 'java', 'Hi ', [0]])(['Ana']); // 'Hi Ana'
 */
export function loadMessage<Args extends readonly unknown[] = readonly unknown[]>(
  stored: StoredMessage,
  options?: MessageOptions,
): CompiledMessage<Args> {
  checkMessageOptions(options);
  const scope = scopeOf(options, { syntax: 'java' });
  const source: FormatSource = {
    ...plainFormats(scope),
    formatOf: (name, type, style) => bindType(...loneArgument(name, type, style), scope),
  };
  const kinds = { plain: plainNodes, choice: choiceNodes };
  return bindMessage(BY_INDEX, checkStored(stored, 'java'), source, kinds);
}
