import { launchChromium, serve } from '@x-tools/browser';
import { build } from 'esbuild';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { root } from '../../build/src/workspace.js';
import { dist, domains, locales } from './packs.js';

const folder = mkdtempSync(join(tmpdir(), 'x-text-engines-'));
const bun = join(import.meta.dirname, '../node_modules/.bin/bun');
let inNode: string[];

/** One module that registers every pack and exports a line of samples for each locale. */
async function bundleSamples() {
  const packs = locales.flatMap((locale) => domains.map((domain) => join(dist, domain, `${locale}.js`)));
  const contents = `
    import { registerLocaleData } from '@x/locale';
    import { sampleTexts } from './samples.js';
    ${packs.map((path, index) => `import pack${index} from ${JSON.stringify(path)};`).join('\n')}
    registerLocaleData(...[${packs.map((_, index) => `pack${index}`)}]);
    export default ${JSON.stringify(locales)}.map((locale) => JSON.stringify([locale, sampleTexts(locale)])).join('\\n');`;
  await build({
    stdin: { contents, resolveDir: import.meta.dirname },
    bundle: true,
    format: 'esm',
    tsconfig: join(root, 'tsconfig.json'),
    outfile: join(folder, 'samples.js'),
  });
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  writeFileSync(join(folder, 'print.js'), `import text from './samples.js'; process.stdout.write(text);`);
  writeFileSync(join(folder, 'index.html'), '<!doctype html><title>Samples</title>');
}

function printedBy(engine: string, env: object) {
  const options = { env: { ...process.env, ...env }, encoding: 'utf8', maxBuffer: 2 ** 28 } as const;
  return execFileSync(engine, [join(folder, 'print.js')], options).split('\n');
}

function expectSameAsNode(lines: string[]) {
  expect(lines).toHaveLength(locales.length);
  lines.forEach((line, index) => expect(line).toBe(inNode[index]));
}

beforeAll(async () => {
  await bundleSamples();
  inNode = printedBy(process.execPath, { TZ: 'UTC', LC_ALL: 'en_US.UTF-8' });
});
afterAll(() => rmSync(folder, { recursive: true }));

// Each engine also has another default locale and zone, which must not show either.

test('Bun gives the same bytes as Node in every locale', () => {
  expectSameAsNode(printedBy(bun, { TZ: 'Asia/Tokyo', LC_ALL: 'tr_TR.UTF-8', DO_NOT_TRACK: '1' }));
});

test('Chromium gives the same bytes as Node in every locale', async () => {
  const [site, browser] = [await serve(folder), await launchChromium()];
  try {
    const page = await browser.newPage({ locale: 'ar-EG', timezoneId: 'America/Sao_Paulo' });
    await page.goto(site.url);
    // As text, since vitest would rewrite an import() in a function.
    const text: string = await page.evaluate(`import('/samples.js').then((samples) => samples.default)`);
    expectSameAsNode(text.split('\n'));
  } finally {
    await browser.close();
    await site.close();
  }
});
