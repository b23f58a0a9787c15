// pnpm bench:startup: the time from import to first result, each run in a new process.
import { execFileSync } from 'node:child_process';

const RUNS = 21;
const PATTERN = `'{n, plural, one {# file} other {# files}}'`;

/** Each imports what it needs and formats one plural. */
const PROGRAMS: Readonly<Record<string, string>> = {
  'intl-messageformat': `
    const { IntlMessageFormat } = await import('intl-messageformat');
    new IntlMessageFormat(${PATTERN}, 'en-US').format({ n: 2 });`,
  compileIcuMessage: `
    const [{ compileIcuMessage }, { numberType }] = await Promise.all([import('@x/message-format/icu'), import('@x/message-format')]);
    compileIcuMessage(${PATTERN}, { locale: 'en-US', types: { number: numberType } })({ n: 2 });`,
  IcuMessageFormat: `
    const { IcuMessageFormat } = await import('@x/message-format/icu');
    new IcuMessageFormat(${PATTERN}, 'en-US').format({ n: 2 });`,
};

function timeOnce(program: string): number {
  const timed = `const start = performance.now(); ${program} console.log(String(performance.now() - start));`;
  const options = { cwd: import.meta.dirname, encoding: 'utf8' } as const;
  return Number(execFileSync(process.execPath, ['--input-type=module', '--eval', timed], options));
}

// The programs take turns, so that a busy spell hits them alike.
const rounds = Array.from({ length: RUNS }, () => Object.values(PROGRAMS).map(timeOnce));
const medians = rounds[0]!.map((_, place) => rounds.map((round) => round[place]!).sort((a, b) => a - b)[RUNS >> 1]!);
console.log(`From import to a first plural, as installed: the median of ${RUNS} processes; target 0.8×`);
Object.keys(PROGRAMS).forEach((name, place) => {
  console.log(
    `  ${name} ${medians[place]!.toFixed(1)} ms, ${(medians[0]! / medians[place]!).toFixed(2)}× the peer's speed`,
  );
});
