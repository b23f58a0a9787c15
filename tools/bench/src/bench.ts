// pnpm bench [FILE [WORD]]: times all jobs, those of jobs/FILE.ts, or those of them whose name holds WORD.
import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Job } from './job.js';

const [named, word = ''] = process.argv.slice(2);
const files = named ? [`${named}.ts`] : readdirSync(join(import.meta.dirname, 'jobs'));
for (const file of files) {
  const { default: jobs } = (await import(`./jobs/${file}`)) as { default: readonly Job[] };
  for (const [index, { name }] of jobs.entries()) {
    if (!name.includes(word)) continue;
    // A process of its own, so that no job teaches the optimizer anything about another.
    const args = [...process.execArgv, join(import.meta.dirname, 'time-job.ts'), file, String(index)];
    execFileSync(process.execPath, args, { stdio: 'inherit' });
  }
}
