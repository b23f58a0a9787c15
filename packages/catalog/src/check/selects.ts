import type { SelectNode } from '@x/message-format';
import type { Message } from '../read/message.js';
import type { Fault } from '../report/finding.js';
import { listOf, quote } from '../report/wording.js';

/**
 * `weiblich {…}` where the base has `female {…}`. A language may well tell more cases apart than the base does, or
 * fewer, so only a new key beside a missing one counts.
 */
export function checkSelectKeys(message: Message, base: Message): Fault[] {
  const expected = branchesByName(base);
  return [...branchesByName(message)].flatMap(([name, own]): Fault | [] => {
    const theirs = expected.get(name);
    if (!theirs) return [];
    const added = [...own.values()].find(({ key }) => !theirs.has(key));
    const missing = [...theirs.keys()].filter((key) => !own.has(key));
    if (!added || missing.length === 0) return [];
    return {
      rule: 'translated-select',
      message: `The base message has no key ${quote(added.key)} for {${name}}, and this one lacks ${listOf(missing, quote)}`,
      mend: 'Keep the keys of the base message: they are the values that the code passes',
      offset: message.pattern.lastIndexOf(added.key, added.start),
    };
  });
}

type Branches = Map<string, SelectNode['branches'][number]>;

/** For each argument, the branches of all the selects on it, by key. */
function branchesByName({ nodes }: Message): Map<string, Branches> {
  const byName = new Map<string, Branches>();
  for (const node of nodes) {
    if (node.kind !== 'select') continue;
    const branches: Branches = byName.get(String(node.name)) ?? (new Map() as Branches);
    for (const branch of node.branches) branches.set(branch.key, branch);
    byName.set(String(node.name), branches);
  }
  return byName;
}
