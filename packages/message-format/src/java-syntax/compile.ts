import { checkArray, readIndexed } from '../bind/arguments.js';
import { type CompiledMessage, toCompiledMessage } from '../bind/compiled-message.js';
import type { MessageOptions, MessageTypes } from '../bind/message-type.js';
import { plainStep } from '../bind/plain.js';
import type { Render } from '../bind/render.js';
import { bindType, plainFormats, scopeOf } from '../bind/scope.js';
import { sequence } from '../bind/sequence.js';
import { type Piece, typedSlot } from '../bind/slot.js';
import { checkMessageOptions } from '../check-options.js';
import type { MessageArguments } from '../infer/java.js';
import { checkNesting } from '../tree/limits.js';
import { scanMessage } from './scan.js';

/**
 * Compiles a message in Java's syntax. It brings no formats of its own: pass the `types` that the pattern names, and
 * `numberType` or `dateType` if a plain `{0}` may get a number or a date. A literal pattern types the arguments.
 *
 * @example
 * compileMessage('{0} owes {1,number}', { locale: 'de', types: { number: numberType } })(['Ana', 1250]);
 * // 'Ana owes 1.250'
 */
export function compileMessage<Pattern extends string, Types extends MessageTypes = Record<never, never>>(
  pattern: Pattern,
  options?: MessageOptions<Types>,
): CompiledMessage<MessageArguments<Pattern, Types>> {
  checkMessageOptions(options);
  const compile = (text: string, depth: number): Render => {
    checkNesting(depth);
    const scope = scopeOf(options, { syntax: 'java', compile: (branch) => compile(branch, depth + 1) });
    const plain = plainStep(plainFormats(scope));
    const pieces = scanMessage(text).map((node): Piece => {
      if (node.kind === 'text') return node.value;
      const { name, type } = node;
      return type ? typedSlot(name, bindType(node, text, scope)) : { role: 'plain', name, step: plain };
    });
    return sequence(pieces, readIndexed);
  };
  return toCompiledMessage(compile(pattern, 0), checkArray);
}
