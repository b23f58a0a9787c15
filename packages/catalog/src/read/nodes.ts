import type { ArgumentName, MessageNode } from '@x/message-format';

/** The kind of value that a use of an argument calls for. */
export type ArgumentKind = 'plain' | 'number' | 'date' | 'list' | 'select' | 'tag' | 'custom';

export interface Use {
  readonly name: ArgumentName;
  readonly kind: ArgumentKind;
  /** False if the argument only picks a branch. */
  readonly isShown: boolean;
  readonly offset: number;
}

export const DATE_TYPE: RegExp = /^(date|time|dtf_\w+|iso_\w+|basic_iso_date|rfc_1123_date_time)$/;

/** Every node, however deep, in the order of the pattern. */
export function flatten(nodes: readonly MessageNode[], into: MessageNode[] = []): MessageNode[] {
  for (const node of nodes) {
    into.push(node);
    if (node.kind === 'tag') flatten(node.nodes, into);
    if ('branches' in node) for (const branch of node.branches) flatten(branch.nodes, into);
  }
  return into;
}

/** Each use of an argument among `nodes`, which are flattened already. */
export function listUses(nodes: readonly MessageNode[]): Use[] {
  const named = nodes.filter((node) => node.kind !== 'text' && node.kind !== 'pound');
  return named.map((node): Use => {
    const { name, start: offset } = node;
    switch (node.kind) {
      case 'argument':
        return { name, kind: kindOf(node.type), isShown: true, offset };
      case 'plural': {
        const isShown = node.branches.some((branch) => branch.nodes.some(({ kind }) => kind === 'pound'));
        return { name, kind: 'number', isShown, offset };
      }
      default:
        return { name, kind: node.kind === 'choice' ? 'number' : node.kind, isShown: node.kind === 'tag', offset };
    }
  });
}

function kindOf(type: string): ArgumentKind {
  if (type === 'number' || type === 'list') return type;
  return type === '' ? 'plain' : DATE_TYPE.test(type) ? 'date' : 'custom';
}
