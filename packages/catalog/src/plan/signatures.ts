import type { Message } from '../read/message.js';
import type { ArgumentKind } from '../read/nodes.js';
import type { Text } from './layers.js';

export interface Parameter {
  /** The kinds of value that it is used as, in any locale. */
  readonly kinds: Set<ArgumentKind>;
  /** Its syntax says so, or only a translation uses it, by mistake, so that the bundle's Java code does not pass it. */
  readonly isOptional: boolean;
}

/** The arguments of one key. */
export interface Signature {
  /** That of the message which says how they are passed. */
  readonly syntax: string;
  /** False if they go in an array. */
  readonly hasNames: boolean;
  readonly parameters: ReadonlyMap<string, Parameter>;
}

/** `base` is the key's text in the base file, if it has one there. `texts` are its texts in all files. */
export function signatureOf(base: Text | undefined, texts: readonly Text[]): Signature {
  const hasBase = base?.message !== undefined;
  const ordered = hasBase ? [base, ...texts.filter((text) => text !== base)] : texts;
  const parameters = new Map<string, Parameter>();
  let first: Message | undefined;
  for (const text of ordered) {
    const { message } = text;
    if (typeof message !== 'object' || message.uses.length === 0) continue;
    first ??= message;
    // One call cannot pass both an array and names.
    if (message.tree.syntax !== first.tree.syntax) continue;
    const isTranslation = hasBase && text !== base;
    for (const { name, kind, isOptional = false } of message.uses) {
      const known = parameters.get(String(name));
      if (!known) parameters.set(String(name), { kinds: new Set([kind]), isOptional: isOptional || isTranslation });
      else if (!(isTranslation && text.isFaulty)) known.kinds.add(kind);
    }
  }
  return { syntax: first?.syntax ?? 'java', hasNames: first?.tree.syntax === 'icu', parameters };
}
