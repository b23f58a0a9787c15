import type { Finding } from '@x/catalog';
import { replaceFiles } from '@x/catalog/internal';
import { existsSync, readFileSync } from 'node:fs';
import { dirname, isAbsolute, relative, resolve, sep } from 'node:path';
import { UsageError } from '../terminal/mistake.js';
import { counted, someOf } from '../terminal/wording.js';

/** A finding without its line and its wording, so that it is still known after edits around it and after upgrades. */
interface Known {
  /** From the baseline's folder, with `/` on every system. */
  readonly file: string;
  readonly rule: string;
  readonly keys: readonly string[];
}

export interface Comparison {
  readonly fresh: readonly Finding[];
  /** How many findings the baseline lets pass. */
  readonly known: number;
}

const VERSION = 1;

/** The findings that the baseline `file` does not know. Of a list of missing keys, it leaves the new ones. */
export function compareWithBaseline(findings: readonly Finding[], file: string): Comparison {
  const allowed = new Map<string, number>();
  for (const known of readBaseline(file)) {
    for (const key of keysOf(known)) allowed.set(idOf(known, key), (allowed.get(idOf(known, key)) ?? 0) + 1);
  }
  const useUp = (id: string): boolean => {
    const left = allowed.get(id) ?? 0;
    allowed.set(id, left - 1);
    return left > 0;
  };

  const fresh = findings.flatMap((finding): Finding | [] => {
    const known = toKnown(finding, file);
    const keys = keysOf(known).filter((key) => !useUp(idOf(known, key)));
    if (keys.length === 0) return [];
    return keys.length < finding.keys.length ? narrowed(finding, keys as string[]) : finding;
  });
  return { fresh, known: findings.length - fresh.length };
}

/** Records the findings of the `checked` paths, one a line. What the file knows of other paths stays. */
export function writeBaseline(findings: readonly Finding[], file: string, checked: readonly string[]): void {
  const isChecked = (known: Known): boolean =>
    checked.some((root) => isWithin(resolve(dirname(file), known.file), root));
  const others = existsSync(file) ? readBaseline(file).filter((known) => !isChecked(known)) : [];
  const all = [...others, ...findings.map((finding) => toKnown(finding, file))];
  const lines = all.map((known) => JSON.stringify(known)).sort();
  const content = `{"version":${VERSION},"findings":[${lines.map((line) => `\n${line}`).join(',')}\n]}\n`;
  replaceFiles([{ path: file, content }]);
}

/** A report of `--format json` serves too. It has no version, and its paths start at the current folder. */
function readBaseline(file: string): Known[] {
  const { version, findings } = parseJson(readFileSync(file, 'utf8'));
  if (version !== undefined && version !== VERSION) {
    throw new UsageError(`${file} is not a baseline of version ${VERSION}. If a later x-text wrote it, upgrade.`);
  }
  if (!Array.isArray(findings) || !findings.every(isKnown)) {
    throw new UsageError(`${file} is not a baseline. Name another file, or remove it to record a new one.`);
  }
  return version === undefined ? findings.map((finding) => toKnown(finding, file)) : findings;
}

function parseJson(text: string): { version?: unknown; findings?: unknown } {
  try {
    return (JSON.parse(text.replace(/^\uFEFF/, '')) as object | null) ?? {};
  } catch {
    return {};
  }
}

function isKnown(value: unknown): value is Known {
  const { file, rule, keys } = (value ?? {}) as Partial<Record<keyof Known, unknown>>;
  return typeof file === 'string' && typeof rule === 'string' && Array.isArray(keys);
}

function toKnown({ file, rule, keys }: Known, baseline: string): Known {
  return { file: relative(dirname(baseline), file).replaceAll(sep, '/'), rule, keys };
}

function isWithin(path: string, root: string): boolean {
  const steps = relative(root, path);
  // It is absolute if it is on another drive.
  return steps.split(sep)[0] !== '..' && !isAbsolute(steps);
}

/** `null` stands for the whole file. */
function keysOf({ keys }: Known): readonly (string | null)[] {
  return keys.length > 0 ? keys : [null];
}

function idOf({ file, rule }: Known, key: string | null): string {
  return JSON.stringify([file, rule, key]);
}

function narrowed(finding: Finding, keys: readonly string[]): Finding {
  const quoted = keys.map((key) => JSON.stringify(key));
  return { ...finding, keys, message: `Lacks ${counted(keys.length, 'more key')} than before: ${someOf(quoted)}` };
}
