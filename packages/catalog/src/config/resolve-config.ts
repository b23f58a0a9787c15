import { checkOptions, checkString, wrongType } from '@x/base';
import { statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { findInAnyForm } from '../disk/normal-forms.js';
import { withSlashes } from '../disk/paths.js';
import { type CatalogOptions, type CatalogOverride, toOverrides, toPlainSettings } from '../options/options.js';
import { mergeOptions } from '../options/overrides.js';
import type { Finding } from '../report/finding.js';
import { readConfigFile } from './read-config-file.js';

export const CONFIG_FILE_NAME = 'x-text.config.json';

export interface ConfigOptions extends CatalogOptions {
  /** The path of the config file, or `false` for none. By default it is the nearest `x-text.config.json`. */
  readonly config?: string | false | undefined;
}

/** Paths are absolute. */
export interface ResolvedConfig {
  /** The config file, if there is one. */
  readonly file?: string | undefined;
  /** The folder of the bundles, if the file names one. */
  readonly source?: string | undefined;
  /** The folder for compiled modules, if the file names one. */
  readonly out?: string | undefined;
  /** The file of the findings that are let pass, if the file names one. */
  readonly baseline?: string | undefined;
  /** What is amiss in the file, though it can be read. Absent if nothing is. */
  readonly findings?: readonly Finding[];
  /** For `checkBundles` and `compileBundles`. */
  readonly options: CatalogOptions;
}

/**
 * Reads the `x-text.config.json` in or above `folder`, and lays `given` over it. A given option wins over the file and
 * its overrides; `exclude`, `off`, `customTypes`, `markup` and `overrides` add to the file's.
 *
 * ```ts
 * const { source = '.', options } = resolveConfig({ keepGoing: false });
 * checkBundles([source], options);
 * ```
 */
export function resolveConfig(given: ConfigOptions = {}, folder: string = '.'): ResolvedConfig {
  checkOptions(given);
  checkString('folder', folder);
  const { config, ...options } = given;
  if (config !== undefined && config !== false && typeof config !== 'string') {
    throw wrongType('config', 'a path or false', config);
  }
  // What was given is checked before it is merged. Its paths then no longer depend on the root.
  const { data, classPath } = toPlainSettings({ ...options, root: options.root === undefined ? folder : options.root });
  const paths = { data, ...(options.classPath && { classPath }) };
  toOverrides(options);

  const file = config === undefined ? findConfigFile(resolve(folder)) : config && resolve(folder, config);
  if (!file) return { options: { ...options, ...paths } };

  const { members, findings } = readConfigFile(file);
  const { source, out, baseline, ...inFile } = members;
  const root = dirname(file);
  const pathOf = (path: string | undefined): string | undefined =>
    path === undefined ? undefined : findInAnyForm(resolve(root, withSlashes(path)));
  const filed = { ...inFile, root, data: inFile.data === 'cldr' ? 'cldr' : pathOf(inFile.data) };
  const overrides = [
    ...(inFile.overrides ?? []).map((override) => yieldingTo(options, override)),
    ...(options.overrides ?? []),
  ];
  const isReported = findings.length > 0 && ![inFile.off, options.off].some((off) => off?.includes('config-mistake'));
  return {
    file,
    ...(isReported && { findings }),
    source: pathOf(source),
    out: pathOf(out),
    baseline: pathOf(baseline),
    options: mergeOptions(filed, { ...options, ...paths, overrides }),
  };
}

function findConfigFile(folder: string): string | undefined {
  const file = join(folder, CONFIG_FILE_NAME);
  if (statSync(file, { throwIfNoEntry: false })?.isFile()) return file;
  return dirname(folder) === folder ? undefined : findConfigFile(dirname(folder));
}

const ADDING: readonly string[] = ['off', 'customTypes', 'markup'];

/** Without the members that would undo what was given. */
function yieldingTo(given: CatalogOptions, override: CatalogOverride): CatalogOverride {
  const isKept = (name: string): boolean => ADDING.includes(name) || given[name as keyof CatalogOptions] === undefined;
  return { ...Object.fromEntries(Object.entries(override).filter(([name]) => isKept(name))), files: override.files };
}
