import { type CompiledMessage, toCompiledMessage } from '../bind/compiled-message.js';
import { checkMessageOptions } from '../check-options.js';
import type { StoredMessage } from '../stored/model.js';
import { restoreNodes } from '../stored/restore.js';
import { printArgument } from '../tree/print.js';
import type { MessageOptions } from '../types/message-type.js';
import { checkNamed } from './arguments.js';
import { bindIcuNodes, icuScope } from './bind.js';

/**
 * Like `compileIcuMessage`, for a message in ICU's syntax that `storeMessage` wrote, in this release or an earlier
 * one. It brings no message parser.
 *
 * @example
 * loadIcuMessage([1, 'icu', 'Hi ', ['who']])({ who: 'Ana' }); // 'Hi Ana'
 */
export function loadIcuMessage<Args extends object = object>(
  stored: StoredMessage,
  options?: MessageOptions,
): CompiledMessage<Args> {
  checkMessageOptions(options);
  const scope = icuScope({ ...options, syntax: 'icu' }, printArgument);
  return toCompiledMessage(bindIcuNodes(restoreNodes(stored, 'icu'), scope), checkNamed);
}
