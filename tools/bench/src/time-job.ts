// time-job.ts FILE INDEX: times one job beside its peers, in this process, which does nothing else.
import { type Contender, INPUT_COUNT, type Job } from './job.js';

const WARM_UP_MS = 300;
const ROUND_MS = 40;
const ROUNDS = 11;
let checksum = 0;

/** Reading a character makes the engine flatten a rope, as any use of the text would. */
function runAll({ run }: Contender, count: number): void {
  for (let index = 0; index < count; index++) {
    const result = run(index);
    checksum ^= typeof result === 'string' ? result.charCodeAt(result.length >> 1) : result;
  }
}

/** Nanoseconds of CPU time a call, collection of garbage included. Other processes disturb it less than the clock. */
function time(contender: Contender, count: number, millis: number): number {
  const start = process.cpuUsage();
  let micros = 0;
  let calls = 0;
  while (micros < millis * 1000) {
    runAll(contender, count);
    calls += count;
    const { user, system } = process.cpuUsage(start);
    micros = user + system;
  }
  return (micros * 1000) / calls;
}

const [file, index] = process.argv.slice(2);
const { default: jobs } = (await import(`./jobs/${file}`)) as { default: readonly Job[] };
const { name, ours, peer, others = [], target, count = INPUT_COUNT } = jobs[Number(index)]!;
const contenders = [{ name: 'x-text', run: ours }, peer, ...others];

for (const contender of contenders) time(contender, count, WARM_UP_MS);
// The contenders take turns, so that a busy spell hits them alike.
const rounds = Array.from({ length: ROUNDS }, () => contenders.map((each) => time(each, count, ROUND_MS)));
const medians = contenders.map((_, place) => rounds.map((round) => round[place]!).sort((a, b) => a - b)[ROUNDS >> 1]!);

const ratio = medians[1]! / medians[0]!;
const verdict = target === undefined ? '' : `; target ${target}× ${ratio >= target ? 'met' : 'MISSED'}`;
console.log(name);
console.log(`  ${contenders.map((each, place) => `${each.name} ${medians[place]!.toFixed(0)} ns`).join(', ')}`);
console.log(`  ${ratio.toFixed(2)}× the peer's speed${verdict} (checksum ${checksum})`);
