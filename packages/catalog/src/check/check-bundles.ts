import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileError } from '../errors.js';
import { type Family, findFamilies } from '../find/families.js';
import { type Finding, placeFaults } from '../finding.js';
import { type CatalogOptions, stringsOf, toSettings } from '../options.js';
import { checkFamily } from './family.js';

export interface CheckResult {
  /** By file, then by place. */
  readonly findings: readonly Finding[];
  /** How many files were checked, and how many bundles they form. */
  readonly files: number;
  readonly bundles: number;
}

/**
 * Checks the bundles in and below folders. A path may also be one file, which is held against its base file.
 *
 * ```ts
 * for (const { file, line, message } of checkBundles(['src/main/resources']).findings) console.log(file, line, message);
 * ```
 */
export function checkBundles(paths: readonly string[], options: CatalogOptions = {}): CheckResult {
  const settings = toSettings(options);
  const families = new Map<string, Family>();
  const wanted = new Set<string>();
  for (const path of stringsOf('paths', paths ?? null)) {
    const found = findFamilies(path, settings.exclude);
    const isFolder = statSync(path).isDirectory();
    for (const family of found) {
      families.set(resolve(family.folder, family.baseName), family);
      for (const member of isFolder ? family.members : [{ path }]) wanted.add(resolve(member.path));
    }
  }
  if (families.size === 0) throw fileError('NO_BUNDLES', `There is no bundle in ${paths.join(', ')}`);

  const findings: Finding[] = [];
  for (const family of families.values()) {
    for (const { path, text, faults } of checkFamily(family, settings)) {
      if (!wanted.has(resolve(path))) continue;
      const reported = faults.filter(({ rule }) => !settings.off.has(rule));
      for (const finding of placeFaults(path, text, reported)) findings.push(finding);
    }
  }
  return { findings, files: wanted.size, bundles: families.size };
}
