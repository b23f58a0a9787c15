import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { listFiles, listPackages, root } from '../../build/src/workspace.js';
import { listPages } from '../src/pages.js';

const read = (page) => readFileSync(join(root, page), 'utf8');

test.each(listPages())('the links of %s lead to files', (page) => {
  const prose = read(page).replace(/```[^]*?```|`[^`\n]*`/g, '');
  const targets = [...prose.matchAll(/\]\((?!https?:)([^)#]+)/g)].map(([, target]) => target);
  expect(targets.filter((target) => !existsSync(join(root, dirname(page), target)))).toEqual([]);
});

test('the README lists every page of the manual', () => {
  const pages = listPages().filter((page) => page.startsWith('docs/'));
  expect(pages.filter((page) => !read('README.md').includes(`(${page})`))).toEqual([]);
});

test('every package has a README', () => {
  expect(listPackages().filter(({ folder }) => !existsSync(join(folder, 'README.md')))).toEqual([]);
});

test('the error table and the source agree on the codes', () => {
  const source = listPackages()
    .flatMap(({ folder }) => (existsSync(join(folder, 'src')) ? listFiles(join(folder, 'src')) : []))
    .map((file) => readFileSync(file, 'utf8'))
    .join('\n');
  const documented = [...read('docs/errors.md').matchAll(/^\| `([A-Z\d_]+)`/gm)].map(([, code]) => code);
  const thrown = [...source.matchAll(/(?:new (?:Pattern|Parse|Limit|Properties)Error|checkLimit)\(\s*'([A-Z\d_]+)'/g)];
  expect(thrown.length).toBeGreaterThan(20);
  expect(thrown.map(([, code]) => code).filter((code) => !documented.includes(code))).toEqual([]);
  expect(documented.filter((code) => !source.includes(`'${code}'`))).toEqual([]);
});
