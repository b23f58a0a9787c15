import { familyOf } from '@x/catalog/internal';
import { parseProperties, ResourceBundle } from '@x/resource-bundle';
import { existsSync, readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { UsageError } from '../mistake.js';

/** `path` is any file of the bundle, with or without its extension. Its locale serves if `locale` is not given. */
export function openBundle(path: string, locale: string | undefined, encoding: string | undefined): ResourceBundle {
  const file = path.endsWith('.properties') ? path : `${path}.properties`;
  const family = existsSync(dirname(file)) ? familyOf(file) : undefined;
  if (!family) throw new UsageError(`There is no bundle ${file}`);

  const { baseName, folder, members } = family;
  const suffix = members.find((member) => resolve(member.path) === resolve(file))?.suffix;
  return ResourceBundle.getBundle(baseName, locale ?? (suffix || undefined), (name) => {
    const fileName = resolve(folder, `${name}.properties`);
    return existsSync(fileName) ? parseProperties(readFileSync(fileName), { encoding, fileName }) : undefined;
  });
}
