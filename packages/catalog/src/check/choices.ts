import type { ChoiceBranch, ChoiceNode, MessageSyntax } from '@x/message-format';
import type { Fault } from '../report/finding.js';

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

function isBelow(a: ChoiceBranch, b: ChoiceBranch): boolean {
  return a.limit < b.limit || (a.limit === b.limit && b.exclusive && !a.exclusive);
}
