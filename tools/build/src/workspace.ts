import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';

export const root: string = resolve(import.meta.dirname, '../../..');

/** `module` is for bundlers. */
export type ExportTarget = string | { readonly types: string; readonly module?: string; readonly default: string };

/** The entry through which the cores of packages import each other. The build makes it, and no source imports it. */
export const CORE_SUBPATH = './internal/core';

export interface Manifest {
  readonly name: string;
  readonly version: string;
  readonly files: readonly string[];
  readonly exports?: Readonly<Record<string, ExportTarget>>;
  readonly imports?: object;
  readonly bin?: Readonly<Record<string, string>>;
  readonly dependencies?: Readonly<Record<string, string>>;
  readonly peerDependencies?: Readonly<Record<string, string>>;
}

export interface Package {
  /** The folder's name: `format` for `@x/format`. */
  readonly name: string;
  readonly folder: string;
  readonly manifest: Manifest;
}

export interface Entry {
  /** What users import: `@x/message-format/icu`. */
  readonly specifier: string;
  /** The TypeScript file behind it. */
  readonly source: string;
}

export function readManifest(folder: string): Manifest {
  return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as Manifest;
}

export function listPackages(): Package[] {
  return readdirSync(join(root, 'packages'), { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => {
      const folder = join(root, 'packages', name);
      return { name, folder, manifest: readManifest(folder) };
    });
}

/** The entries that are compiled from source. Wildcard entries are generated data, and have none. */
export function listEntries({ folder, manifest }: Package): Entry[] {
  return Object.entries(manifest.exports ?? {}).flatMap(([subpath, target]) =>
    typeof target === 'string' || subpath.includes('*') || subpath === CORE_SUBPATH
      ? []
      : [{ specifier: manifest.name + subpath.slice(1), source: sourceOf(folder, target.default) }],
  );
}

/** `./dist/icu/index.js` is built from `src/icu/index.ts`. */
export function sourceOf(folder: string, built: string): string {
  return join(folder, built.replace('dist/', 'src/').replace(/\.js$/, '.ts'));
}

/** Every file below `folder`, sorted. */
export function listFiles(folder: string): string[] {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name))
    .sort();
}
