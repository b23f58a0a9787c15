// pnpm bench:startup: the time from import to first result, each run in a new process.
import { execFileSync } from 'node:child_process';
import { dirname } from 'node:path';
import { withCompiledBundle } from './compiled-bundle.js';
import { PLURAL } from './plurals.js';

const RUNS = 21;
const PATTERN = JSON.stringify(PLURAL);

/** Each imports what it needs and formats one plural. The first is the peer. */
const PROGRAMS: Readonly<Record<string, string>> = {
  'intl-messageformat': `
    const { IntlMessageFormat } = await import('intl-messageformat');
    new IntlMessageFormat(${PATTERN}, 'en-US').format({ n: 2 });`,
  'A compiled catalog': `
    const { load } = await import('./index.js');
    (await load('en-US'))('files', { n: 2 });`,
  compileIcuMessage: `
    const [{ compileIcuMessage }, { numberType }] = await Promise.all([import('@x/message-format/icu'), import('@x/message-format')]);
    compileIcuMessage(${PATTERN}, { locale: 'en-US', types: { number: numberType } })({ n: 2 });`,
  IcuMessageFormat: `
    const { IcuMessageFormat } = await import('@x/message-format/icu');
    new IcuMessageFormat(${PATTERN}, 'en-US').format({ n: 2 });`,
};

/** In milliseconds. Other processes disturb the CPU's time less than the clock's, but it counts helper threads too. */
type Times = readonly [clock: number, cpu: number];

function timeOnce(program: string, cwd: string): Times {
  const timed = `
    const [start, usage] = [performance.now(), process.cpuUsage()];
    ${program}
    const [clock, { user, system }] = [performance.now() - start, process.cpuUsage(usage)];
    console.log(JSON.stringify([clock, (user + system) / 1000]));`;
  const args = ['--input-type=module', '--eval', timed];
  return JSON.parse(execFileSync(process.execPath, args, { cwd, encoding: 'utf8' })) as Times;
}

// The programs take turns, so that a busy spell hits them alike.
const rounds = await withCompiledBundle({ files: PLURAL }, (index) =>
  Array.from({ length: RUNS }, () => Object.values(PROGRAMS).map((program) => timeOnce(program, dirname(index)))),
);
const median = (place: number, kind: 0 | 1): number =>
  rounds.map((round) => round[place]![kind]).sort((a, b) => a - b)[RUNS >> 1]!;

console.log(
  `From import to a first plural: the median of ${RUNS} processes, and how many times the peer's speed that is`,
);
Object.keys(PROGRAMS).forEach((name, place) => {
  const show = (kind: 0 | 1): string =>
    `${median(place, kind).toFixed(1)} ms, ${(median(0, kind) / median(place, kind)).toFixed(2)}×`;
  console.log(`  ${name}: by the clock ${show(0)}; of CPU ${show(1)}`);
});
