import { PatternError, placeFaults } from '@x/base';
import { type Choice, parseChoices } from '@x/choice-format/internal';
import { checkNesting } from '../tree/limits.js';
import type { ArgumentNode, ChoiceBranch, ChoiceNode, MessageNode, MessageTree } from '../tree/model.js';
import { emptyChoice } from './empty-choice.js';
import { scanMessage } from './scan.js';
import { sourceOffsets } from './source-offsets.js';

/**
 * Parses a message in Java's syntax. The text of each choice is parsed too, as Java does when it formats that text a
 * second time. So this refuses two faults that Java finds late or never: a broken text in a branch, and an argument
 * that is still open at the end, as in `a{{b`. Types and their styles are checked when a message is compiled.
 *
 * @example
 * parseMessage('Hi {0}').nodes.map((node) => node.kind); // ['text', 'argument']
 */
export function parseMessage(pattern: string): MessageTree {
  return { syntax: 'java', nodes: parseNodes(pattern, 0, false) };
}

/**
 * Like `parseMessage`, but lets those two faults through, as Java's constructor does: the open argument is dropped,
 * and the broken branch is text.
 */
export function parseMessageLeniently(pattern: string): MessageTree {
  return { syntax: 'java', nodes: parseNodes(pattern, 0, true) };
}

function parseNodes(pattern: string, depth: number, lenient: boolean): MessageNode[] {
  return scanMessage(pattern, !lenient).map((node) =>
    node.kind === 'argument' && node.type === 'choice' ? parseChoice(pattern, node, depth + 1, lenient) : node,
  );
}

function parseChoice(pattern: string, node: ArgumentNode, depth: number, lenient: boolean): ChoiceNode {
  const { name, styleStart, start, end } = node;
  checkNesting(depth);
  const branches = parseChoices(pattern, styleStart, end - 1).map((choice): ChoiceBranch => {
    return {
      // The -0 of `-0<` is the same limit as 0, and JSON has no such number.
      limit: choice.exclusive ? choice.writtenLimit + 0 : choice.limit,
      exclusive: choice.exclusive,
      nodes: parseBranch(pattern, choice, depth, lenient),
      start: choice.start,
      end: choice.end,
    };
  });
  if (branches.length > 0) return { kind: 'choice', name, branches, start, end };
  throw emptyChoice(pattern, styleStart);
}

function parseBranch(pattern: string, choice: Choice, depth: number, lenient: boolean): MessageNode[] {
  const { text, textStart, end } = choice;
  const asText: MessageNode[] = text ? [{ kind: 'text', value: text, start: textStart, end }] : [];
  // Java quirk: only a text with a brace is read again, so only there does it lose a second layer of quoting.
  if (!text.includes('{')) return asText;
  const offsets = sourceOffsets(pattern, choice);
  try {
    const parse = (): MessageNode[] => parseNodes(text, depth, lenient);
    return relocate(
      placeFaults(pattern, (offset) => offsets[offset]!, parse),
      offsets,
    );
  } catch (error) {
    if (lenient && error instanceof PatternError) return asText;
    throw error;
  }
}

/** Moves nodes from the offsets of a choice's text to those of the pattern around it. */
function relocate(nodes: readonly MessageNode[], offsets: readonly number[]): MessageNode[] {
  const range = ({ start, end }: MessageNode | ChoiceBranch): { start: number; end: number } => ({
    start: offsets[start]!,
    end: end > start ? offsets[end - 1]! + 1 : offsets[start]!,
  });
  return nodes.map((node) => {
    if (node.kind === 'argument') return { ...node, ...range(node), styleStart: offsets[node.styleStart]! };
    if (node.kind !== 'choice') return { ...node, ...range(node) };
    const branches = node.branches.map((each) => ({ ...each, ...range(each), nodes: relocate(each.nodes, offsets) }));
    return { ...node, ...range(node), branches };
  });
}
