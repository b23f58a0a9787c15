import { spawn } from 'node:child_process';
import { statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { createInterface } from 'node:readline';
import { UsageError } from '../terminal/mistake.js';

const MAX_COMPLAINT_LENGTH = 2_000;

/** `path` is the java command or a JDK's folder. Without it comes JAVA_HOME and then the PATH, as in Maven and Gradle. */
export function findJava(path: string | undefined): string {
  if (path === undefined) return process.env.JAVA_HOME ? join(process.env.JAVA_HOME, 'bin', 'java') : 'java';
  return statSync(path, { throwIfNoEntry: false })?.isDirectory() ? join(path, 'bin', 'java') : path;
}

/** Runs our program from its source, and gives each line of JSON that it prints. */
export async function* runJava(java: string, args: readonly string[]): AsyncGenerator<unknown> {
  const manifest = createRequire(import.meta.url).resolve('@x/cli/package.json');
  const program = join(dirname(manifest), 'java', 'Snapshot.java');
  // The run is too short for the optimizing compiler to repay its work.
  const child = spawn(java, ['-XX:TieredStopAtLevel=1', program, ...args], { stdio: ['ignore', 'pipe', 'pipe'] });
  const ended = new Promise<Error | number | null>((resolve) => child.on('error', resolve).on('close', resolve));
  let complaint = '';
  const note = (text: string): void => {
    complaint = (complaint + text).slice(0, MAX_COMPLAINT_LENGTH);
  };
  child.stderr.setEncoding('utf8').on('data', note);

  let hasStarted = false;
  try {
    for await (const line of createInterface({ input: child.stdout })) {
      // Agents and JVM options may print lines of their own.
      if (!/^\{"(jdk|locale)":/.test(line)) {
        note(`${line}\n`);
        continue;
      }
      hasStarted = true;
      const value = parseLine(line);
      if (value !== undefined) yield value;
    }
    const end = await ended;
    if (end instanceof Error) throw notFound(java, end);
    if (end !== 0 || !hasStarted) throw cannotRun(java, hasStarted, complaint.trim());
  } finally {
    child.kill();
  }
}

/** A line that was cut short gives nothing. The exit code or the count of locales then tells of it. */
function parseLine(line: string): unknown {
  try {
    return JSON.parse(line);
  } catch {
    return undefined;
  }
}

function notFound(java: string, { code }: NodeJS.ErrnoException): UsageError {
  const cause = code === 'ENOENT' ? 'there is no such command' : code;
  return new UsageError(
    `Cannot start ${java}: ${cause}. A snapshot needs a JDK, 11 or later: name one with --java or JAVA_HOME.`,
  );
}

function cannotRun(java: string, hasStarted: boolean, complaint: string): UsageError {
  const cause = hasStarted
    ? `${java} stopped before the snapshot was complete.`
    : `${java} cannot run the snapshot program. That takes a JDK, 11 or later; a JRE lacks the compiler. Name one with --java.`;
  return new UsageError(complaint ? `${cause} It said:\n${complaint}` : cause);
}
