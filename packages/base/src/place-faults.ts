import { PatternError } from './errors.js';

/** Runs what reads a piece of `pattern`, and moves a fault that it finds there to its place in the whole. */
export function placeFaults<Result>(pattern: string, offsetOf: (inPiece: number) => number, run: () => Result): Result {
  try {
    return run();
  } catch (error) {
    if (!(error instanceof PatternError)) throw error;
    throw new PatternError(error.code, error.reason, pattern, offsetOf(error.offset));
  }
}
