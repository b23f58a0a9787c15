import { resolve } from 'node:path';
import type { PassedOver } from '../find/families.js';
import { type CatalogOptions, toSettings } from '../options/options.js';
import { type Finding, placeFaults } from '../report/finding.js';
import { checkFamily } from './family.js';
import { select } from './selection.js';

export interface CheckResult {
  /** By file, then by place. */
  readonly findings: readonly Finding[];
  /** How many files were checked, and how many bundles they form. */
  readonly files: number;
  readonly bundles: number;
  /** What the search left out of its own accord. */
  readonly passedOver: readonly PassedOver[];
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
  const { families, files, passedOver } = select(paths, settings);
  const findings: Finding[] = [];
  for (const family of families) {
    for (const file of checkFamily(family, settings)) {
      if (!files.has(resolve(file.path))) continue;
      const reported = file.faults.filter(({ rule }) => !file.settings.off.has(rule));
      for (const finding of placeFaults(file.path, file.text, reported)) findings.push(finding);
    }
  }
  return { findings, files: files.size, bundles: families.length, passedOver };
}
