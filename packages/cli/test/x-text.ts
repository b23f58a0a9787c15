import { run } from '../src/run.js';

/** Runs the command in this process. */
export async function xText(...args: string[]) {
  const written = { stdout: '', stderr: '' };
  const output = (name: keyof typeof written) => ({
    write: (text: string) => void (written[name] += text),
    hasColor: false,
  });
  const exitCode = await run(args, { stdout: output('stdout'), stderr: output('stderr') });
  return { exitCode, ...written };
}
