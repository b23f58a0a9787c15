// pnpm oracle:record [SUITE...]: rewrites the committed cases from the local JDK.
import { join } from 'node:path';
import { readCases } from './cases.js';
import { draw, findSuites } from './draw.js';
import { listed } from './judge.js';

const folder = join(import.meta.dirname, '../cases');
for (const { name } of draw(findSuites(process.argv.slice(2)), 1, 0, folder)) {
  const { cases, skipped } = readCases(join(folder, `${name}.jsonl`));
  console.log(`${name}: ${cases.length} cases${listed(skipped, 'skipped: ')}`);
}
