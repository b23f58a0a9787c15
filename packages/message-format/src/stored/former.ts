import type { CompiledMessage } from '../bind/compiled-message.js';
import type { FormatSource } from '../bind/source.js';
import { bindMessage } from './bind.js';
import { choiceNodes, plainNodes, pluralNodes, tagNodes } from './kinds.js';
import type { StoredNode } from './model.js';

export function bindJavaMessage(nodes: readonly StoredNode[], source: FormatSource): CompiledMessage<object> {
  return bindMessage('java', nodes, source, { plain: plainNodes, choice: choiceNodes });
}

export function bindIcuMessage(nodes: readonly StoredNode[], source: FormatSource): CompiledMessage<object> {
  return bindMessage('icu', nodes, source, {
    plain: plainNodes,
    choice: choiceNodes,
    plural: pluralNodes,
    tag: tagNodes,
  });
}
