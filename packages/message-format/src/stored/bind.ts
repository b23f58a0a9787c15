import type { ArgumentAccess } from '../bind/arguments.js';
import { type CompiledMessage, toCompiledMessage } from '../bind/compiled-message.js';
import { sequence } from '../bind/sequence.js';
import { type Piece, type Slot, typedSlot } from '../bind/slot.js';
import type { FormatSource } from '../bind/source.js';
import type { Binding, Fields, NodeKind } from './kinds.js';
import type { StoredNode } from './model.js';

/** The kinds of node that some messages have, besides text and typed arguments. The code for the rest is left out. */
export interface NodeKinds {
  readonly plain?: NodeKind;
  readonly choice?: NodeKind;
  /** For selects and `#` too. */
  readonly plural?: NodeKind;
  readonly tag?: NodeKind;
}

/** Binds the nodes of a stored message, which must be sound, and all of `kinds`. A slot among them is bound already. */
export function bindMessage(
  { check, read }: ArgumentAccess,
  nodes: readonly (StoredNode | Slot)[],
  source: FormatSource,
  kinds: NodeKinds,
): CompiledMessage<object> {
  const binding: Binding = {
    source,
    read,
    bind: (some, plural) =>
      some.map((node): Piece => {
        if (!isStored(node)) return node;
        const kind = kindOf(node);
        if (kind) return kinds[kind]!(node, binding, plural);
        const [name, type, style = ''] = node;
        return typedSlot(name, source.formatOf(name, type!, style as string));
      }),
  };
  return toCompiledMessage(sequence(binding.bind(nodes), read), check);
}

function isStored(node: StoredNode | Slot): node is Exclude<StoredNode, string> {
  return Array.isArray(node);
}

/** `undefined` for an argument with a type, whose content is its style. */
function kindOf([name, type, content]: Fields): keyof NodeKinds | undefined {
  if (!type) return name === '#' ? 'plural' : 'plain';
  if (!Array.isArray(content)) return undefined;
  if (type === '<') return 'tag';
  return type === 'choice' ? type : 'plural';
}
