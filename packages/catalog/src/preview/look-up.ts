import { languageTagOf } from '@x/locale/internal';
import { ResourceBundle } from '@x/resource-bundle';
import { existsSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { fileError } from '../disk/errors.js';
import { chainOf } from '../find/chain.js';
import { type Family, familyOf } from '../find/families.js';
import { EXTENSION, stemOf } from '../find/forms.js';
import { peekEntries } from '../find/peek.js';
import type { Settings } from '../options/options.js';
import { settingsForBundle } from '../options/overrides.js';
import { type BundleFile, readBundleFile } from '../read/file.js';
import { type Finding, placeFaults } from '../report/finding.js';

export interface OpenedBundle {
  readonly bundle: ResourceBundle;
  readonly settings: Settings;
  /** About the files whose encoding was guessed. */
  readonly warnings: readonly Finding[];
}

/**
 * `path` is any file of the bundle, with or without its ending. Its locale serves if `locale` is not given. A style of
 * Wicket's that lacks `key` gives the bundle that it falls back to.
 */
export function openBundle(path: string, key: string, locale: string | undefined, settings: Settings): OpenedBundle {
  const file = stemOf(basename(path)) ? path : path + EXTENSION;
  const family = existsSync(dirname(file)) ? familyOf(file, { ...settings, exclude: [] }) : undefined;
  if (!family) throw fileError('NO_BUNDLES', `There is no bundle ${file}`);

  const { members } = family;
  const named = members.find((member) => basename(member.path) === basename(file));
  const requested = locale ?? (named?.suffix || undefined);
  const warnings: Finding[] = [];
  const open = (each: Family): ResourceBundle =>
    ResourceBundle.getBundle(each.baseName, requested, (name) => {
      const member = each.members.find(
        ({ suffix, isMisspelt }) => !isMisspelt && name === (suffix ? `${each.baseName}_${suffix}` : each.baseName),
      );
      return member && valuesOf(readBundleFile(member, settings), warnings);
    });
  const hasKey = (each: Family): boolean =>
    chainOf(languageTagOf(requested), each.members).some(({ path }) => peekEntries(path).has(key));
  const bundle = open((family.fallbacks && [family, ...family.fallbacks].find(hasKey)) ?? family);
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
