import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { inspect } from 'node:util';
import { expect, test } from 'vitest';
import { type Case, readCases } from './cases.js';
import { exceededCaps, judge, listed, type Rules } from './judge.js';

const freshFolder = process.env.ORACLE_CASES;
const SHOWN = Number(process.env.ORACLE_SHOW ?? 10);
/** Differences whose reason holds this text are left out, which shows the cases that they cover. */
const DOUBTED = process.env.ORACLE_DOUBT;

/**
 * Declares a test that `run` gives the JDK's answer for every case of a suite. Call it from a file whose name ends in
 * `oracle.test.ts`.
 */
export function replay(suite: string, run: (recorded: Case) => unknown, rules: Rules = {}): void {
  const file = join(freshFolder ?? join(import.meta.dirname, '../cases'), `${suite}.jsonl`);
  test.skipIf(freshFolder && !existsSync(file))(`${suite} agrees with the JDK`, () => {
    const recording = readCases(file);
    const { jdk, cases, skipped } = recording;
    const { maxExcused = 0 } = rules;
    const differences = (rules.differences ?? []).filter(({ reason }) => !(DOUBTED && reason.includes(DOUBTED)));
    const verdict = judge(cases, run, { ...rules, differences, maxExcused });
    const { faults, excused } = verdict;
    if (freshFolder) {
      const counts = listed(excused, 'on purpose: ') + listed(skipped, 'skipped: ');
      console.log(`${suite}: ${cases.length} cases, ${faults.length} faults${counts}`);
    }

    const shown = faults.slice(0, SHOWN).map((fault) => inspect(fault, { depth: 5, breakLength: 200 }));
    expect(faults.length, `Cases that disagree with JDK ${jdk}:\n${shown.join('\n')}\n`).toBe(0);
    expect(exceededCaps(recording, verdict, rules)).toEqual([]);
  });
}
