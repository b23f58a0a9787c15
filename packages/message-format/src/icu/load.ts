import type { CompiledMessage } from '../bind/compiled-message.js';
import { checkMessageOptions } from '../check-options.js';
import { bindIcuMessage } from '../stored/bind.js';
import { checkStored } from '../stored/check.js';
import { loneArgument } from '../stored/lone-argument.js';
import type { StoredMessage } from '../stored/model.js';
import type { MessageOptions } from '../types/message-type.js';
import type { Scope } from '../types/scope.js';
import { bindIcuType, icuSource } from './source.js';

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
  const scope: Scope = { ...options, syntax: 'icu' };
  return bindIcuMessage(checkStored(stored, 'icu'), {
    ...icuSource(scope),
    formatOf: (name, type, style) => bindIcuType(...loneArgument(name, type, style), scope),
  }) as CompiledMessage<Args>;
}
