import nativePaths, { type PlatformPath } from 'node:path';
import { withSlashes } from '../disk/paths.js';
import { endingOf } from '../find/forms.js';

/**
 * What a bundler asks for. Each id names a file that exists, so that no bundler needs virtual modules:
 *
 * - `Shop.properties` or `Shop_de.properties`, as a user imports it;
 * - `Shop.properties?x-text-locale=en_US`, a locale's module, which need not have a file of its own;
 * - `Shop.properties?x-text-regions=en`, the formats of a language's regions;
 * - `Shop_de.properties?x-text-index=Shop.properties`, the index of a bundle that has no base file.
 */
export interface ModuleId {
  readonly path: string;
  readonly query?: { readonly kind: QueryKind; readonly name: string };
}

type QueryKind = 'locale' | 'regions' | 'index';

/** A quick first test, for bundlers that filter ids outside JavaScript. esbuild tries it on a path without its query. */
export const MAY_BE_BUNDLE: RegExp = /\.(properties|xml)$|[\\/]messages(\.[\w-]+)?$|\?x-text-/;

const QUERY = /\?x-text-(locale|regions|index)=([^&?]+)$/;

/** Gives nothing for another plugin's virtual module, or for another query, such as Vite's `?raw`. */
export function parseId(id: string): ModuleId | undefined {
  const [query = '', kind, name = ''] = QUERY.exec(id) ?? [];
  const path = id.slice(0, id.length - query.length);
  // Play's files have no ending, and are reached only through the missing messages.properties.
  if (!kind && !endingOf(path)) return undefined;
  // Windows may start a long path with \\?\.
  if (/[\0?]/.test(path.replace(/^[\\/]{2}\?/, ''))) return undefined;
  return kind ? { path, query: { kind: kind as QueryKind, name: decodeURIComponent(name) } } : { path };
}

export function printId({ path, query }: ModuleId): string {
  return query ? `${path}?x-text-${query.kind}=${encodeURIComponent(query.name)}` : path;
}

/** The path that an import names, if it names one and not a package or an alias. It may have either kind of slash. */
export function pathOfImport(source: string, folder: string, paths: PlatformPath = nativePaths): string | undefined {
  const slashed = withSlashes(source);
  return /^\.\.?\//.test(slashed) || paths.isAbsolute(slashed) ? paths.resolve(folder, slashed) : undefined;
}

/** How a module in `folder` imports `file`. */
export function importOfPath(file: string, folder: string, paths: PlatformPath = nativePaths): string {
  const relative = paths.relative(folder, file);
  // No relative path leads to another drive.
  return withSlashes(paths.isAbsolute(relative) ? relative : `./${relative}`);
}

/** Whether `path` lies in a package that was installed for the project in `root`. */
export function isInDependency(path: string, root: string, paths: PlatformPath = nativePaths): boolean {
  return paths.relative(root, path).split(paths.sep).includes('node_modules');
}

/** Bundlers watch a folder with all that is in it. One that holds the project would make each build start the next. */
export function isWatchable(folder: string, root: string, paths: PlatformPath = nativePaths): boolean {
  const way = paths.relative(folder, root);
  return way.split(paths.sep)[0] === '..' || paths.isAbsolute(way);
}
