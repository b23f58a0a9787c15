/** Rule L2: for each place from the left, the index of the item that stands there. */
export function visualOrder(levels: readonly number[]): number[] {
  const order = levels.map((_, index) => index);
  const highest = levels.reduce((most, level) => Math.max(most, level), 0);
  for (let level = highest; level >= 1; level--) {
    // An item moves only within a stretch of this level or above, so the stretches stay where `levels` has them.
    let start = 0;
    for (let end = 0; end <= levels.length; end++) {
      if (end < levels.length && levels[end]! >= level) continue;
      reverse(order, start, end);
      start = end + 1;
    }
  }
  return order;
}

function reverse(items: number[], start: number, end: number): void {
  for (let offset = 0; offset < (end - start) >> 1; offset++) {
    const [left, right] = [start + offset, end - 1 - offset];
    [items[left], items[right]] = [items[right]!, items[left]!];
  }
}
