import { compileBundles } from '@x/catalog';
import { launchChromium, serve } from '@x-tools/browser';
import fc from 'fast-check';
import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import { folderOf } from '../check.js';
import { READINGS } from '../readings.js';
import { installCatalog } from '../type-check.js';
import { argumentSets, hostileBundle, hostileText, SAFE_ATTRIBUTES, SAFE_ELEMENTS, SCRIPT_SCHEMES } from './hostile.js';

/** Puts each message into the page both ways. The page has no policy that would stop a script. */
const RENDER = `
  function createNode(name, attributes, ...children) {
    const element = document.createElement(name);
    for (const [attribute, value] of Object.entries(attributes)) element.setAttribute(attribute, value);
    element.append(...children);
    return element;
  }
  globalThis.render = async (name, keys, argumentSets) => {
    const t = await (await bundles[name]()).load('de');
    for (const key of keys) {
      for (const args of JSON.parse(argumentSets)) {
        try {
          document.body.appendChild(createNode('div', {}, ...t.toNodes(key, args, createNode)));
          document.body.appendChild(createNode('div', {})).innerHTML = t.toHtml(key, args);
        } catch (error) {
          if (!error.code) throw error;
        }
      }
    }
  };`;

test('in Chromium, hostile translations give only safe elements, and run nothing', async () => {
  const root = folderOf({ 'index.html': '<head><script type="module" src="./main.js"></script></head><body>' });
  installCatalog(root);
  const keysByName = new Map([['Forged', ['plain', 'inside']]]);
  cpSync(join(import.meta.dirname, '../fixtures/v2/Forged'), join(root, 'Forged'), { recursive: true });
  for (const [index, reading] of READINGS.entries()) {
    const options = { ...reading, keepGoing: true };
    const { files, keys } = hostileBundle(options, 3);
    compileBundles(folderOf(files), join(root, `out${index}`), options);
    keysByName.set(`out${index}/M`, keys);
  }
  const importers = [...keysByName.keys()].map((name) => `'${name}': () => import('./${name}/index.js')`);
  writeFileSync(join(root, 'main.js'), `const bundles = { ${importers} };${RENDER}`);
  await build({ root, configFile: false, logLevel: 'error' });

  const site = await serve(join(root, 'dist'));
  onTestFinished(() => site.close());
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage({ bypassCSP: true });
  await page.goto(site.url);
  for (const [name, keys] of keysByName) {
    const args = JSON.stringify(argumentSets(fc.sample(hostileText, 1)[0]));
    await page.evaluate((given) => globalThis.render(...given), [name, keys, args]);
  }
  await page.waitForLoadState('networkidle');

  const found = await page.evaluate(() => {
    const elements = [...document.body.querySelectorAll('*')];
    return {
      elements: [...new Set(elements.map(({ localName }) => localName))],
      attributes: [...new Set(elements.flatMap((element) => element.getAttributeNames()))],
      schemes: [...new Set([...document.links].map(({ protocol }) => protocol))],
      ran: globalThis.ran,
    };
  });
  expect(found.elements).toContain('a');
  expect(SAFE_ELEMENTS).toEqual(expect.arrayContaining(found.elements));
  expect(SAFE_ATTRIBUTES).toEqual(expect.arrayContaining(found.attributes));
  expect(found.schemes.filter((scheme) => SCRIPT_SCHEMES.includes(scheme))).toEqual([]);
  expect(found.ran).toBeUndefined();
});
