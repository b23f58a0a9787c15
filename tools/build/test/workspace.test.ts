import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import { IMPORTS, stubOf } from '../src/fine-modules.js';
import { rootManifest } from '../src/root-package.js';
import { listFiles, listPackages, readManifest, root } from '../src/workspace.js';

/** A package may depend only on those in earlier layers. */
const LAYERS = [
  ['base'],
  ['char-iterator', 'locale', 'normalizer', 'locale-data'],
  ['attributed-string', 'collator', 'break-iterator'],
  ['format', 'bidi'],
  ['number-format', 'choice-format', 'resource-bundle'],
  ['date-format'],
  ['list-format', 'printf'],
  ['message-format', 'measure-format'],
  ['catalog-runtime'],
  ['catalog'],
  ['cli', 'react'],
];
const layerOf = (name) => LAYERS.findIndex((layer) => layer.includes(name));

function importedPackages(folder) {
  const specifiers = listFiles(join(folder, 'dist'))
    .filter((file) => /\.[jt]s$/.test(file))
    .flatMap((file) => ts.preProcessFile(readFileSync(file, 'utf8')).importedFiles.map(({ fileName }) => fileName));
  return new Set(
    specifiers.filter((name) => !/^(\.|#|node:)/.test(name)).map((name) => /^(@[^/]+\/)?[^/]+/.exec(name)[0]),
  );
}

describe.each(listPackages())('$manifest.name', ({ name, folder, manifest }) => {
  const declared = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies });
  // Its modules are found by name at run time.
  const imported = declared.filter((dependency) => dependency !== '@x/locale-data');

  test('imports exactly the packages that it declares', () => {
    expect([...importedPackages(folder)].filter((each) => each !== manifest.name).sort()).toEqual(imported.sort());
  });

  // These run only in Node, hold only data, or have nothing but fine modules.
  test.runIf(!['catalog', 'cli', 'locale-data', 'react'].includes(name))(
    'gives bundlers every entry in fine modules',
    () => {
      expect(manifest.imports).toEqual(IMPORTS);
      for (const target of Object.values(manifest.exports).filter((each) => typeof each !== 'string')) {
        expect(Object.entries(target).slice(1)).toEqual([
          ['module', stubOf(target.default)],
          ['default', target.default],
        ]);
      }
    },
  );

  test('depends only on lower layers', () => {
    const ours = declared.filter((dependency) => dependency.startsWith('@x/'));
    expect(layerOf(name)).not.toBe(-1);
    expect(ours.filter((dependency) => layerOf(dependency.slice(3)) >= layerOf(name))).toEqual([]);
  });
});

describe('the root manifest', () => {
  test('serves every entry and command, with their dependencies', () => {
    const { exports, bin, dependencies, peerDependencies } = readManifest(root);
    expect({ exports, bin, dependencies, peerDependencies }).toEqual(rootManifest());
  });

  test('holds no range that npm cannot read', () => {
    expect(readFileSync(join(root, 'package.json'), 'utf8')).not.toMatch(/"(workspace|catalog):/);
  });
});
