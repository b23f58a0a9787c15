import type { Format } from '@x/format';
import type { ArgumentName, ArgumentNode, MessageNode } from '../tree/model.js';

/** An argument whose format was set, in place of all that the pattern says of it. Its type means nothing. */
export interface FormattedNode extends ArgumentNode {
  readonly format?: Format;
}

/** The names of arguments and tags. What stands in a tag is at the top level, as ICU has no tags. */
export function namesIn(nodes: readonly MessageNode[], depth: 'top' | 'any'): ArgumentName[] {
  return nodes.flatMap((node) => {
    if (!('name' in node)) return [];
    if (node.kind === 'tag') return [node.name, ...namesIn(node.nodes, depth)];
    const inner = depth === 'any' && 'branches' in node ? node.branches.flatMap((branch) => branch.nodes) : [];
    return [node.name, ...namesIn(inner, depth)];
  });
}

/** As in ICU, a format takes the place of each top-level argument of its name, be it a plural or a select. */
export function withFormats(nodes: readonly MessageNode[], formats: ReadonlyMap<string, Format>): MessageNode[] {
  return nodes.map((node): MessageNode | FormattedNode => {
    if (node.kind === 'tag') return { ...node, nodes: withFormats(node.nodes, formats) };
    if (!('name' in node)) return node;
    const { name, start, end } = node;
    const format = formats.get(`${name}`);
    return format ? { kind: 'argument', name, type: 'format', style: '', styleStart: end, start, end, format } : node;
  });
}
