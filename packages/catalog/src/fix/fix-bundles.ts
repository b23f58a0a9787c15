import { checkBoolean, type CodedError } from '@x/base';
import { resolve } from 'node:path';
import { checkFamily } from '../check/family.js';
import { select } from '../check/selection.js';
import { isReadFailure } from '../disk/errors.js';
import type { Family } from '../find/families.js';
import { type CatalogOptions, type Settings, toSettings } from '../options/options.js';
import type { BundleFile } from '../read/file.js';
import { type Fault, type Finding, placeFaults } from '../report/finding.js';
import { rewriteFile } from './rewrite-file.js';

export interface FixOptions extends CatalogOptions {
  /** Also makes the mends that assume how a message is used. */
  readonly unsafeFixes?: boolean | undefined;
}

export interface FixResult {
  /** The findings that were mended, at the places that they had. */
  readonly fixed: readonly Finding[];
  /** The files that have something to mend and could not be written. They are as they were. */
  readonly failed: readonly { readonly file: string; readonly reason: string }[];
}

// A message gets one mend a pass, and a mended base message may settle a doubt about its translations.
const MAX_PASSES = 10;

/**
 * Mends the findings that have one safe mend, and changes no other byte. It takes what `checkBundles` takes.
 *
 * ```ts
 * for (const { file, line, rule } of fixBundles(['src/main/resources']).fixed) console.log(file, line, rule);
 * ```
 */
export function fixBundles(paths: readonly string[], options: FixOptions = {}): FixResult {
  const settings = toSettings(options);
  const { unsafeFixes = false } = options;
  checkBoolean('unsafeFixes', unsafeFixes);
  const { families, files } = select(paths, settings);
  const results = families.map((family) => fixFamily(family, files, settings, unsafeFixes));
  return { fixed: results.flatMap(({ fixed }) => fixed), failed: results.flatMap(({ failed }) => failed) };
}

function fixFamily(family: Family, selected: ReadonlySet<string>, settings: Settings, unsafeFixes: boolean): FixResult {
  const fixed: Finding[] = [];
  const reasonsByFile = new Map<string, string>();
  for (let pass = 0; pass < MAX_PASSES; pass++) {
    const before = fixed.length;
    for (const file of checkFamily(family, settings)) {
      const faults = listMendable(file, unsafeFixes);
      if (faults.length === 0 || !selected.has(resolve(file.path)) || reasonsByFile.has(file.path)) continue;
      try {
        rewriteFile(file, new Map(faults.map(({ keys, splices }) => [keys![0]!, splices!])));
        for (const finding of placeFaults(file.path, file.text, faults)) fixed.push(finding);
      } catch (error) {
        if (!isReadFailure(error) && !isRefusal(error)) throw error;
        reasonsByFile.set(file.path, error.message);
      }
    }
    if (fixed.length === before) break;
  }
  return { fixed, failed: [...reasonsByFile].map(([file, reason]) => ({ file, reason })) };
}

function isRefusal(error: unknown): error is Error {
  const { code } = error as CodedError;
  return code === 'FILE_CHANGED' || code === 'FILE_NOT_REPLACEABLE';
}

/** For each key, the faults that its first mend serves. That mend would move the places of the others. */
function listMendable({ faults, settings }: BundleFile, unsafeFixes: boolean): Fault[] {
  const mendable = faults.filter(
    ({ rule, splices, isUnsafe }) => splices && !settings.off.has(rule) && (unsafeFixes || !isUnsafe),
  );
  const firstByKey = new Map(mendable.toReversed().map(({ keys, splices }) => [keys![0], splices]));
  return mendable.filter(({ keys, splices }) => splices === firstByKey.get(keys![0]));
}
