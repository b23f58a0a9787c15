import type { MessageNode } from '@x/message-format';
import type { Message } from '../read/message.js';
import type { Fault } from '../report/finding.js';

type Branching = Extract<MessageNode, { branches: unknown }>;
type Branch = Branching['branches'][number];

/** Three letters, or one of a script that writes a word with so few. */
const WORD = /\p{L}{3}|[\p{sc=Han}\p{sc=Hangul}]/u;
const LETTER = /\p{L}/u;

/**
 * An `other`, or a last choice, that prints nothing. That is right for an ending, as in `run{n,plural,one{s} other{}}`,
 * and for a remark that only one case gets. It is not where the message then is blank, or where 1 has its words.
 */
export function checkEmptyBranches({ pattern, tree, nodes }: Message): Fault[] {
  const shown = tree.nodes.filter((node) => !isBlank([node]));
  return nodes.flatMap((node): Fault | [] => {
    if (!('branches' in node)) return [];
    const branches: readonly Branch[] = node.branches;
    const rest = node.kind === 'choice' ? branches.at(-1) : node.branches.find(({ key }) => key === 'other');
    if (!rest || !isBlank(rest.nodes)) return [];

    const isWhole = shown.length === 1 && shown[0] === node && (node.kind !== 'select' || branches.length !== 2);
    const isEnding = LETTER.test(pattern.charAt(node.start - 1));
    const one = branchOfOne(node);
    const hasWords = one?.nodes.some((each) => each.kind !== 'text' || (!isEnding && WORD.test(each.value)));
    if (!isWhole && !hasWords) return [];
    const values = node.kind === 'select' ? 'any other value' : 'most numbers';
    return {
      rule: 'empty-branch',
      message: `This branch is empty, so ${values} will show nothing here`,
      mend: 'Give it its text',
      offset: rest.start,
    };
  });
}

function branchOfOne(node: Branching): Branch | undefined {
  if (node.kind === 'choice') return node.branches.find(({ limit, exclusive }) => limit === 1 && !exclusive);
  return node.kind === 'plural' ? node.branches.find(({ key }) => key === 'one' || key === '=1') : undefined;
}

function isBlank(nodes: readonly MessageNode[]): boolean {
  return nodes.every((node) => node.kind === 'text' && node.value.trim() === '');
}
