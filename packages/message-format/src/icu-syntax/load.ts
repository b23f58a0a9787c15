import { BY_NAME } from '../bind/arguments.js';
import type { CompiledMessage } from '../bind/compiled-message.js';
import type { MessageOptions } from '../bind/message-type.js';
import { scopeOf } from '../bind/scope.js';
import type { FormatSource } from '../bind/source.js';
import { checkMessageOptions } from '../check-options.js';
import { bindMessage } from '../stored/bind.js';
import { checkStored } from '../stored/check.js';
import { choiceNodes, plainNodes, pluralNodes, tagNodes } from '../stored/kinds.js';
import { loneArgument } from '../stored/lone-argument.js';
import type { StoredMessage } from '../stored/model.js';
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
  const scope = scopeOf(options, { syntax: 'icu' });
  const source: FormatSource = {
    ...icuSource(scope),
    formatOf: (name, type, style) => bindIcuType(...loneArgument(name, type, style), scope),
  };
  const kinds = { plain: plainNodes, choice: choiceNodes, plural: pluralNodes, tag: tagNodes };
  return bindMessage(BY_NAME, checkStored(stored, 'icu'), source, kinds);
}
