import { onTestFinished } from 'vitest';
import { folderOf } from '../../resource-bundle/test/folder.js';
import { run } from '../src/run.js';

/** Starts the command in this process. `written` grows as it runs. */
export function start(args: string[], signal?: AbortSignal) {
  const written = { stdout: '', stderr: '' };
  const output = (name: keyof typeof written) => ({
    write: (text: string) => void (written[name] += text),
    hasColor: false,
  });
  const terminal = { stdout: output('stdout'), stderr: output('stderr'), ...(signal && { signal }) };
  return { written, exit: run(args, terminal) };
}

/** Runs the command in this process. */
export async function xText(...args: string[]) {
  const { written, exit } = start(args);
  return { exitCode: await exit, ...written };
}

/** Makes a folder with `files` the current one, until the test ends. */
export function enter(files: Parameters<typeof folderOf>[0]): string {
  const before = process.cwd();
  const folder = folderOf(files);
  process.chdir(folder);
  onTestFinished(() => process.chdir(before));
  return folder;
}
