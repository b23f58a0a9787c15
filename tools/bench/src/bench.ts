// pnpm bench [FILE...]: times the jobs of jobs/FILE.ts, or all jobs, beside their peers in this one process.
import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { Bench } from 'tinybench';
import { type Contender, INPUT_COUNT, type Job } from './job.js';

const ROUNDS = 5;
let checksum = 0;

/** Reading a character makes the engine flatten a rope, as any use of the text would. */
function runAll({ run }: Contender): void {
  for (let index = 0; index < INPUT_COUNT; index++) {
    const result = run(index);
    checksum ^= typeof result === 'string' ? result.charCodeAt(result.length >> 1) : result;
  }
}

/** Nanoseconds a call: the best of several rounds' medians. Contenders take turns, so a busy spell hits them alike. */
function time(contenders: readonly Contender[]): number[] {
  const best = contenders.map(() => Infinity);
  for (let round = 0; round < ROUNDS; round++) {
    const bench = new Bench({ time: 150, iterations: 5, warmupTime: 50, warmupIterations: 2, throws: true });
    for (const contender of contenders) bench.add(contender.name, () => runAll(contender));
    bench.runSync().forEach(({ result }, index) => {
      if (result.state === 'completed') best[index] = Math.min(best[index]!, (result.latency.p50 * 1e6) / INPUT_COUNT);
    });
  }
  return best;
}

function report(job: Job): void {
  const others = job.others ?? [];
  const [ours = NaN, peer = NaN, ...rest] = time([{ name: 'x-text', run: job.ours }, job.peer, ...others]);
  const also = others.map(({ name }, index) => `, ${name} ${rest[index]!.toFixed(0)} ns`).join('');
  const verdict = peer / ours >= job.target ? 'met' : 'MISSED';
  console.log(job.name);
  console.log(`  x-text ${ours.toFixed(0)} ns, ${job.peer.name} ${peer.toFixed(0)} ns${also}`);
  console.log(`  ${(peer / ours).toFixed(2)}× the peer's speed; target ${job.target}× ${verdict}`);
}

const named = process.argv.slice(2);
const files = named.length > 0 ? named : readdirSync(join(import.meta.dirname, 'jobs')).map((f) => basename(f, '.ts'));
for (const file of files) {
  const { default: jobs } = (await import(`./jobs/${file}.ts`)) as { default: readonly Job[] };
  jobs.forEach(report);
}
console.log(`Checksum of the results read: ${checksum}`);
