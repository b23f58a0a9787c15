import { existsSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { describe, expect, test } from 'vitest';
import { betweenSiblings, importsAmong, listCircles } from '../src/imports.js';
import { listFiles, listPackages } from '../src/workspace.js';

const sourcesOf = ({ folder }) => (existsSync(join(folder, 'src')) ? listFiles(join(folder, 'src')) : []);

test('finds folders that import each other, though no files do', () => {
  const imports = new Map([
    [join('a', 'x.ts'), new Set([join('b', 'x.ts')])],
    [join('b', 'y.ts'), new Set([join('a', 'deep', 'y.ts')])],
  ]);
  expect(listCircles(imports)).toEqual([]);
  expect(listCircles(betweenSiblings(imports))).toEqual([['a', 'b', 'a']]);
});

describe.each(listPackages())('$manifest.name', (pack) => {
  const { folder, manifest } = pack;

  test('has files and folders that import each other in one direction', () => {
    const circles = listCircles(betweenSiblings(importsAmong(sourcesOf(pack))));
    expect(circles.map((circle) => circle.map((path) => relative(folder, path)).join(' → '))).toEqual([]);
  });

  test('can be found by keywords', () => {
    expect(manifest.keywords).toContain('x-text');
  });

  test.runIf(
    pack.name === 'locale-data' || sourcesOf(pack).some((file) => /\.generated\.ts$|generated[\\/]/.test(file)),
  )('ships the licence of the tables that it has from CLDR', () => {
    expect(manifest.license).toBe('MIT AND Unicode-3.0');
    expect(manifest.files).toContain('LICENSE-UNICODE');
    expect(readFileSync(join(folder, 'LICENSE-UNICODE'), 'utf8')).toContain('UNICODE LICENSE V3');
  });
});
