import { readNamed } from '../bind/arguments.js';
import { choiceStep } from '../bind/choice.js';
import type { ArgumentFormat } from '../bind/message-type.js';
import { plainStep } from '../bind/plain.js';
import { pluralSlot, poundSlot } from '../bind/plural.js';
import type { Render } from '../bind/render.js';
import type { Scope } from '../bind/scope.js';
import { type BoundBranch, selectSlot } from '../bind/select.js';
import { sequence } from '../bind/sequence.js';
import { byShownDigits } from '../bind/shown-digits.js';
import { type Piece, typedSlot } from '../bind/slot.js';
import { tagSlot } from '../bind/tag.js';
import type { ArgumentNode, Branch, MessageNode, PluralNode } from '../tree/model.js';
import { icuSource } from './source.js';

/** Binds a parsed message. `formatOf` is asked for each argument that has a type. */
export function bindIcuTree(
  nodes: readonly MessageNode[],
  scope: Scope,
  formatOf: (node: ArgumentNode) => ArgumentFormat<unknown>,
): Render {
  const source = icuSource(scope);
  const plain = plainStep(source);

  /** `plural` is the one whose branch this is, to which a `#` belongs. */
  const bind = (some: readonly MessageNode[], plural?: PluralNode): Piece[] =>
    some.map((node) => bindNode(node, plural));

  const bindBranches = (branches: readonly Branch[], plural?: PluralNode): BoundBranch[] =>
    branches.map((branch) => ({ key: branch.key, pieces: bind(branch.nodes, plural) }));

  const bindNode = (node: MessageNode, plural: PluralNode | undefined): Piece => {
    switch (node.kind) {
      case 'text':
        return node.value;
      case 'pound':
        return poundSlot(plural!, source);
      case 'argument':
        return node.type ? typedSlot(node.name, formatOf(node)) : { role: 'plain', name: node.name, step: plain };
      case 'tag':
        return tagSlot(node.name, bind(node.nodes, plural));
      case 'choice': {
        const choices = node.branches.map(({ limit, exclusive, nodes: inner }) => {
          return { limit, exclusive, render: sequence(bind(inner), readNamed) };
        });
        return { role: 'branching', name: node.name, step: choiceStep(choices) };
      }
      case 'select':
        return selectSlot(node.name, bindBranches(node.branches));
      case 'plural': {
        const branches = bindBranches(node.branches, node);
        return pluralSlot(node, branches, byShownDigits(node.name, branches, source.pluralOf(node.ordinal)));
      }
    }
  };

  return sequence(bind(nodes), readNamed);
}
