import { memoize } from '@x/base';
import { hostTag } from '@x/locale';
import type { MessageNode, PluralNode, SelectNode } from '@x/message-format';
import type { Message } from '../read/message.js';
import { flatten } from '../read/nodes.js';
import type { Fault } from '../report/finding.js';
import { quote } from '../report/wording.js';

interface Categories {
  readonly all: readonly string[];
  /** The category of each whole number from 0. Those that only fractions or millions have may be left to `other`. */
  readonly ofCounts: readonly string[];
}

const HIGHEST_COUNT = 200;

const categoriesOf = /* @__PURE__ */ memoize((_key: string, tag: string, ordinal: boolean): Categories | null => {
  const known = hostTag(tag);
  if (!known) return null;
  const rules = new Intl.PluralRules(known, { type: ordinal ? 'ordinal' : 'cardinal' });
  const ofCounts = Array.from({ length: HIGHEST_COUNT + 1 }, (_, count) => rules.select(count));
  return { all: rules.resolvedOptions().pluralCategories, ofCounts };
});

/** A key that an earlier branch has already. */
export function checkRepeatedKeys({ branches }: PluralNode | SelectNode): Fault[] {
  const seen = new Set<string>();
  return branches.flatMap(({ key, start }): Fault | [] => {
    const isRepeated = seen.has(key);
    seen.add(key);
    if (!isRepeated) return [];
    const message = `An earlier branch has the key ${quote(key)} too`;
    return { rule: 'unreachable-branch', message, mend: 'Remove one of them', offset: start };
  });
}

/** Holds a plural's branches against the categories of the language `tag`. */
export function checkPlural({ branches, ordinal, offset, start }: PluralNode, tag: string): Fault[] {
  const categories = categoriesOf(`${tag} ${ordinal}`, tag, ordinal);
  if (!categories) return [];
  const keys = keysOf(branches);

  const faults = branches
    .filter(({ key }) => !key.startsWith('=') && !categories.all.includes(key))
    .map(({ key, start }): Fault => {
      const exact = ['zero', 'one', 'two'].indexOf(key);
      const mend =
        exact < 0 ? `Use ${categories.all.join(', ')}` : `Write =${exact} for that number, or remove the branch`;
      return { rule: 'unreachable-branch', message: `${tag} has no category ${quote(key)}`, mend, offset: start };
    });

  const examples = new Map<string, number>();
  for (const [count, category] of categories.ofCounts.entries()) {
    if (!keys.has(category) && !keys.has(`=${count + offset}`) && !examples.has(category))
      examples.set(category, count);
  }
  if (examples.size > 0) {
    const message = `${tag} also needs ${[...examples].map(([name, count]) => `${name} (as for ${count})`).join(' and ')}`;
    const mend = `Add ${[...examples.keys()].map((name) => `${name} {…}`).join(' ')}`;
    faults.push({ rule: 'plural-category', message, mend, offset: start });
  }
  return faults;
}

/** `one {one file}` in Russian, where `one` is also the category of 21. */
export function checkHiddenCounts({ tree, nodes }: Message, tag: string): Fault[] {
  const alwaysShown = new Set(tree.nodes.flatMap((node) => (node.kind === 'argument' ? node.name : [])));
  return nodes.flatMap((node) =>
    node.kind === 'plural' && !alwaysShown.has(node.name) ? checkHiddenCount(node, tag) : [],
  );
}

function checkHiddenCount(plural: PluralNode, tag: string): Fault[] {
  const { name, branches, ordinal, offset } = plural;
  const categories = categoriesOf(`${tag} ${ordinal}`, tag, ordinal);
  const isNumber = (node: MessageNode): boolean => node.kind === 'argument' && node.name === name;
  const showsCount = (nodes: readonly MessageNode[]): boolean =>
    flatten(nodes).some((node) => node.kind === 'pound' || isNumber(node));
  if (!categories || !branches.some(({ key, nodes }) => key === 'other' && showsCount(nodes))) return [];

  const keys = keysOf(branches);
  return ['zero', 'one', 'two'].flatMap((key, own): Fault | [] => {
    const branch = branches.find((each) => each.key === key);
    const other = categories.ofCounts.findIndex(
      (each, count) => each === key && count > own && !keys.has(`=${count + offset}`),
    );
    if (!branch || other < 0 || showsCount(branch.nodes)) return [];
    const message = `In ${tag} this branch also serves ${other}, and it does not show the number`;
    const mend = `Write # in it, and keep this text for =${own + offset}`;
    return { rule: 'hidden-count', message, mend, offset: branch.start };
  });
}

function keysOf(branches: PluralNode['branches']): Set<string> {
  return new Set(branches.map(({ key }) => (key.startsWith('=') ? `=${Number(key.slice(1))}` : key)));
}
