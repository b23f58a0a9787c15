import { ResourceBundle } from '@x/resource-bundle';
import { existsSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { fileError } from '../disk/errors.js';
import { familyOf } from '../find/families.js';
import { endingOf, EXTENSION } from '../find/forms.js';
import { type Finding, placeFaults } from '../report/finding.js';
import type { Settings } from '../options/options.js';
import { settingsForBundle } from '../options/overrides.js';
import { type BundleFile, readBundleFile } from '../read/file.js';

export interface OpenedBundle {
  readonly bundle: ResourceBundle;
  readonly settings: Settings;
  /** About the files whose encoding was guessed. */
  readonly warnings: readonly Finding[];
}

/** `path` is any file of the bundle, with or without its ending. Its locale serves if `locale` is not given. */
export function openBundle(path: string, locale: string | undefined, settings: Settings): OpenedBundle {
  const file = endingOf(basename(path)) ? path : path + EXTENSION;
  const family = existsSync(dirname(file)) ? familyOf(file) : undefined;
  if (!family) throw fileError('NO_BUNDLES', `There is no bundle ${file}`);

  const { baseName, members } = family;
  const named = members.find((member) => basename(member.path) === basename(file));
  const warnings: Finding[] = [];
  const bundle = ResourceBundle.getBundle(baseName, locale ?? (named?.suffix || undefined), (name) => {
    const member = members.find(
      ({ suffix, isMisspelt }) => !isMisspelt && name === (suffix ? `${baseName}_${suffix}` : baseName),
    );
    return member && valuesOf(readBundleFile(member, settings), warnings);
  });
  return { bundle, settings: settingsForBundle(family, settings), warnings };
}

function valuesOf({ path, text, faults, entries }: BundleFile, warnings: Finding[]): Map<string, string> {
  for (const finding of placeFaults(path, text, faults)) {
    const { rule, severity, line, column, message } = finding;
    if (severity === 'error') throw fileError('UNREADABLE_BUNDLE', `${path}:${line}:${column}: ${message}`);
    if (rule === 'legacy-encoding') warnings.push(finding);
  }
  return new Map([...entries].map(([key, { value }]) => [key, value]));
}
