import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { listPackages, root } from '../../build/src/workspace.js';
import { listErrorCodes } from '../src/error-codes.js';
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

test('the pages on errors and limits have the codes of the source, and no others', () => {
  const firstCells = (read('docs/errors.md') + read('docs/limits.md')).match(/^\|[^|]*/gm).join();
  const documented = new Set(firstCells.match(/(?<=`)[A-Z\d_]+(?=`)/g));
  expect([...documented].sort()).toEqual([...listErrorCodes()].sort());
});
