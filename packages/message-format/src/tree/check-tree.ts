import { wrongType } from '@x/base';
import type { MessageTree } from './model.js';

export function checkTree(tree: unknown): asserts tree is MessageTree {
  const { syntax, nodes } = (tree ?? {}) as Partial<MessageTree>;
  if (!Array.isArray(nodes) || (syntax !== 'java' && syntax !== 'icu')) {
    throw wrongType('tree', 'a result of parseMessage or parseIcuMessage', tree);
  }
}
