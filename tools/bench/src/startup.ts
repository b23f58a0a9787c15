// pnpm bench:startup: the time from import to first result, each run in a new process.
import { execFileSync } from 'node:child_process';

const RUNS = 15;
const PATTERN = `'{n, plural, one {# file} other {# files}}'`;
const PROGRAMS: Readonly<Record<string, string>> = {
  IcuMessageFormat: `new (await import('@x/message-format/icu')).IcuMessageFormat(${PATTERN}, 'en-US').format({ n: 2 })`,
  'intl-messageformat': `new (await import('intl-messageformat')).IntlMessageFormat(${PATTERN}, 'en-US').format({ n: 2 })`,
};

function timeOnce(expression: string): number {
  const program = `const start = performance.now(); ${expression}; console.log(String(performance.now() - start))`;
  const options = { cwd: import.meta.dirname, encoding: 'utf8' } as const;
  return Number(execFileSync(process.execPath, ['--input-type=module', '--eval', program], options));
}

for (const [name, expression] of Object.entries(PROGRAMS)) {
  const times = Array.from({ length: RUNS }, () => timeOnce(expression)).sort((a, b) => a - b);
  console.log(`${name}: ${times[RUNS >> 1]!.toFixed(0)} ms, the median of ${RUNS} processes`);
}
