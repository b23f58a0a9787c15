import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** From the nearest package.json, as this code lies at another depth once it is built, and has no name inside `x-text`. */
export function readVersion(folder: string = import.meta.dirname): string {
  const manifest = join(folder, 'package.json');
  if (!existsSync(manifest) && dirname(folder) !== folder) return readVersion(dirname(folder));
  return (JSON.parse(readFileSync(manifest, 'utf8')) as { version: string }).version;
}
