import { existsSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { listPackages, root } from '../../build/src/workspace.js';
import { listErrorCodes } from '../src/error-codes.js';
import { listPages, MANUAL_FOLDERS } from '../src/pages.js';

const read = (page) => readFileSync(join(root, page), 'utf8');

test.each(listPages())('the links of %s lead to files', (page) => {
  const prose = read(page).replace(/```[^]*?```|`[^`\n]*`/g, '');
  const targets = [...prose.matchAll(/\]\((?!https?:)([^)#]+)/g)].map(([, target]) => target);
  expect(targets.filter((target) => !existsSync(join(root, dirname(page), target)))).toEqual([]);
});

test.each(MANUAL_FOLDERS)('the README leads to %s, whose index lists every page', (folder) => {
  const index = `${folder}/README.md`;
  const pages = listPages().filter((page) => dirname(page) === folder && page !== index);
  expect(read('README.md')).toContain(`(${index})`);
  expect(pages.filter((page) => !read(index).includes(`(${basename(page)})`))).toEqual([]);
});

test('every package has a README', () => {
  expect(listPackages().filter(({ folder }) => !existsSync(join(folder, 'README.md')))).toEqual([]);
});

test('the pages on errors and limits have the codes of the source, and no others', () => {
  const firstCells = (read('docs/reference/errors.md') + read('docs/reference/limits.md')).match(/^\|[^|]*/gm).join();
  const documented = new Set(firstCells.match(/(?<=`)[A-Z\d_]+(?=`)/g));
  expect([...documented].sort()).toEqual([...listErrorCodes()].sort());
});
