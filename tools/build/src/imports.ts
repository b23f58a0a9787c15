// The imports between source files, and the circles among them.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import ts from 'typescript';

/** For each file or folder, those that it imports. */
export type Imports = ReadonlyMap<string, ReadonlySet<string>>;

/** Imports of types count too: a reader has to follow them. */
export function importsAmong(files: readonly string[]): Imports {
  const importsOf = (file: string): string[] =>
    ts
      .preProcessFile(readFileSync(file, 'utf8'))
      .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
      .map(({ fileName }) => join(dirname(file), fileName.replace(/\.js$/, '.ts')))
      .filter(existsSync);
  return new Map(files.map((file) => [file, new Set(importsOf(file))]));
}

/**
 * The same imports, between the members of each folder, where a folder stands for all that it holds: an import of `a/c/y.ts` by
 * `a/b/x.ts` is one of `a/c` by `a/b`.
 */
export function betweenSiblings(imports: Imports): Imports {
  const lifted = new Map<string, Set<string>>();
  for (const [file, importedFiles] of imports) {
    const from = file.split(sep);
    for (const imported of importedFiles) {
      const to = imported.split(sep);
      const depth = from.findIndex((name, index) => name !== to[index]) + 1;
      const importer = from.slice(0, depth).join(sep);
      lifted.set(importer, (lifted.get(importer) ?? new Set<string>()).add(to.slice(0, depth).join(sep)));
    }
  }
  return lifted;
}

/** Paths that end where they start. There is at least one if there is any. */
export function listCircles(imports: Imports): string[][] {
  const circles: string[][] = [];
  const done = new Set<string>();
  const visit = (member: string, path: readonly string[]): void => {
    if (path.includes(member)) {
      circles.push([...path.slice(path.indexOf(member)), member]);
    } else if (!done.has(member)) {
      for (const imported of imports.get(member) ?? []) visit(imported, [...path, member]);
      done.add(member);
    }
  };
  for (const member of imports.keys()) visit(member, []);
  return circles;
}
