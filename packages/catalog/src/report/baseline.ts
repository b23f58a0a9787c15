import { type CodedError, memoize } from '@x/base';
import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, relative, resolve, sep } from 'node:path';
import { fileError, isSystemError } from '../disk/errors.js';
import { isInside } from '../disk/paths.js';
import { replaceFiles } from '../disk/replace-files.js';
import type { Finding } from './finding.js';
import { counted, listOf, quote } from './wording.js';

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

/**
 * The findings that the baseline `file` does not know, which are all if there is none. Of a list of keys, it
 * leaves the new ones.
 */
export function compareWithBaseline(findings: readonly Finding[], file: string | undefined): Comparison {
  const stats = file === undefined ? undefined : statSync(file, { bigint: true, throwIfNoEntry: false });
  if (file === undefined || !stats) return { fresh: findings, known: 0 };
  const allowed = countKnown(`${stats.ino} ${stats.ctimeNs} ${stats.size} ${resolve(file)}`, file);
  const used = new Map<string, number>();
  const useUp = (id: string): boolean => {
    used.set(id, (used.get(id) ?? 0) + 1);
    return used.get(id)! <= (allowed.get(id) ?? 0);
  };

  const fresh = findings.flatMap((finding): Finding | [] => {
    const known = toKnown(finding, file);
    const keys = keysOf(known).filter((key) => !useUp(idOf(known, key)));
    if (keys.length === 0) return [];
    return keys.length < finding.keys.length ? narrowed(finding, keys as string[]) : finding;
  });
  return { fresh, known: findings.length - fresh.length };
}

/** By the state of the file, as a plugin asks once for each bundle. */
const countKnown = /* @__PURE__ */ memoize((_state, file: string): ReadonlyMap<string, number> => {
  const counts = new Map<string, number>();
  for (const known of readBaseline(file)) {
    for (const key of keysOf(known)) counts.set(idOf(known, key), (counts.get(idOf(known, key)) ?? 0) + 1);
  }
  return counts;
}, 2);

/**
 * The warnings that a compilation shows, and the line that stands for the others. The baseline changes no output, so one
 * that cannot be read stops no compilation.
 */
export function siftWarnings(warnings: readonly Finding[], file: string | undefined): Comparison & { note?: string } {
  if (warnings.length === 0) return { fresh: warnings, known: 0 };
  try {
    const comparison = compareWithBaseline(warnings, file);
    const note = `The baseline hides ${counted(comparison.known, 'old fault')}: see npx x-text check --no-baseline`;
    return comparison.known > 0 ? { ...comparison, note } : comparison;
  } catch (error) {
    if (!isSystemError(error) && (error as CodedError).code !== 'BAD_BASELINE') throw error;
    return { fresh: warnings, known: 0, note: `The baseline hides nothing: ${(error as Error).message}` };
  }
}

/** Records the findings of the `checked` paths, one a line. What the file knows of other paths stays. */
export function writeBaseline(findings: readonly Finding[], file: string, checked: readonly string[]): void {
  const isChecked = (known: Known): boolean =>
    checked.some((root) => isInside(root, resolve(dirname(file), known.file)));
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
    throw fileError(
      'BAD_BASELINE',
      `${file} is not a baseline of version ${VERSION}. If a later x-text wrote it, upgrade.`,
    );
  }
  if (!Array.isArray(findings) || !findings.every(isKnown)) {
    throw fileError('BAD_BASELINE', `${file} is not a baseline. Name another file, or remove it to record a new one.`);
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

/** `null` stands for the whole file. */
function keysOf({ keys }: Known): readonly (string | null)[] {
  return keys.length > 0 ? keys : [null];
}

function idOf({ file, rule }: Known, key: string | null): string {
  return JSON.stringify([file, rule, key]);
}

function narrowed(finding: Finding, keys: readonly string[]): Finding {
  const message =
    finding.rule === 'missing-key'
      ? `Lacks ${counted(keys.length, 'more key')} than before`
      : `${finding.message}. The baseline does not know`;
  return { ...finding, keys, message: `${message}: ${listOf(keys, quote)}` };
}
