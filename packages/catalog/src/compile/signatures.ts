import { kindsByName } from '../check/arguments.js';
import type { CheckedFile } from '../check/file.js';
import type { ArgumentKind, Use } from '../read/nodes.js';

/** The kinds of value that each argument of a key is used as, in any locale. */
export type Signature = ReadonlyMap<string, ReadonlySet<ArgumentKind>>;

export function listSignatures(files: readonly CheckedFile[]): Map<string, Signature> {
  const uses = new Map<string, (readonly Use[])[]>();
  for (const { messages } of files) {
    for (const [key, message] of messages) {
      const lists = uses.get(key) ?? [];
      if (typeof message !== 'string') lists.push(message.uses);
      uses.set(key, lists);
    }
  }
  return new Map([...uses].map(([key, lists]) => [key, kindsByName(lists.flat())]));
}
