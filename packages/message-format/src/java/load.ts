import { bindArgument, bindType, type Scope } from '../bind/argument.js';
import { choiceStep } from '../bind/choice.js';
import { type CompiledMessage, toCompiledMessage } from '../bind/compiled-message.js';
import { placeholder, type Render, sequence } from '../bind/render.js';
import { checkMessageOptions } from '../check-options.js';
import type { StoredMessage } from '../stored/model.js';
import { restoreNodes } from '../stored/restore.js';
import type { ArgumentNode, ChoiceNode, MessageNode, TextNode } from '../tree/model.js';
import { printArgument } from '../tree/print.js';
import type { MessageOptions } from '../types/message-type.js';
import { checkArray, readIndexed } from './arguments.js';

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
  return toCompiledMessage(bindNodes(restoreNodes(stored, 'java'), { ...options, syntax: 'java' }), checkArray);
}

function bindNodes(nodes: readonly MessageNode[], scope: Scope): Render {
  return sequence(
    (nodes as readonly (TextNode | ArgumentNode | ChoiceNode)[]).map((node) => {
      if (node.kind === 'text') return node.value;
      if (node.kind === 'argument') return bindArgument(readIndexed, node, bindType(node, scope, printArgument(node)));
      const choices = node.branches.map((branch) => ({ ...branch, render: bindNodes(branch.nodes, scope) }));
      return placeholder(readIndexed, node.name, choiceStep(node.name, choices));
    }),
  );
}
