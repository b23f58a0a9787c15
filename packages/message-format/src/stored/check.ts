import { outOfRange, wrongType } from '@x/base';
import { checkNesting } from '../tree/limits.js';
import type { MessageSyntax } from '../tree/model.js';
import type { StoredMessage, StoredNode } from './model.js';

/** The nodes of a stored message, once they are known to be sound, as files get damaged. */
export function checkStored(stored: StoredMessage, syntax: MessageSyntax): StoredNode[] {
  const [version, storedSyntax, ...nodes] = asArray(stored);
  if (version !== 1) {
    const expected = '1, the only one that this release of @x/message-format reads';
    throw outOfRange("A stored message's version", expected, version, 'UNKNOWN_MESSAGE_VERSION');
  }
  if (storedSyntax !== syntax) {
    const expected = `"${syntax}" (loadMessage reads "java", loadIcuMessage "icu")`;
    throw outOfRange("A stored message's syntax", expected, storedSyntax, 'WRONG_MESSAGE_SYNTAX');
  }
  checkNodes(nodes, syntax === 'icu', 0);
  return nodes as StoredNode[];
}

function checkNodes(nodes: readonly unknown[], isIcu: boolean, depth: number): void {
  checkNesting(depth);
  for (const node of nodes) {
    if (typeof node !== 'string' && !isSound(asArray(node), isIcu, depth)) refuse(node);
  }
}

function isSound([name, type = '', content = '', offset]: readonly unknown[], isIcu: boolean, depth: number): boolean {
  const hasName = typeof name === 'number' || (isIcu && typeof name === 'string');
  if (!hasName || typeof type !== 'string') return false;
  if (typeof content === 'string') return true;
  if (type === '<') {
    checkNodes(asArray(content), isIcu, depth + 1);
    return isIcu;
  }

  const keys = asArray(content).map((branch) => {
    const [key, ...nodes] = asArray(branch);
    if (typeof key !== 'string') refuse(key);
    checkNodes(nodes, isIcu, depth + 1);
    return key;
  });
  if (type === 'choice') return keys.length > 0;
  const isPlural = (type === 'plural' || type === 'selectordinal') && typeof offset === 'string';
  return isIcu && keys.includes('other') && (isPlural || type === 'select');
}

function asArray(value: unknown): readonly unknown[] {
  return Array.isArray(value) ? value : refuse(value);
}

function refuse(found: unknown): never {
  throw wrongType('Each piece of a stored message', 'as storeMessage wrote it', found, 'BAD_STORED_MESSAGE');
}
