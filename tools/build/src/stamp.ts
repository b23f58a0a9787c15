import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { root } from './workspace.js';

/** Fills the folder `output` afresh by calling `make`, unless it was last filled from the same `inputs` (files) and `facts`. */
export async function rebuildIfStale(
  output: string,
  inputs: readonly string[],
  make: () => void | Promise<void>,
  facts = '',
): Promise<void> {
  const hash = createHash('sha256').update(facts);
  for (const file of inputs) hash.update(relative(root, file)).update(readFileSync(file));
  const digest = hash.digest('hex');
  const stamp = join(root, 'node_modules/.cache/build', `${relative(root, output)}.sha256`);
  if (existsSync(output) && existsSync(stamp) && readFileSync(stamp, 'utf8') === digest) return;

  rmSync(stamp, { force: true });
  rmSync(output, { recursive: true, force: true });
  await make();
  mkdirSync(dirname(stamp), { recursive: true });
  writeFileSync(stamp, digest);
}
