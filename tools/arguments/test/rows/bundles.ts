import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import * as bundles from '@x/resource-bundle';
import * as node from '@x/resource-bundle/node';
import { afterAll } from 'vitest';
import { boolean, called, just, list, locale, made, optional, options, refusing, string, taking } from '../kinds.js';
import { functions, methods, statics } from '../row.js';

const { ResourceBundle } = bundles;

const folder = mkdtempSync(join(tmpdir(), 'x-text-arguments-'));
writeFileSync(join(folder, 'M.properties'), 'a=b');
afterAll(() => rmSync(folder, { recursive: true }));

const text = string('a');
const encoding = just('utf-8');
const onEncodingGuess = just(() => {}, 'function');
const readOptions = options({ encoding, fileName: text, onEncodingGuess });
const pairs = refusing(just({ a: 'b' }, 'object', 'bareObject', 'array'), {
  'a value that is no string': { a: 1 },
  'an item that is no pair': [1],
});
const source = just({ M: 'a=b' }, 'object', 'bareObject', 'function');
const bundleOptions = options({
  encoding,
  onEncodingGuess,
  absentStatuses: list(just(403)),
  fallbackLocale: called('locale', locale),
  locales: called('locale', list(locale)),
});

export const bundleRows = [
  ...functions(bundles, {
    parseProperties: { input: string('a=b'), options: readOptions },
    parsePropertiesXml: { input: string(bundles.stringifyPropertiesXml({ a: 'b' })), options: readOptions },
    stringifyProperties: { entries: pairs, options: options({ ascii: boolean, comment: text }) },
    stringifyPropertiesXml: { entries: pairs, options: options({ comment: text }) },
  }),
  ...functions(node, {
    'folderLoader asyncFolderLoader': { folder: string(folder), options: options({ encoding, format: just('xml') }) },
  }),
  ...statics('ResourceBundle', ResourceBundle, {
    new: {
      content: refusing(taking(pairs, 'string'), { 'a value that is no string': { a: null } }),
      init: options({ baseName: text, locale, parent: made(() => new ResourceBundle('')) }),
    },
    clearCache: { source: optional(source) },
    'getBundle loadBundle': { baseName: string('M'), locale: optional(locale), source, options: bundleOptions },
  }),
  ...methods('ResourceBundle', () => new ResourceBundle('a=b'), { 'containsKey getObject getString': { key: text } }),
  ...methods('ResourceBundle', () => new ResourceBundle({ a: ['b'] }), { getStringArray: { key: text } }),
];
