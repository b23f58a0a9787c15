import { basename } from 'node:path';
import type { Family } from '../find/families.js';
import type { Settings } from '../options/options.js';
import { settingsForBundle } from '../options/overrides.js';
import { describeUnoffered, listUnoffered } from '../plan/offers.js';
import { siftWarnings } from '../report/baseline.js';
import type { Finding } from '../report/finding.js';

/** At least one. */
export type Errors = readonly [Finding, ...Finding[]];

/** An error as Rollup, Vite and esbuild take it. */
export interface PlacedError {
  readonly message: string;
  readonly id: string;
  readonly frame: string;
  readonly loc: { file: string; line: number; column: number };
}

/** The warnings of a bundle that its baseline does not know, and a line for each kind of thing that is not shown. */
export function reportOn(
  family: Family,
  warnings: readonly Finding[],
  settings: Settings,
  baseline: string | undefined,
): { warnings: readonly Finding[]; notes: string[] } {
  const { fresh, note } = siftWarnings(warnings, baseline);
  const unoffered = listUnoffered(family.members, settingsForBundle(family, settings)).map((path) => basename(path));
  const notes = [...(note ? [note] : []), ...(unoffered.length > 0 ? [describeUnoffered(unoffered)] : [])];
  return { warnings: fresh, notes: notes.map((each) => `${family.baseName}: ${each}`) };
}

function describe({ message, rule, mend }: Finding): string {
  return `${message} [${rule}]. ${mend}.`;
}

export function describeAt(finding: Finding): string {
  return `${finding.file}:${finding.line}:${finding.column}: ${describe(finding)}`;
}

const KEEP_GOING = 'To build in spite of faults, set keepGoing.';

/** Bundlers show one place, so the other errors are listed in the message. */
export function toPlacedError([first, ...others]: Errors, advice: string = KEEP_GOING): PlacedError {
  const { file, line, column, frame } = first;
  const message = [describe(first), ...others.map(describeAt), advice].join('\n');
  // Their columns count from 0.
  return { message, id: file, frame, loc: { file, line, column: column - 1 } };
}

/** For webpack's loaders, which can only name the module, though the fault may be in a translation. */
export function printErrors(errors: readonly Finding[]): string {
  const lines = errors.flatMap((finding) => [describeAt(finding), finding.frame]);
  return [...lines.filter((line) => line !== ''), KEEP_GOING].join('\n');
}
