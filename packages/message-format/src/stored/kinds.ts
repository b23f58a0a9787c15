import type { ReadArgument } from '../bind/arguments.js';
import { type BoundChoice, choiceStep } from '../bind/choice.js';
import { plainStep } from '../bind/plain.js';
import { type Plural, pluralSlot, poundSlot } from '../bind/plural.js';
import type { Step } from '../bind/render.js';
import { type BoundBranch, selectSlot } from '../bind/select.js';
import { sequence } from '../bind/sequence.js';
import { byShownDigits } from '../bind/shown-digits.js';
import type { Piece, Slot } from '../bind/slot.js';
import type { FormatSource } from '../bind/source.js';
import { tagSlot } from '../bind/tag.js';
import type { ArgumentName } from '../tree/model.js';
import type { StoredBranch, StoredNode } from './model.js';

/** Any stored node but text, with the members that it may have. */
export type Fields = readonly [name: ArgumentName, type?: string, content?: unknown, offset?: string];

/** The binding of one message, while it goes on. */
export interface Binding {
  readonly source: FormatSource;
  readonly read: ReadArgument;
  /** `plural` is the one whose branch the nodes are in, to which a `#` belongs. */
  readonly bind: (nodes: readonly (StoredNode | Slot)[], plural?: Plural) => Piece[];
  /** Made for the first plain argument, and shared by the rest. */
  plain?: Step;
}

export type NodeKind = (node: Fields, binding: Binding, plural: Plural | undefined) => Piece;

export const plainNodes: NodeKind = ([name], binding) => {
  binding.plain ??= plainStep(binding.source);
  return { role: 'plain', name, step: binding.plain };
};

export const choiceNodes: NodeKind = ([name, , branches], { bind, read }) => {
  const choices = (branches as readonly StoredBranch[]).map(([key, ...nodes]): BoundChoice => ({
    limit: Number(key.slice(0, -1)),
    exclusive: key.endsWith('<'),
    render: sequence(bind(nodes), read),
  }));
  return { role: 'branching', name, step: choiceStep(choices) };
};

/** `#`, and the plurals that give their number no format of its own. */
export const countNodes: NodeKind = bindPlural;

export const selectNodes: NodeKind = ([name, , branches], binding) => selectSlot(name, bindBranches(branches, binding));

/** All plurals, selects and `#`. */
export const pluralNodes: NodeKind = (node, binding, around) =>
  node[1] === 'select' ? selectNodes(node, binding, around) : bindPlural(node, binding, around, byShownDigits);

export const tagNodes: NodeKind = ([name, , nodes], { bind }, around) =>
  tagSlot(String(name), bind(nodes as readonly StoredNode[], around));

function bindPlural(
  [name, type, stored, offset]: Fields,
  binding: Binding,
  around: Plural | undefined,
  adapt?: typeof byShownDigits,
): Piece {
  const { source } = binding;
  if (!type) return around ? poundSlot(around, source) : '#';
  const plural = { name, offset: Number(offset) };
  const branches = bindBranches(stored, binding, plural);
  const select = source.pluralOf!(type === 'selectordinal');
  return pluralSlot(plural, branches, adapt?.(name, branches, select) ?? select);
}

function bindBranches(branches: unknown, { bind }: Binding, plural?: Plural): BoundBranch[] {
  return (branches as readonly StoredBranch[]).map(([key, ...nodes]) => ({ key, pieces: bind(nodes, plural) }));
}
