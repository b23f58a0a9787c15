import { existsSync } from 'node:fs';
import { UsageError } from '../terminal/mistake.js';
import type { Terminal } from '../terminal/terminal.js';

export interface DataFlags {
  readonly data?: string;
  readonly java?: string;
}

export interface DataChoice {
  /** For the option `data`. */
  readonly data: string;
  /** What was chosen and why, for the user. */
  readonly note: string;
}

/** A snapshot of the JDK if there is one, and otherwise CLDR. */
export async function chooseData(
  locales: readonly string[],
  flags: DataFlags,
  terminal: Terminal,
): Promise<DataChoice> {
  const { data, java } = flags;
  if (data !== undefined) {
    if (data !== 'cldr' && !existsSync(data)) throw new UsageError('--data must be cldr or a snapshot that exists.');
    return { data, note: `Numbers and dates will follow ${data === 'cldr' ? 'CLDR' : data}.` };
  }
  try {
    return await saveSnapshot(locales, java, terminal);
  } catch (error) {
    // Who names a JDK wants that one.
    if (!(error instanceof UsageError) || java !== undefined) throw error;
    return { data: 'cldr', note: `Numbers and dates will follow CLDR, as no JDK gave a snapshot. ${error.message}` };
  }
}

async function saveSnapshot(
  locales: readonly string[],
  java: string | undefined,
  { stderr }: Terminal,
): Promise<DataChoice> {
  const { writeSnapshot } = await import('../snapshot/snapshot-file.js');
  const { takeSnapshot } = await import('../snapshot/take-snapshot.js');
  if (stderr.isInteractive) stderr.write('Asking Java for its locale data\n');
  const saved = [];
  for await (const { records } of takeSnapshot({ locales, allowUnknown: true, ...(java && { java }) })) {
    saved.push(...records);
  }
  const data = freeName();
  writeSnapshot(data, saved);
  return { data, note: `Numbers and dates will follow ${saved[0]!.source}, whose data is now in ${data}.` };
}

/** An earlier snapshot may be of a JVM that is no longer at hand. */
function freeName(): string {
  let name = 'x-text.jvm.json';
  for (let count = 2; existsSync(name); count++) name = `x-text.jvm-${count}.json`;
  return name;
}
