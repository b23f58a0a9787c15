import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Runs a command as a user's shell would, without the settings that pnpm hands its scripts. Returns its output. */
export function run(cwd: string, command: string, ...args: string[]): string {
  const env = Object.entries(process.env).filter(([name]) => !/^(npm_|pnpm_|NODE_PATH$|INIT_CWD$|TSX_)/.test(name));
  try {
    return execFileSync(command, args, { cwd, env: Object.fromEntries(env), encoding: 'utf8', stdio: 'pipe' });
  } catch (error) {
    const { stdout, stderr } = error as { stdout: string; stderr: string };
    throw new Error(`${[command, ...args].join(' ')} failed in ${cwd}:\n${stdout}${stderr}`, { cause: error });
  }
}

/** Runs the pnpm that started this script. */
export function pnpm(cwd: string, ...args: string[]): string {
  const script = process.env.npm_execpath;
  return script && /pnpm[^/\\]*js$/.test(script)
    ? run(cwd, process.execPath, script, ...args)
    : run(cwd, 'pnpm', ...args);
}

/** Calls `use` with an empty folder outside the checkout, and removes it afterwards. */
export function inEmptyFolder<Result>(use: (folder: string) => Result): Result {
  const folder = mkdtempSync(join(tmpdir(), 'x-text-'));
  try {
    return use(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
