// The root package `x-text`, for installs from git: every package's build under one name.
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type ExportTarget, listFiles, listPackages, type Manifest, type Package, root } from './workspace.js';

/** What the root's package.json must say to serve every package. A test holds it to this. */
export function rootManifest(): Required<Pick<Manifest, 'exports' | 'bin' | 'dependencies' | 'peerDependencies'>> {
  const exports: Record<string, ExportTarget> = {};
  const bin: Record<string, string> = {};
  const dependencies: Record<string, string> = {};
  const peerDependencies: Record<string, string> = {};
  for (const { name, manifest } of listPackages()) {
    Object.assign(peerDependencies, manifest.peerDependencies);
    const moved = (path: string): string => `./dist/${name}/${path.replace(/^\.\//, '')}`;
    for (const [subpath, target] of Object.entries(manifest.exports ?? {})) {
      if (typeof target === 'string') continue;
      const conditions = Object.entries(target).map(([condition, path]) => [condition, moved(path)]);
      exports[`./${name}${subpath.slice(1)}`] = Object.fromEntries(conditions) as ExportTarget;
    }
    for (const [command, path] of Object.entries(manifest.bin ?? {})) bin[command] = moved(path);
    for (const [dependency, range] of Object.entries(manifest.dependencies ?? {})) {
      if (!dependency.startsWith('@x/')) dependencies[dependency] = range;
    }
  }
  return { exports: { ...exports, './package.json': './package.json' }, bin, dependencies, peerDependencies };
}

/** Copies the built packages into the `dist` of the root package, which is in `home`. */
export function assembleRootPackage(home: string = root, packages: readonly Package[] = listPackages()): void {
  const dist = join(home, 'dist');
  rmSync(dist, { recursive: true, force: true });
  for (const { name, folder, manifest } of packages) {
    for (const path of manifest.files) cpSync(join(folder, path), join(dist, name, path), { recursive: true });
    const scope = { version: manifest.version, type: 'module', sideEffects: false, imports: manifest.imports };
    writeFileSync(join(dist, name, 'package.json'), JSON.stringify(scope));
  }
  // Not only imports: generated code and error messages must also name what this user can import.
  for (const file of listFiles(dist).filter((path) => /\.[jt]s$/.test(path))) {
    const code = readFileSync(file, 'utf8');
    if (code.includes('@x/')) writeFileSync(file, code.replaceAll('@x/', 'x-text/'));
  }
}
