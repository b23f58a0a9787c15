// pnpm oracle:fresh [--count N] [--seed N] [SUITE...]: draws N new cases a suite from the local JDK and replays them.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { listFiles, listPackages, root } from '../../build/src/workspace.js';
import { draw, findSuites } from './draw.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { count: { type: 'string', default: '25000' }, seed: { type: 'string', default: String(Date.now()) } },
});
const suites = findSuites(positionals);
const testFiles = [...listPackages(), { folder: join(root, 'examples/portfolio') }]
  .flatMap(({ folder }) => (existsSync(join(folder, 'test')) ? listFiles(join(folder, 'test')) : []))
  .filter((file) => file.endsWith('oracle.test.ts'))
  .filter((file) => suites.some(({ name }) => readFileSync(file, 'utf8').includes(`'${name}'`)));
const folder = mkdtempSync(join(tmpdir(), 'oracle-cases-'));

console.log(`Drawing ${values.count} cases for each of ${suites.length} suites, with --seed ${values.seed}`);
try {
  draw(suites, Number(values.seed), Number(values.count), folder);
  const { status } = spawnSync(process.execPath, ['node_modules/vitest/vitest.mjs', 'run', ...testFiles], {
    cwd: root,
    stdio: 'inherit',
    env: { ...process.env, ORACLE_CASES: folder },
  });
  process.exitCode = status ?? 1;
} finally {
  rmSync(folder, { recursive: true });
}
