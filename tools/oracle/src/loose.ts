import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { inspect, isDeepStrictEqual } from 'node:util';
import { expect, test } from 'vitest';

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- each suite's Java class decides its fields
type Case = Readonly<Record<string, any>>;

/** A kind of disagreement that is on purpose. docs/differences.md lists each one. */
export interface LooseDifference {
  readonly reason: string;
  /** Asked only about cases that disagree. Keep it narrow, or it hides faults. */
  readonly explains: (recorded: Case, got: unknown) => boolean;
}

const freshFolder = process.env.ORACLE_CASES;
const SHOWN = Number(process.env.ORACLE_SHOW ?? 10);
/** Cases that are explained by a reason with this text count as faults, which shows what a LooseDifference covers. */
const DOUBTED = process.env.ORACLE_DOUBT;

/**
 * Declares a test that `run` gives the JDK's answer for every case of a suite. Where the JDK threw, `run` must throw
 * an error with a `code`. Call it from a file whose name ends in `oracle.test.ts`.
 */
export function replayLoosely(
  suite: string,
  run: (recorded: Case) => unknown,
  differences: readonly LooseDifference[] = [],
): void {
  const file = join(freshFolder ?? join(import.meta.dirname, '../cases'), `${suite}.jsonl`);
  test.skipIf(freshFolder && !existsSync(file))(`${suite} agrees with the JDK`, () => {
    const [header, ...cases] = readFileSync(file, 'utf8')
      .trimEnd()
      .split('\n')
      .map((line) => JSON.parse(line, revive) as Case);
    expect(cases).toHaveLength(header!.count as number);

    const faults: Case[] = [];
    const explained: Record<string, number> = {};
    for (const recorded of cases) {
      const got = attempt(() => run(recorded));
      if (agreesLoosely(got, recorded.expect)) continue;
      const reason = differences.find((difference) => difference.explains(recorded, got))?.reason;
      if (reason && !(DOUBTED && reason.includes(DOUBTED))) explained[reason] = (explained[reason] ?? 0) + 1;
      else faults.push({ ...recorded, got });
    }
    if (freshFolder) console.log(`${suite}: ${cases.length} cases, ${faults.length} faults, on purpose:`, explained);
    const shown = faults.slice(0, SHOWN).map((fault) => inspect(fault, { depth: 5, breakLength: 200 }));
    expect(faults.length, `Cases that disagree with JDK ${header!.jdk}:\n${shown.join('\n')}\n`).toBe(0);
  });
}

/** The twin of `Case.attempt`, for one step of a case: the result, or `{ throws: code }` for a coded error. */
function attempt(step: () => unknown): unknown {
  try {
    return step();
  } catch (error) {
    const { code } = error as { code?: unknown };
    return typeof code === 'string' ? { throws: code } : { crashed: error };
  }
}

function isRefusal(result: unknown): boolean {
  return typeof result === 'object' && result !== null && 'throws' in result;
}

/** Deep equality, except that any coded error stands for any Java exception. */
export function agreesLoosely(got: unknown, expected: unknown): boolean {
  if (isRefusal(expected)) return isRefusal(got);
  if (Array.isArray(expected) && Array.isArray(got)) {
    return got.length === expected.length && expected.every((item, index) => agreesLoosely(got[index], item));
  }
  return isDeepStrictEqual(got, expected);
}

function revive(_key: string, value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if ('$date' in value) return new Date(value.$date as number);
  if ('$bigint' in value) return BigInt(value.$bigint as string);
  return '$number' in value ? Number(value.$number) : value;
}
