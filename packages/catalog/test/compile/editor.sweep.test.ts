import { compileBundles } from '@x/catalog';
import { catalog } from '@x/catalog/plugin';
import { join } from 'node:path';
import { build } from 'vite';
import { expect, test } from 'vitest';
import { folderOf } from '../check.js';
import { openInEditor, TSCONFIG } from '../editor.js';
import { installCatalog } from '../type-check.js';

const BASE = [
  'title=Old',
  '',
  '# Below the basket.',
  '# {0} is the sum, @see */ <b>',
  '  cart.total = <b>Total:</b> {0,number} @deprecated */',
  'long=one \\',
  '  # two',
  'title=Basket',
];

const MAIN = `
  const t = await load('en');
  t.by['cart.total']([1]) satisfies string;
  t.by.title();
  t.by['only.german']();
  // @ts-expect-error
  t.by['cart.total'](['1']);
  // @ts-expect-error
  t.by['titel']();`;

const withPlugin = (options) => (root: string) => {
  const plugins = [catalog({ keepGoing: true, ...options })];
  return build({ root, configFile: false, logLevel: 'silent', plugins, build: { ssr: 'main.ts' } });
};

test.each([
  [
    'compile',
    './gen/M/index.js',
    (root) => compileBundles(join(root, '../java'), join(root, 'gen'), { keepGoing: true }),
  ],
  ['the plugin, with no option', '../java/M.properties', withPlugin({})],
  ['the plugin, with a folder for declarations', '../java/M.properties', withPlugin({ declarations: 'types' })],
])('after %s, an editor shows the text of a key and goes to its line', async (_name, specifier, generate) => {
  const folder = folderOf({
    'java/M.properties': BASE.join('\r\n'),
    'java/M_de.properties': '\nonly.german=Nur hier',
    'app/tsconfig.json': TSCONFIG,
    'app/main.ts': `import { load } from '${specifier}';${MAIN}`,
  });
  const root = join(folder, 'app');
  installCatalog(root);
  await generate(root);
  const editor = await openInEditor(join(root, 'main.ts'));

  expect(await editor.errors()).toEqual([]);
  expect(await editor.hover('cart.total')).toMatchObject({
    documentation:
      '`<b>Total:</b> {0,number} \\u0040deprecated *\\/`\n\nBelow the basket.\n{0} is the sum, \\@see *\\/ \\<b>',
    tags: [],
  });
  expect((await editor.hover('title')).documentation).toBe('`Basket`');
  expect(await editor.definitionOf('cart.total')).toBe(join(folder, 'java/M.properties:5:3'));
  expect(await editor.definitionOf('title')).toBe(join(folder, 'java/M.properties:8:1'));
  expect(await editor.definitionOf('only.german')).toBe(join(folder, 'java/M_de.properties:2:1'));
  expect(await editor.deprecatedLines()).toEqual([5]);
});
