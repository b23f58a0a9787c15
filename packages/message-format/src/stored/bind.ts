import { checkArray, checkNamed } from '../bind/arguments.js';
import { type BoundChoice, choiceStep } from '../bind/choice.js';
import { type CompiledMessage, toCompiledMessage } from '../bind/compiled-message.js';
import { plainStep } from '../bind/plain.js';
import { type Plural, pluralSlot, poundSlot } from '../bind/plural.js';
import { type BoundBranch, selectSlot } from '../bind/select.js';
import { sequence } from '../bind/sequence.js';
import type { Step } from '../bind/render.js';
import { type Piece, type Slot, typedSlot } from '../bind/slot.js';
import type { FormatSource } from '../bind/source.js';
import { tagSlot } from '../bind/tag.js';
import type { ArgumentName } from '../tree/model.js';
import type { StoredBranch, StoredNode } from './model.js';

/** Java's syntax has no plurals. */
export type JavaFormatSource = Omit<FormatSource, 'pluralOf'>;

/** Any stored node but text, with the members that it may have. */
type Fields = readonly [name: ArgumentName, type?: string, content?: string | readonly unknown[], offset?: string];

/** Binds the nodes of a stored message in Java's syntax, which must be sound. It brings no code for plurals or tags. */
export function bindJavaMessage(nodes: readonly StoredNode[], source: JavaFormatSource): CompiledMessage<object> {
  const plain = plainStep(source);
  const bind = (some: readonly StoredNode[]): Piece[] =>
    some.map((node) => (typeof node === 'string' ? node : bindArgumentOrChoice(node, source, plain, bind)));
  return toCompiledMessage(sequence(bind(nodes)), checkArray);
}

/** Binds the nodes of a stored message in ICU's syntax, which must be sound. */
export function bindIcuMessage(nodes: readonly StoredNode[], source: FormatSource): CompiledMessage<object> {
  const plain = plainStep(source);

  /** `plural` is the one whose branch this is, to which a `#` belongs. */
  const bind = (some: readonly StoredNode[], plural?: Plural): Piece[] =>
    some.map((node) => (typeof node === 'string' ? node : bindNode(node, plural)));

  const bindBranches = (branches: readonly unknown[], plural?: Plural): BoundBranch[] =>
    (branches as readonly StoredBranch[]).map(([key, ...inner]) => ({ key, pieces: bind(inner, plural) }));

  const bindNode = (node: Fields, around: Plural | undefined): Piece => {
    const [name, type, content, offset] = node;
    if (name === '#' && !type) return around ? poundSlot(around, source) : name;
    if (typeof content !== 'object' || type === 'choice') return bindArgumentOrChoice(node, source, plain, bind);
    if (type === '<') return tagSlot(String(name), bind(content as readonly StoredNode[], around));
    if (type === 'select') return selectSlot(name, bindBranches(content));
    const plural = { name, offset: Number(offset) };
    return pluralSlot(plural, bindBranches(content, plural), source.pluralOf(type === 'selectordinal'));
  };

  return toCompiledMessage(sequence(bind(nodes)), checkNamed);
}

/** The nodes that both syntaxes have. */
function bindArgumentOrChoice(
  [name, type, content = '']: Fields,
  source: JavaFormatSource,
  plain: Step,
  bind: (nodes: readonly StoredNode[]) => Piece[],
): Slot {
  if (!type) return { role: 'plain', name, step: plain };
  if (typeof content === 'string') return typedSlot(name, source.formatOf(name, type, content));
  const choices = (content as readonly StoredBranch[]).map(([key, ...inner]): BoundChoice => ({
    limit: Number(key.slice(0, -1)),
    exclusive: key.endsWith('<'),
    render: sequence(bind(inner)),
  }));
  return { role: 'branching', name, step: choiceStep(choices) };
}
