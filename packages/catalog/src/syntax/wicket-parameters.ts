// Given parameters, Wicket hands a text to MessageFormat, having escaped its apostrophes and each ${. Without any, the
// same text keeps its braces, so what MessageFormat would refuse is text: \d{2,3}.
import { LimitError, PatternError } from '@x/base';
import { type MessageNode, parseMessage } from '@x/message-format';

/** Whether the types and styles of an argument exist, at every depth. */
export type IsSound = (node: MessageNode) => boolean;

/** The arguments in MessageFormat's syntax, by their offsets. */
export function findParameters(pattern: string, isSound: IsSound): Map<number, MessageNode> {
  if (!/\{\d/.test(pattern)) return new Map();
  const closers = pairBraces(pattern);
  // All else is blanked, so that the parser finds each argument at its own offset.
  let blanked = '';
  let end = 0;
  for (const { index: start } of pattern.matchAll(/(?<!\$)\{\d/g)) {
    if (start < end || !closers.has(start)) continue;
    end = closers.get(start)! + 1;
    const written = pattern.slice(start, end);
    if (!written.includes('${') && isOneArgument(written, isSound))
      blanked += ' '.repeat(start - blanked.length) + written;
  }
  const nodes = parseMessage(blanked).nodes.filter(({ kind }) => kind !== 'text');
  return new Map(nodes.map((node) => [node.start, node]));
}

/** By the offset of each opening brace, that of the brace which closes it. */
function pairBraces(pattern: string): Map<number, number> {
  const closers = new Map<number, number>();
  const open: number[] = [];
  for (const { 0: brace, index } of pattern.matchAll(/[{}]/g)) {
    if (brace === '{') open.push(index);
    else if (open.length > 0) closers.set(open.pop()!, index);
  }
  return closers;
}

function isOneArgument(written: string, isSound: IsSound): boolean {
  try {
    const { nodes } = parseMessage(written);
    return nodes.length === 1 && nodes[0]!.end === written.length && isSound(nodes[0]!);
  } catch (error) {
    if (error instanceof PatternError || error instanceof LimitError) return false;
    throw error;
  }
}
