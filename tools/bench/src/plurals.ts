// The ICU messages that several benchmarks time, and their arguments.
import { drawInputs, overMagnitudes } from './job.js';

export const PLURAL = '{n, plural, one {# file} other {# files}}';
export const SENTENCE = '{name} has {n, plural, =0 {no files} one {# file} other {# files}} on {place}.';

export function word(random: () => number): string {
  return Math.floor(random() * 36 ** (4 + random() * 6)).toString(36);
}

export function count(random: () => number): number {
  return Math.floor(overMagnitudes(random));
}

/** For `SENTENCE`. The counts start at 0, so that each branch is taken. */
export function drawHoldings(): { name: string; n: number; place: string }[] {
  return drawInputs((random) => ({ name: word(random), n: count(random) - 1, place: word(random) }));
}
