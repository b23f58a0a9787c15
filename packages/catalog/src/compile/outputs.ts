// Several runs may share an output folder, so the index of each bundle notes the source that it came from.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { ifPresent } from '../disk/errors.js';
import { isGenerated } from '../disk/header.js';
import { realPathOf, withSlashes } from '../disk/paths.js';
import { literal } from '../print/source-text.js';

/** Where a bundle is compiled to. */
export interface Output {
  readonly folder: string;
  /** The real path of the bundle's base file, without its ending. */
  readonly source: string;
}

const SOURCE_NOTE = /^\/\/ Source: (".*")\r?$/m;

/** A line for the index module. */
export function noteSource({ folder, source }: Output): string {
  return `// Source: ${literal(withSlashes(relative(realPathOf(folder), source)))}\n`;
}

/** What has been compiled to some folders, as far as their indexes say. */
export function readOutputs(folders: readonly string[]): Output[] {
  return folders.flatMap((folder) => {
    const text = ifPresent(() => readFileSync(join(folder, 'index.js'), 'utf8')) ?? '';
    const noted = isGenerated(text) ? SOURCE_NOTE.exec(text)?.[1] : undefined;
    if (noted === undefined) return [];
    // An earlier release noted the way from the folder as it was named, which may lead through a link.
    const readings = [realPathOf(folder), folder].map((start) => resolve(start, JSON.parse(noted) as string));
    const source = readings.find((each) => existsSync(dirname(each))) ?? readings[0]!;
    return { folder, source: realPathOf(source) };
  });
}

/** `outFolder` and the folders below it, each after those that it holds. */
export function listFolders(outFolder: string): string[] {
  const entries = ifPresent(() => readdirSync(outFolder, { withFileTypes: true })) ?? [];
  const inner = entries.filter((entry) => entry.isDirectory() && entry.name !== 'node_modules');
  return [...inner.flatMap(({ name }) => listFolders(join(outFolder, name))), outFolder];
}
