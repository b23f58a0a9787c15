/**
 * The runs of one attribute, as a binary search tree of the indexes where its value changes. Random priorities keep
 * the tree shallow (a treap), so a change costs a logarithm in whatever order ranges arrive; a sorted array would
 * move half of its entries each time.
 */
export type RunTree = Node | undefined;

type Node = [before: RunTree, after: RunTree, begin: number, value: unknown, priority: number];

/** The run that holds `index`. Its value is `undefined` where none was set; the outermost runs have no bound. */
export function findRun(tree: RunTree, index: number): [begin: number, end: number, value: unknown] {
  let begin = 0;
  let end = Infinity;
  let value: unknown;
  while (tree) {
    if (tree[2] > index) [tree, , end] = tree;
    else [, tree, begin, value] = tree;
  }
  return [begin, end, value];
}

/** Gives the range a value, joining it to neighbours with the very same one. */
export function fillRange(tree: RunTree, begin: number, end: number, value: unknown): RunTree {
  const valueBefore = findRun(tree, begin - 1)[2];
  const valueAfter = findRun(tree, end)[2];
  const [before, rest] = split(tree, begin);
  return join(
    join(before, value === valueBefore ? undefined : leaf(begin, value)),
    join(value === valueAfter ? undefined : leaf(end, valueAfter), split(rest, end + 1)[1]),
  );
}

/** Starts a run at `index`, in a tree that holds only boundaries. */
export function cutAt(tree: RunTree, index: number): RunTree {
  const [before, rest] = split(tree, index);
  return join(join(before, leaf(index)), split(rest, index + 1)[1]);
}

function leaf(begin: number, value?: unknown): Node {
  return [undefined, undefined, begin, value, Math.random()];
}

/** The runs that begin before `index`, and the others. */
function split(tree: RunTree, index: number): [RunTree, RunTree] {
  if (!tree) return [tree, tree];
  const side = tree[2] < index ? 1 : 0;
  const halves = split(tree[side], index);
  tree[side] = halves[1 - side];
  halves[1 - side] = tree;
  return halves;
}

function join(before: RunTree, after: RunTree): RunTree {
  if (!before || !after) return before ?? after;
  if (before[4] > after[4]) {
    before[1] = join(before[1], after);
    return before;
  }
  after[0] = join(before, after[0]);
  return after;
}
