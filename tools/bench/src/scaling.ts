// pnpm bench:scaling [WORD...]: what ten times the input costs, in all cases or in those whose name has a WORD.
// It runs with a young heap of 1 MB. In a larger one only the large input's garbage lives long enough to cost time.
import type { Growth } from './growth/case.js';
import { catalogCases } from './growth/catalog.js';
import { dateCases } from './growth/dates.js';
import { messageCases } from './growth/messages.js';
import { numberCases } from './growth/numbers.js';
import { textCases } from './growth/text.js';

/** The last is just under the limit of a pattern. */
const SIZES = [900, 9_000, 90_000, 900_000];
/** A case that takes this many milliseconds grows no further, so that a quadratic one ends too. */
const SLOW = 300;
/** So few milliseconds for the largest input are the cost of copying it. */
const FAST = 25;
/** Linear is 10 and quadratic 100. */
const SUSPECT_RATIO = 20;
/** For three times the input, linear is 3 and quadratic 9. */
const MAX_THREEFOLD_RATIO = 6.5;

function cpuTime(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/** Milliseconds of CPU time a call, as the best of three rounds. Other processes do not count in CPU time. */
function time(run: () => unknown): number {
  let best = Infinity;
  for (let round = 0; round < 3; round++) {
    const start = cpuTime();
    let calls = 0;
    do {
      run();
      calls++;
    } while (cpuTime() - start < 15);
    best = Math.min(best, (cpuTime() - start) / calls);
  }
  return best;
}

/**
 * The last tenfold step. Outgrowing the processor's cache or the allocator's pages costs extra, but only once, so a
 * suspect ratio is settled by a threefold step, both of whose ends lie past that.
 */
function measure(grow: Growth): { size: number; before: number; after: number; isLinear: boolean } {
  let [size, before, after] = [0, 0, 0];
  for (const next of SIZES) if (!before || after < SLOW) [size, before, after] = [next, after, time(grow(next))];
  const isLinear = after < FAST || after / before < SUSPECT_RATIO || after / time(grow(size / 3)) < MAX_THREEFOLD_RATIO;
  return { size, before, after, isLinear };
}

const words = process.argv.slice(2);
const ratios: number[] = [];
for (const [name, grow] of Object.entries({
  ...numberCases,
  ...dateCases,
  ...messageCases,
  ...textCases,
  ...catalogCases,
})) {
  if (words.length > 0 && !words.some((word) => name.includes(word))) continue;
  const { size, before, after, isLinear } = measure(grow);
  const ratio = after / before;
  ratios.push(ratio);
  const figures = `${[before, after].map((each) => each.toFixed(2).padStart(9)).join('')} ms ${ratio.toFixed(1).padStart(6)}×`;
  console.log(`${name.padEnd(52)} ${String(size).padStart(6)} ${figures}${isLinear ? '' : '  NOT LINEAR'}`);
  if (!isLinear) process.exitCode = 1;
}
ratios.sort((a, b) => a - b);
const [median, worst] = [ratios[ratios.length >> 1], ratios.at(-1)];
console.log(`${ratios.length} cases: median ${median?.toFixed(1)}×, worst ${worst?.toFixed(1)}×`);
