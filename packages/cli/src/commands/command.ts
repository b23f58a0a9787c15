import type { Command } from 'commander';
import type { Terminal } from '../terminal/terminal.js';

export const EXIT_OK = 0;
export const EXIT_FINDINGS = 1;
export const EXIT_MISUSE = 2;

/** What a command may use of the outside world. */
export interface Context extends Terminal {
  /** Makes the exit code 1. For the user's mistakes, throw a `UsageError` instead. */
  reportFindings(): void;
}

/** Adds one command, by `program.command(name)`. Each has a file in `commands/` and a place in `run.ts`. */
export type AddCommand = (program: Command, context: Context) => void;
