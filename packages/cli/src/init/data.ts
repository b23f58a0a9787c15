import { existsSync } from 'node:fs';
import { UsageError } from '../terminal/mistake.js';
import type { Terminal } from '../terminal/terminal.js';
import { counted } from '../terminal/wording.js';
import { freeName } from './config-file.js';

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
    return await askJava(locales, java, terminal);
  } catch (error) {
    // Who names a JDK wants that one.
    if (!(error instanceof UsageError) || java !== undefined) throw error;
    return { data: 'cldr', note: `Numbers and dates will follow CLDR, as no JDK gave a snapshot. ${error.message}` };
  }
}

async function askJava(
  locales: readonly string[],
  java: string | undefined,
  { stderr }: Terminal,
): Promise<DataChoice> {
  const { saveSnapshot } = await import('../snapshot/save-snapshot.js');
  const data = freeName('jvm');
  const request = { locales, regions: true, allowUnknown: true, ...(java && { java }) };
  const saved = await saveSnapshot(request, data, stderr);
  const kept = `whose data for ${counted(saved.locales, 'locale')}, with all regions, is now in ${data}`;
  return { data, note: `Numbers and dates will follow ${saved.source}, ${kept}.` };
}
