import { posix, win32 } from 'node:path';
import { expect, test } from 'vitest';
import {
  importOfPath,
  isInDependency,
  isWatchable,
  parseId,
  pathOfImport,
  printId,
} from '../../src/plugin/module-id.js';

test.each(['C:\\app\\M.properties', 'C:/app/M.properties', '\\\\?\\C:\\app\\M.properties', '/app/M.properties.xml'])(
  'an id keeps the path %s',
  (path) => {
    expect(parseId(path)).toEqual({ path });
    const id = { path, query: { kind: 'index', name: 'a & b.properties' } } as const;
    expect(parseId(printId(id))).toEqual(id);
  },
);

test.each(['M.properties?raw', 'main.js?file=M.properties', '\0virtual.properties', 'M.properties.d.ts'])(
  '%j is for another plugin',
  (id) => {
    expect(parseId(id)).toBeUndefined();
  },
);

test.each([
  ['.\\i18n\\M.properties', 'C:\\app\\i18n\\M.properties'],
  ['../java/M.properties', 'C:\\java\\M.properties'],
  ['D:\\java\\M.properties', 'D:\\java\\M.properties'],
  ['d:/java/M.properties', 'd:\\java\\M.properties'],
  ['\\\\server\\share\\M.properties', '\\\\server\\share\\M.properties'],
  ['@i18n/M.properties', undefined],
  ['.hidden/M.properties', undefined],
])('on Windows, the import %s names %s', (source, expected) => {
  expect(pathOfImport(source, 'C:/app', win32)).toBe(expected);
});

test('generated code imports by forward slashes, across drives too', () => {
  expect(importOfPath('C:\\app\\runtime.js', 'c:\\java', win32)).toBe('./../app/runtime.js');
  expect(importOfPath('C:\\app\\runtime.js', 'D:\\java', win32)).toBe('C:/app/runtime.js');
});

test('a project that is itself installed is not its own dependency', () => {
  expect(isInDependency('C:/app/node_modules/w/M.properties', 'C:\\app', win32)).toBe(true);
  expect(isInDependency('/repo/node_modules/w/M.properties', '/repo/app', posix)).toBe(true);
  expect(isInDependency('/node_modules/app/M.properties', '/node_modules/app', posix)).toBe(false);
});

test('a folder that holds the project is not watched', () => {
  const folders = ['C:\\app', 'C:\\', 'C:\\app\\i18n', 'C:\\java', 'D:\\'];
  expect(folders.map((folder) => isWatchable(folder, 'C:\\app', win32))).toEqual([false, false, true, true, true]);
});
