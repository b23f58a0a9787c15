// pnpm bench:heap [WORD...]: what stays on the heap of a server that sees ever new locale tags, patterns and zone
// spellings. Each load has a process of its own.
import { execFileSync } from 'node:child_process';
import { setImmediate, setTimeout } from 'node:timers/promises';
import { printArgumentHeap } from './heap-arguments.js';
import { LOADS } from './heap-loads.js';

const CHECKPOINTS = [10_000, 100_000];
/** A leak of 200 bytes a call would add 17 MiB between the checkpoints. A cache that is still filling adds less. */
const MAX_GROWTH = 16;

async function heapAfterCollection(): Promise<number> {
  // Intl's objects are freed by callbacks that run after a collection.
  gc!();
  await setTimeout(100);
  gc!();
  return process.memoryUsage().heapUsed / 2 ** 20;
}

async function run(name: string): Promise<void> {
  const sizes = [await heapAfterCollection()];
  let serial = 0;
  for (const count of CHECKPOINTS) {
    while (serial < count) {
      LOADS[name]!(serial);
      serial++;
      // A server returns to the event loop.
      if (serial % 100 === 0) await setImmediate();
    }
    sizes.push(await heapAfterCollection());
  }
  const [first = 0, last = 0] = sizes.slice(1).map((size) => size - sizes[0]!);
  const verdict = last - first > MAX_GROWTH ? '  NOT BOUNDED' : '';
  const figures = [first, last, process.resourceUsage().maxRSS / 1024].map((size) => size.toFixed(1).padStart(8));
  console.log(name.padEnd(40) + figures.join('') + verdict);
}

const words = process.argv.slice(2);
if (words[0] === '--load') {
  await run(words[1]!);
} else {
  console.log(`MiB of heap kept after ${CHECKPOINTS.join(' and ')} calls, and of the whole process at its peak`);
  for (const name of Object.keys(LOADS)) {
    if (words.length > 0 && !words.some((word) => name.includes(word))) continue;
    const args = [...process.execArgv, import.meta.filename, '--load', name];
    const line = execFileSync(process.execPath, args, { encoding: 'utf8' });
    process.stdout.write(line);
    if (line.includes('NOT BOUNDED')) process.exitCode = 1;
  }
  if (words.length === 0 || words.includes('arguments')) printArgumentHeap();
}
