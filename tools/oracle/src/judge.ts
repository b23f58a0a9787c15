import { agrees, attempt, type Refusals } from './answers.js';
import type { Case, Counts, Recording } from './cases.js';

/** A kind of disagreement that is on purpose. docs/reference/differences.md lists each one. */
export interface Difference {
  readonly reason: string;
  /**
   * The result that we give in place of Java's, or `undefined` for a case of another kind. It is not shown our result,
   * and works from the inputs and Java's answer, so it cannot excuse a fault.
   */
  readonly gives: (recorded: Case) => unknown;
}

/**
 * A suite with differences states the share of its cases, such as 0.02, that they may excuse. One that skips draws states
 * the share of its draws that it may skip.
 */
export type Rules = { readonly refusals?: Refusals; readonly maxSkipped?: number } & (
  | { readonly differences?: undefined; readonly maxExcused?: undefined }
  | { readonly differences: readonly Difference[]; readonly maxExcused: number }
);

export interface Verdict {
  /** The cases that disagree, each with what we `got`. */
  readonly faults: readonly Case[];
  /** How many cases each reason excused. */
  readonly excused: Counts;
}

export function judge(cases: readonly Case[], run: (recorded: Case) => unknown, rules: Rules): Verdict {
  const { differences = [], refusals } = rules;
  const faults: Case[] = [];
  const excused: Record<string, number> = {};
  for (const recorded of cases) {
    const got = attempt(() => run(recorded));
    if (agrees(got, recorded.expect, refusals)) continue;
    const difference = differences.find(({ gives }) => {
      const stated = gives(recorded);
      return stated !== undefined && agrees(got, stated, refusals);
    });
    if (difference) excused[difference.reason] = (excused[difference.reason] ?? 0) + 1;
    else faults.push({ ...recorded, got });
  }
  return { faults, excused };
}

/** A sentence for each cap of the rules that is exceeded. */
export function exceededCaps({ cases, skipped }: Recording, { excused }: Verdict, rules: Rules): string[] {
  const caps = [
    { name: 'maxExcused', counts: excused, outOf: cases.length, cap: rules.maxExcused ?? 0 },
    { name: 'maxSkipped', counts: skipped, outOf: cases.length + total(skipped), cap: rules.maxSkipped ?? 0 },
  ];
  return caps
    .filter(({ counts, outOf, cap }) => total(counts) / outOf > cap)
    .map(({ name, counts, outOf, cap }) => `${total(counts)} of ${outOf} exceed a ${name} of ${cap}${listed(counts)}`);
}

function total(counts: Counts): number {
  return Object.values(counts).reduce((sum, count) => sum + count, 0);
}

/** An indented line for each reason. */
export function listed(counts: Counts, label = ''): string {
  return Object.entries(counts)
    .map(([reason, count]) => `\n${String(count).padStart(8)} ${label}${reason}`)
    .join('');
}
