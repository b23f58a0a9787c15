import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Listing } from './folder.js';

/** The files that make a folder a module of a Java project. */
export const BUILD_FILES: readonly string[] = ['pom.xml', 'build.gradle', 'build.gradle.kts', 'build.xml', 'build.sbt'];

const SIGNS_OF_MODULE: readonly string[] = ['src', 'settings.gradle', 'settings.gradle.kts'];

/** The folders that Maven, Gradle, Ant and IDEs write to, each with the places where they copy resources. */
const OUTPUTS: ReadonlyMap<string, readonly string[]> = new Map([
  ['target', ['']],
  ['build', ['classes', 'resources/main', 'resources/test', 'libs', 'tmp']],
  ['out', ['production', 'test', 'artifacts']],
  ['output', ['classes']],
  ['bin', ['main', 'test', '../.classpath']],
]);

/**
 * Whether the folder `name` holds a build's copies of the bundles. The name alone does not tell: a Java package may be
 * called `build` or `target`, and so may a module.
 */
export function isBuildOutput(name: string, { folder, names }: Pick<Listing, 'folder' | 'names'>): boolean {
  const places = OUTPUTS.get(name);
  if (!places) return false;
  const signs = [...BUILD_FILES, ...SIGNS_OF_MODULE];
  const has = (place: string): boolean => existsSync(join(folder, name, place));
  return signs.some((sign) => names.has(sign)) && places.some(has) && !signs.some(has);
}
