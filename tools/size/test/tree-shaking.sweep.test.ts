// Through the build's stubs and entries, every bundler must still drop what an import does not use.
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { transform } from 'esbuild';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { rollup } from 'rollup';
import { afterAll, describe, expect, test } from 'vitest';
import webpack from 'webpack';
import { gzipped, measure, measureSource } from '../src/measure.js';

const folder = mkdtempSync(join(import.meta.dirname, '../node_modules/.shaking-'));
afterAll(() => rmSync(folder, { recursive: true }));

const BUNDLERS = {
  esbuild: async (input) => (await measure(readFileSync(input, 'utf8'))).code,
  async Rollup(input) {
    const { output } = await (await rollup({ input, plugins: [nodeResolve()] })).generate({ format: 'es' });
    return Buffer.from((await transform(output[0].code, { minify: true, charset: 'utf8' })).code);
  },
  async webpack(entry) {
    // The root tsconfig would lead to the source.
    const resolve = { tsconfig: false };
    const output = { path: folder, filename: 'webpack.js', library: { type: 'module' } };
    const stats = await promisify(webpack)({
      mode: 'production',
      resolve,
      entry,
      output,
      experiments: { outputModule: true },
    });
    expect(stats.compilation.errors).toEqual([]);
    return readFileSync(join(folder, output.filename));
  },
};

describe.each([
  ['createNumberFormatter', '@x/number-format'],
  ['createDateFormatter', '@x/date-format'],
  ['compileMessage', '@x/message-format'],
  ['compileIcuMessage', '@x/message-format/icu'],
  ['parseProperties', '@x/resource-bundle'],
  ['IllformedLocaleError', '@x/locale'],
])('%s', (name, specifier) => {
  const source = `export { ${name} } from '${specifier}';`;

  test.each(Object.keys(BUNDLERS))('is as small from the build with %s as from one module a file', async (bundler) => {
    const input = join(folder, `${name}.js`);
    writeFileSync(input, source);
    const { bytes } = await measureSource(source);
    expect(gzipped(await BUNDLERS[bundler](input))).toBeLessThan(bytes * 1.05 + 150);
  });
});
