import type { ChoiceBranch, ChoiceNode, MessageSyntax } from '@x/message-format';
import type { Message } from '../read/message.js';
import type { Fault } from '../report/finding.js';
import { maskQuotations } from './literals.js';

/** What looks like a bar before a limit; a limit alone; or just its sign, as in `<b>`. */
const SEPARATOR =
  /(?<bar>[｜¦│丨ǀ]) {0,3}-?[\d.０-９]{1,9} {0,3}[#<≤＃＜]|(?<limit>\d{1,9} {0,3})(?:[#≤]|<(?![a-z/]))|[#<≤]/;

/** Branches of a choice that no number, or no count, can select. */
export function checkChoice(node: ChoiceNode, pattern: string, syntax: MessageSyntax): Fault[] {
  const { branches } = node;
  const faults: Fault[] = [];
  const report = (offset: number, message: string, mend: string): void =>
    void faults.push({ rule: 'unreachable-branch', message, mend, offset });
  const isCounting = branches.every(({ limit }) => Number.isInteger(limit) || !Number.isFinite(limit));

  // The first branch takes all that is below the second, and a number stops before the first limit that it misses.
  let highest: ChoiceBranch | undefined;
  for (const [index, branch] of branches.entries()) {
    if (index === 0) continue;
    if (!highest || isBelow(highest, branch)) highest = branch;
    const next = branches[index + 1];
    if (next && !isBelow(highest, next)) {
      report(branch.start, 'No number selects this branch, as the next limit is not higher', 'Make the limits rise');
    } else if (next && isCounting && branch.exclusive && !next.exclusive && next.limit === branch.limit + 1) {
      const message = `No whole number lies between ${branch.limit} and ${next.limit}, so no count selects this branch`;
      report(branch.start, message, 'Raise the next limit, or remove the branch');
    }
  }

  const { end } = branches.at(-1)!;
  if (syntax === 'java' && /\|\s*[^\s|]/.test(pattern.slice(end, node.end - 1))) {
    report(
      pattern.indexOf('|', end) + 1,
      'This branch has no limit, so it is dropped',
      'Start it with one, such as 1<',
    );
  }
  return faults;
}

/** Later JDKs, and so we, take a sign of a limit in a branch for text. A choice inside another has its signs quoted. */
export function checkChoiceSeparators({ pattern, syntax, tree }: Message): Fault[] {
  if (syntax === 'icu') return [];
  const branches = tree.nodes.flatMap((node) => (node.kind === 'choice' ? node.branches : []));
  return branches.flatMap((branch): Fault | [] => {
    const start = branch.start + pattern.slice(branch.start, branch.end).search(/[#<≤]/) + 1;
    const text = maskQuotations(pattern.slice(start, branch.end), '_');
    const { 0: found, index = 0, groups } = SEPARATOR.exec(text) ?? {};
    if (found === undefined) return [];
    const fault = { rule: 'choice-separator', offset: start + index } as const;
    const effect = /[#<≤]$/.test(found) ? ', and JDK 17 refuses the choice' : '';
    if (groups!.bar) {
      return {
        ...fault,
        message: `${groups!.bar} parts no branches, so the next one is printed as text${effect}`,
        mend: 'Write |',
      };
    }
    if (groups!.limit) {
      const message = `No | stands before this limit, so its branch is printed as text${effect}`;
      return { ...fault, message, mend: 'Write | before it, or quote the sign if it is text' };
    }
    return { ...fault, message: `JDK 17 refuses a choice with ${found} in a branch`, mend: `Write '${found}'` };
  });
}

function isBelow(a: ChoiceBranch, b: ChoiceBranch): boolean {
  return a.limit < b.limit || (a.limit === b.limit && b.exclusive && !a.exclusive);
}
