import { type CatalogOptions, compileBundles } from '@x/catalog';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { folderOf } from '../check.js';

/** Compiles `files` into the folder `out` beside them. `load` is that of the bundle `M`. */
export function compile(files: Parameters<typeof folderOf>[0], options?: CatalogOptions) {
  const folder = folderOf(files);
  const out = join(folder, 'out');
  const again = (other = options) => compileBundles(folder, out, other);
  const open = (name = 'M/index.js') => import(join(out, name));
  return {
    ...again(),
    again,
    folder,
    out,
    open,
    read: (name: string) => readFileSync(join(out, name), 'utf8'),
    list: (name = 'M') => readdirSync(join(out, name)).sort(),
    load: async (...args) => (await open()).load(...args),
  };
}
