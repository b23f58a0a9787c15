import { checkNamed } from '../bind/arguments.js';
import { type CompiledMessage, toCompiledMessage } from '../bind/compiled-message.js';
import type { MessageOptions, MessageTypes } from '../bind/message-type.js';
import { scopeOf } from '../bind/scope.js';
import type { IcuMessageArguments } from '../infer/icu.js';
import { bindIcuTree } from './bind.js';
import { parseIcuMessage } from './parse.js';
import { bindIcuType } from './source.js';

export interface IcuMessageOptions<
  Types extends MessageTypes = MessageTypes,
  Tags extends boolean = boolean,
> extends MessageOptions<Types> {
  /** Reads `<b>…</b>` as a tag, as FormatJS does, and takes a function for it as the argument `b`. */
  readonly tags?: Tags | undefined;
}

/**
 * Compiles a message in ICU's syntax. Plurals, selects and choices are built in. Pass the other `types` that the
 * pattern names, and `numberType` for `#`. A literal pattern types the arguments.
 *
 * @example
 * compileIcuMessage('{n, plural, one {# file} other {# files}}', { types: { number: numberType } })({ n: 2 });
 * // '2 files'
 */
export function compileIcuMessage<
  Pattern extends string,
  Types extends MessageTypes = Record<never, never>,
  Tags extends boolean = false,
>(
  pattern: Pattern,
  options?: IcuMessageOptions<Types, Tags>,
): CompiledMessage<IcuMessageArguments<Pattern, Types, Tags>> {
  const { nodes } = parseIcuMessage(pattern, options);
  const scope = scopeOf(options, { syntax: 'icu' });
  const render = bindIcuTree(nodes, scope, (node) => bindIcuType(node, pattern, scope));
  return toCompiledMessage(render, checkNamed);
}
