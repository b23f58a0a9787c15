/**
 * Intl tells an offset but not when it changes, so time is cut into cells that are probed at both ends. A cell lasts
 * 3.1 days; the closest two changes in the tz database are 6.96 days apart (Recife, October 2000), so none is missed.
 */
const CELL_MS = 2 ** 28;
/** Across all zones: some 550 years of one zone, in a few megabytes. */
const MAX_CELLS = 2 ** 16;

/** The range of a Date, on either side of the epoch. */
export const MAX_MILLIS = 8.64e15;

/** The offset is `before` until the instant `change`, and `after` from then on. */
interface Cell {
  readonly change: number;
  readonly before: number;
  readonly after: number;
}

/** One entry for each cached cell: the cache that holds it. */
const holders: Map<number, Cell>[] = [];

/** Milliseconds of the offset that ends a text such as `GMT-04:56:02`; 0 when there is none. */
export function offsetIn(text: string): number {
  const [, sign, hours = 0, minutes = 0, seconds = 0] = /([+−-])(\d\d?):?(\d\d)?:?(\d\d)?$/.exec(text) ?? [];
  const size = (Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds)) * 1000;
  // Unlike a negation, this gives no negative zero.
  return sign === '+' ? size : 0 - size;
}

/** A zone's offset at any instant, from a format whose text ends in its `longOffset`. */
export function cachedOffsets(format: Intl.DateTimeFormat): (millis: number) => number {
  const cells = new Map<number, Cell>();
  const probe = (millis: number): number => offsetIn(format.format(clampMillis(millis)));
  const fill = (index: number): Cell => {
    let lastBefore = index * CELL_MS;
    const before = probe(lastBefore);
    const after = probe(lastBefore + CELL_MS);
    // A binary search, to the millisecond.
    for (let step = CELL_MS / 2; before !== after && step >= 1; step /= 2) {
      if (probe(lastBefore + step) === before) lastBefore += step;
    }
    if (holders.length >= MAX_CELLS) for (const holder of holders.splice(0)) holder.clear();
    const cell = { change: lastBefore + 1, before, after };
    holders.push(cells);
    cells.set(index, cell);
    return cell;
  };
  return (millis) => {
    const index = Math.floor(millis / CELL_MS);
    const cell = cells.get(index) ?? fill(index);
    return millis < cell.change ? cell.before : cell.after;
  };
}

export function clampMillis(millis: number): number {
  return Math.max(-MAX_MILLIS, Math.min(millis, MAX_MILLIS));
}
