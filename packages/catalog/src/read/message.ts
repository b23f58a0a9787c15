import { LimitError, MAX_PATTERN_LENGTH, PatternError } from '@x/format';
import { type MessageNode, type MessageTree, parseMessage } from '@x/message-format';
import { parseIcuMessage } from '@x/message-format/icu';
import type { Fault } from '../finding.js';
import type { Settings } from '../options.js';
import { flatten, listUses, type Use } from './nodes.js';

export interface Message {
  readonly pattern: string;
  readonly tree: MessageTree;
  /** The nodes of the tree at every depth. */
  readonly nodes: readonly MessageNode[];
  readonly uses: readonly Use[];
}

/** Whether a text looks meant to take arguments, whatever its quoting makes of them. */
export function hasPlaceholder(text: string, { syntax, tags }: Settings): boolean {
  return syntax === 'java' ? /\{\d/.test(text) : /\{\s*[^\s{}'"]/.test(text) || (tags && text.includes('</'));
}

/** Most messages hold nothing that either syntax gives a meaning, and need no parsing. */
export function isPlainText(text: string): boolean {
  return text.length <= MAX_PATTERN_LENGTH && !/[{}'<]/.test(text);
}

/** The parsed message, or what is wrong with it. */
export function readMessage(pattern: string, { syntax, tags }: Settings): Message | Fault {
  try {
    const tree = syntax === 'java' ? parseMessage(pattern) : parseIcuMessage(pattern, { tags });
    const nodes = flatten(tree.nodes);
    return { pattern, tree, nodes, uses: listUses(nodes) };
  } catch (error) {
    if (error instanceof LimitError) {
      return { rule: 'invalid-pattern', message: error.message, mend: 'Stay within the limit', offset: 0 };
    }
    if (!(error instanceof PatternError)) throw error;
    return { rule: 'invalid-pattern', message: error.reason, mend: mendFor(error), offset: error.offset };
  }
}

function mendFor({ code, pattern, offset }: PatternError): string {
  if (code.includes('CHOICE'))
    return 'Write each branch as limit#text, with rising limits, and quote # < | in its text';
  if (code === 'UNCLOSED_ARGUMENT' && pattern.includes("'", offset)) {
    return "Close the brace, and double each apostrophe ('') that stands inside it";
  }
  return "Mend the placeholder, or write '{' for a brace that is text";
}
