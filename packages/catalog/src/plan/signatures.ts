import type { Message } from '../read/message.js';
import type { ArgumentKind, Use } from '../read/nodes.js';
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
    // Spring returns such a text as it is to a caller without arguments.
    const isRequired = (use: Use): boolean =>
      !use.isOptional && !use.mayBeOmitted && message.syntax !== 'spring-validation';
    for (const use of message.uses.toSorted((a, b) => Number(isRequired(b)) - Number(isRequired(a)))) {
      const name = String(use.name);
      const known = parameters.get(name);
      if (!known) parameters.set(name, { kinds: new Set([use.kind]), isOptional: isTranslation || !isRequired(use) });
      else if (!(isTranslation && text.isFaulty) && (known.isOptional || !use.mayBeOmitted)) known.kinds.add(use.kind);
    }
  }
  return { syntax: first?.syntax ?? 'java', hasNames: first?.tree.syntax === 'icu', parameters };
}
