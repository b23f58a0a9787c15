import type { MessageNode } from '@x/message-format';
import { probeArgument } from '../read/format-types.js';
import { formatKey, type FormatUse } from '../runtime/model.js';
import { PROPERTY_TYPE } from '../runtime/syntax/model.js';

/** What some messages need at run time. */
export class Needs {
  readonly syntaxes: Set<string> = new Set();
  readonly plurals: Set<'cardinal' | 'ordinal'> = new Set();
  /** By its key in `options.types`, each type with the uses that reach it, by `formatKey`. */
  readonly types: Map<string, Map<string, TypeUse>> = new Map();

  /** `nodes` are those of one message, at every depth. */
  addNodes(nodes: readonly MessageNode[], syntax: FormatUse['syntax'], customTypes: ReadonlySet<string>): void {
    const plain = { syntax, type: '', style: '' };
    for (const node of nodes) {
      if (node.kind === 'plural') this.plurals.add(node.ordinal ? 'ordinal' : 'cardinal');
      if (node.kind === 'pound') this.#addUse('number', plain);
      if (node.kind !== 'argument' || customTypes.has(node.type)) continue;

      if (SHOWS_ANY_VALUE.includes(node.type)) {
        this.#addUse('number', plain);
        this.#addUse('date', plain);
      }
      // The types of Wicket and Bean Validation start with $, and come with their syntax.
      if (node.type === '' || node.type.startsWith('$')) continue;
      const keys = probeArgument(node, syntax);
      if ('rule' in keys) continue;
      const { type, style } = node;
      keys.forEach((key, index) => this.#addUse(key, { syntax, type, style, handedTo: keys[index + 1] }));
    }
  }

  add(other: Needs): void {
    for (const syntax of other.syntaxes) this.syntaxes.add(syntax);
    for (const type of other.plurals) this.plurals.add(type);
    for (const [key, uses] of other.types) for (const use of uses.values()) this.#addUse(key, use);
  }

  #addUse(key: string, use: TypeUse): void {
    const uses = this.types.get(key) ?? new Map<string, TypeUse>();
    this.types.set(key, uses.set(formatKey(use), use));
  }
}

export interface TypeUse extends FormatUse {
  /** The key of the type that this one leaves the style to, as `number` does to `skeleton`. */
  readonly handedTo?: string | undefined;
}

/** The types that format a number or a date as a plain `{0}` does, which is the first. */
const SHOWS_ANY_VALUE: readonly string[] = ['', 'list', PROPERTY_TYPE];
