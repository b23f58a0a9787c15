import { outOfRange, wrongType } from '@x/base';
import { checkNesting } from '../tree/limits.js';
import type { Branch, MessageNode, MessageSyntax } from '../tree/model.js';
import type { StoredMessage } from './model.js';

// A stored message keeps no offsets. Those of an argument refer to that argument as printed alone.
const NOWHERE = { start: 0, end: 0 };

/** The nodes of a stored message, which is checked on the way, as files get damaged. */
export function restoreNodes(stored: StoredMessage, syntax: MessageSyntax): MessageNode[] {
  const [version, storedSyntax, ...nodes] = asArray(stored);
  if (version !== 1) {
    const expected = '1, the only one that this release of @x/message-format reads';
    throw outOfRange("A stored message's version", expected, version, 'UNKNOWN_MESSAGE_VERSION');
  }
  if (storedSyntax !== syntax) {
    const expected = `"${syntax}" (loadMessage reads "java", loadIcuMessage "icu")`;
    throw outOfRange("A stored message's syntax", expected, storedSyntax, 'WRONG_MESSAGE_SYNTAX');
  }
  return restoreAll(nodes, syntax, 0);
}

function restoreAll(nodes: readonly unknown[], syntax: MessageSyntax, depth: number): MessageNode[] {
  checkNesting(depth);
  const restoreBranch = (stored: unknown): Branch => {
    const [key, ...inner] = asArray(stored);
    if (typeof key !== 'string') refuse(key);
    return { key, nodes: restoreAll(inner, syntax, depth + 1), ...NOWHERE };
  };
  return nodes.map((node): MessageNode => {
    if (typeof node === 'string') return { kind: 'text', value: node, ...NOWHERE };
    const [name, type = '', content = '', offset] = asArray(node);
    const icu = syntax === 'icu';
    if (typeof type !== 'string' || !(typeof name === 'number' || (icu && typeof name === 'string'))) refuse(node);
    if (name === '#') return { kind: 'pound', ...NOWHERE };
    if (typeof content === 'string') {
      return { kind: 'argument', name, type, style: content, styleStart: `{${name},${type},`.length, ...NOWHERE };
    }
    if (icu && type === '<') {
      return { kind: 'tag', name: String(name), nodes: restoreAll(asArray(content), syntax, depth + 1), ...NOWHERE };
    }
    const branches = asArray(content).map(restoreBranch);
    if (type === 'choice' && branches.length > 0) {
      const choices = branches.map((b) => ({ ...b, limit: +b.key.slice(0, -1), exclusive: b.key.endsWith('<') }));
      return { kind: type, name, branches: choices, ...NOWHERE };
    }
    if (!icu || !branches.some(({ key }) => key === 'other')) refuse(node);
    if (type === 'select') return { kind: type, name, branches, ...NOWHERE };
    if (!/^(plural|selectordinal)$/.test(type) || typeof offset !== 'string') refuse(node);
    return { kind: 'plural', name, ordinal: type !== 'plural', offset: +offset, branches, ...NOWHERE };
  });
}

function asArray(value: unknown): readonly unknown[] {
  return Array.isArray(value) ? value : refuse(value);
}

function refuse(found: unknown): never {
  throw wrongType('Each piece of a stored message', 'as storeMessage wrote it', found, 'BAD_STORED_MESSAGE');
}
