import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileError } from '../disk/errors.js';
import { type Family, type PassedOver, searchFamilies } from '../find/families.js';
import { type Settings, stringsOf } from '../options/options.js';
import { counted } from '../report/wording.js';

/** What some paths ask to have checked. */
export interface Selection {
  readonly families: readonly Family[];
  /** The absolute paths of the files to report on. Their families' other files are only held against them. */
  readonly files: ReadonlySet<string>;
  readonly passedOver: readonly PassedOver[];
}

/** Paths may overlap. A file that is named is selected, even if it looks like settings. */
export function select(paths: readonly string[], settings: Settings): Selection {
  const families = new Map<string, Family>();
  const files = new Set<string>();
  const passedOver = new Map<string, PassedOver>();
  for (const path of stringsOf('paths', paths ?? null)) {
    const search = searchFamilies(path, settings);
    const isFolder = statSync(path).isDirectory();
    for (const each of search.passedOver) passedOver.set(resolve(each.path), each);
    for (const family of search.families) {
      if (family.isSettings) {
        for (const { path } of family.members) passedOver.set(resolve(path), { path, reason: 'settings' });
        continue;
      }
      families.set(resolve(family.folder, family.baseName), family);
      for (const member of isFolder ? family.members : [{ path }]) files.add(resolve(member.path));
    }
  }

  if (families.size === 0) {
    const count = [...passedOver.values()].filter(({ reason }) => reason === 'settings').length;
    const hint = count > 0 ? `, only ${counted(count, 'file')} of settings. Name a file to check it all the same` : '';
    throw fileError('NO_BUNDLES', `There is no bundle in ${paths.join(', ')}${hint}`);
  }
  const left = [...passedOver].filter(([path]) => !files.has(path)).map(([, each]) => each);
  return { families: [...families.values()], files, passedOver: left };
}
