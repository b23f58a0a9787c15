import { formatKey, type FormatUse, PRINTF_DATE_TYPE, PROPERTY_TYPE, TEXT_TYPE } from '@x/catalog-runtime/internal';
import type { ArgumentName, MessageNode } from '@x/message-format';
import type { Settings } from '../options/options.js';
import { listOwnTypeUses, probeArgument } from '../read/format-types.js';
import { storedSpecifierOf } from '../syntax/printf.js';

/** What some messages need at run time. */
export class Needs {
  readonly syntaxes: Set<string> = new Set();
  readonly nodeKinds: Set<NodeKind> = new Set();
  readonly plurals: Set<'cardinal' | 'ordinal'> = new Set();
  /** By its key in `options.types`, each type with the uses that reach it, by `formatKey`. */
  readonly types: Map<string, Map<string, TypeUse>> = new Map();

  /** `nodes` are those of one message, at every depth. */
  addNodes(nodes: readonly MessageNode[], syntax: FormatUse['syntax'], { customTypes, plainDates }: Settings): void {
    const plain = { syntax, type: '', style: '' };
    for (const node of nodes) {
      const kind = kindOf(node);
      if (kind) this.nodeKinds.add(kind);
      if (node.kind === 'plural') this.plurals.add(node.ordinal ? 'ordinal' : 'cardinal');
      if (node.kind === 'pound') this.#addUse('number', plain);
      if (node.kind !== 'argument' || customTypes.has(node.type)) continue;

      if (SHOWS_ANY_VALUE.includes(node.type)) {
        this.#addUse('number', plain);
        if (plainDates) this.#addUse('date', plain);
      }
      for (const use of listOwnTypeUses(node)) this.#addOwnUse(use, plain);
      if (node.type === '' || node.type.startsWith('$')) continue;
      const keys = probeArgument(node, syntax);
      if ('rule' in keys) continue;
      const { type, style } = node;
      keys.forEach((key, index) => this.#addUse(key, { syntax, type, style, handedTo: keys[index + 1] }));
    }
  }

  add(other: Needs): void {
    for (const syntax of other.syntaxes) this.syntaxes.add(syntax);
    for (const kind of other.nodeKinds) this.nodeKinds.add(kind);
    for (const type of other.plurals) this.plurals.add(type);
    for (const [key, uses] of other.types) for (const use of uses.values()) this.#addUse(key, use);
  }

  /** The uses that reach one type, in the order of their keys. */
  usesOf(key: string): TypeUse[] {
    const byFormat = this.types.get(key) ?? new Map<string, TypeUse>();
    return [...byFormat.keys()].sort().map((format) => byFormat.get(format)!);
  }

  /** Equal for needs that call for the same data. */
  get dataKey(): string {
    const uses = [...this.types].flatMap(([key, byFormat]) => [...byFormat.keys()].map((format) => `${key} ${format}`));
    return JSON.stringify([...this.plurals, ...uses].sort());
  }

  /** printf takes its digits and signs from the plain format. Only its dates need data of their own, by their letters. */
  #addOwnUse({ type, style }: Pick<FormatUse, 'type' | 'style'>, plain: FormatUse): void {
    if (type !== TEXT_TYPE) this.#addUse('number', plain);
    this.#addUse(type, { ...plain, type, style: type === PRINTF_DATE_TYPE ? storedSpecifierOf({ style })[5] : '' });
  }

  #addUse(key: string, use: TypeUse): void {
    const uses = this.types.get(key) ?? new Map<string, TypeUse>();
    this.types.set(key, uses.set(formatKey(use), use));
  }
}

/** The code that binds a node. Text and typed arguments need none of their own. */
function kindOf(node: MessageNode): NodeKind | undefined {
  if (node.kind === 'text') return undefined;
  if (node.kind === 'argument') return node.type === '' ? 'plain' : undefined;
  if (node.kind === 'plural')
    return node.branches.some(({ nodes }) => mayFormat(node.name, nodes)) ? 'plural' : 'count';
  return node.kind === 'pound' ? 'count' : node.kind;
}

/** Whether a branch gives an argument a type, as in `{n, number, 0.0}`, whose digits then decide a plural. */
function mayFormat(name: ArgumentName, nodes: readonly MessageNode[]): boolean {
  return nodes.some((node) =>
    node.kind === 'tag'
      ? mayFormat(name, node.nodes)
      : node.kind === 'argument' && node.type !== '' && node.name === name,
  );
}

type NodeKind = 'plain' | 'choice' | 'count' | 'select' | 'plural' | 'tag';

export interface TypeUse extends FormatUse {
  /** The key of the type that this one leaves the style to, as `number` does to `skeleton`. */
  readonly handedTo?: string | undefined;
}

/** The types that format a number or a date as a plain `{0}` does, which is the first. */
const SHOWS_ANY_VALUE: readonly string[] = ['', 'list', PROPERTY_TYPE];
