// What generated code must know of the application that it is for, from the package.json files above it.
import { readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { isSystemError } from '../disk/errors.js';
import { isGenerated } from '../disk/header.js';
import { PASSED_ON_BY, RUNTIME } from '../print/runtime-entries.js';

export interface Application {
  /** Whether Node takes a `.js` file there for an ES module. */
  readonly hasModules: boolean;
  /** The name by which it reaches an entry of the runtime. */
  readonly entryFor: (entry: string) => string;
}

interface Manifest {
  readonly type?: unknown;
  readonly dependencies?: object;
  readonly devDependencies?: object;
  readonly peerDependencies?: object;
}

const COMPILER = '@x/catalog';

export function applicationAt(folder: string): Application {
  const manifests = listManifests(resolve(folder));
  // A package manager may hide what is not listed. In a monorepo the root may list it.
  const nearest = manifests.find((manifest) => lists(manifest, RUNTIME) || lists(manifest, COMPILER));
  const hasRuntime = nearest !== undefined && lists(nearest, RUNTIME);
  return {
    hasModules: manifests[0]?.type === 'module',
    entryFor: (entry) => (hasRuntime ? entry : PASSED_ON_BY.get(entry)!),
  };
}

function lists({ dependencies, devDependencies, peerDependencies }: Manifest, name: string): boolean {
  return Object.hasOwn({ ...dependencies, ...devDependencies, ...peerDependencies }, name);
}

/** The nearest first. */
function listManifests(folder: string): Manifest[] {
  const own = readManifest(join(folder, 'package.json'));
  const above = dirname(folder) === folder ? [] : listManifests(dirname(folder));
  return own ? [own, ...above] : above;
}

function readManifest(path: string): Manifest | undefined {
  try {
    const text = readFileSync(path, 'utf8').replace(/^\uFEFF/, '');
    return isGenerated(text) ? undefined : ((JSON.parse(text) as Manifest | null) ?? undefined);
  } catch (error) {
    // A broken manifest is for the package manager to report.
    if (isSystemError(error) || error instanceof SyntaxError) return undefined;
    throw error;
  }
}
