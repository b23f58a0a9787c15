import { familyOf } from '@x/catalog/internal';
import { parseProperties, ResourceBundle } from '@x/resource-bundle';
import { decode } from '@x/resource-bundle/internal';
import { existsSync, readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { UsageError } from '../mistake.js';
import type { Output } from '../terminal.js';

interface Reading {
  readonly locale?: string;
  readonly encoding?: string;
}

/** `path` is any file of the bundle, with or without its extension. Its locale serves if `locale` is not given. */
export function openBundle(path: string, { locale, encoding }: Reading, stderr: Output): ResourceBundle {
  const file = path.endsWith('.properties') ? path : `${path}.properties`;
  const family = existsSync(dirname(file)) ? familyOf(file) : undefined;
  if (!family) throw new UsageError(`There is no bundle ${file}`);

  const { baseName, folder, members } = family;
  const suffix = members.find((member) => resolve(member.path) === resolve(file))?.suffix;
  return ResourceBundle.getBundle(baseName, locale ?? (suffix || undefined), (name) => {
    const fileName = resolve(folder, `${name}.properties`);
    if (!existsSync(fileName)) return undefined;
    const bytes = readFileSync(fileName);
    if (decode(bytes, { encoding, fileName }).encoding === 'windows-1252' && encoding === undefined) {
      stderr.write(`warning: ${fileName} is not UTF-8, so it is read as Windows-1252; --encoding names another\n`);
    }
    return parseProperties(bytes, { encoding, fileName });
  });
}
