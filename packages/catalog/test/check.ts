import { type CatalogOptions, checkBundles } from '@x/catalog';
import { stringifyProperties } from '@x/resource-bundle';
import { relative } from 'node:path';
import { folderOf } from '../../resource-bundle/test/folder.js';

export { folderOf };

/** Each finding as `file:line:column rule`. */
export function check(files: Parameters<typeof folderOf>[0], options?: CatalogOptions) {
  const folder = folderOf(files);
  return checkBundles([folder], options).findings.map(
    ({ file, line, column, rule }) => `${relative(folder, file).replaceAll('\\', '/')}:${line}:${column} ${rule}`,
  );
}

/** The findings for one message, and for its translation if there is one. */
export function findingsFor(base: string, translation?: [locale: string, text: string], options?: CatalogOptions) {
  const write = (text: string) => stringifyProperties({ k: text }, { ascii: false }).replace(/\\([=:#!])/g, '$1');
  const files = { 'M.properties': write(base) };
  const all = translation ? { ...files, [`M_${translation[0]}.properties`]: write(translation[1]) } : files;
  return checkBundles([folderOf(all)], options).findings;
}

/** Each finding as its rule and the text of the message from the caret on, cut to four characters. */
export function pointed(...[base, translation, options]: Parameters<typeof findingsFor>) {
  return findingsFor(base, translation, options).map(({ rule, column, file }) => {
    const text = file.endsWith('M.properties') ? base : translation![1];
    return `${rule} ${text.slice(column - 3, column + 1)}`;
  });
}
