import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import { listFiles, listPackages, root } from '../src/workspace.js';

const sourcesOf = ({ folder }) => (existsSync(join(folder, 'src')) ? listFiles(join(folder, 'src')) : []);

/** Imports of types count too: a reader has to follow them. */
function importsOf(file) {
  return ts
    .preProcessFile(readFileSync(file, 'utf8'))
    .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
    .map(({ fileName }) => join(dirname(file), fileName.replace(/\.js$/, '.ts')))
    .filter(existsSync);
}

function listCircles(files) {
  const circles = [];
  const done = new Set();
  const visit = (file, path) => {
    if (path.includes(file)) {
      circles.push([...path.slice(path.indexOf(file)), file].map((each) => relative(root, each)).join(' → '));
    } else if (!done.has(file)) {
      for (const imported of new Set(importsOf(file))) visit(imported, [...path, file]);
      done.add(file);
    }
  };
  for (const file of files) visit(file, []);
  return circles;
}

test('no files import each other in a circle', () => {
  expect(listCircles(listPackages().flatMap(sourcesOf))).toEqual([]);
});

describe.each(listPackages())('$manifest.name', (pack) => {
  const { folder, manifest } = pack;

  test('can be found by keywords', () => {
    expect(manifest.keywords).toContain('x-text');
  });

  test.runIf(pack.name === 'locale-data' || sourcesOf(pack).some((file) => file.includes('generated')))(
    'ships the licence of the tables that it has from CLDR',
    () => {
      expect(manifest.license).toBe('MIT AND Unicode-3.0');
      expect(manifest.files).toContain('LICENSE-UNICODE');
      expect(readFileSync(join(folder, 'LICENSE-UNICODE'), 'utf8')).toContain('UNICODE LICENSE V3');
    },
  );
});
