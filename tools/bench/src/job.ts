export interface Contender {
  readonly name: string;
  /** Does the job on the input at `index`. */
  readonly run: (index: number) => string | number;
}

/** One row of the speed table. Each file in `jobs/` exports an array of these as its default. */
export interface Job {
  readonly name: string;
  /** How many times faster than `peer` we mean to be, where there is a target. */
  readonly target?: number;
  /** How many inputs there are, if not `INPUT_COUNT`. */
  readonly count?: number;
  readonly ours: Contender['run'];
  readonly peer: Contender;
  /** Further peers, timed for comparison. */
  readonly others?: readonly Contender[];
}

export const INPUT_COUNT = 1_000;

/** `INPUT_COUNT` inputs, made from a seeded stream of numbers in [0, 1). */
export function drawInputs<Input>(make: (random: () => number, index: number) => Input): Input[] {
  let state = 1;
  const random = (): number => {
    state = (state * 48_271) % 0x7fffffff;
    return state / 0x7fffffff;
  };
  return Array.from({ length: INPUT_COUNT }, (_, index) => make(random, index));
}

/** A number from 1 to 10^7, as likely in one magnitude as in another. */
export function overMagnitudes(random: () => number): number {
  return 10 ** (random() * 7);
}
