import { openPage, serve } from '@x-tools/browser';
import { catalog } from '@x/catalog/esbuild';
import { build } from 'esbuild';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { root } from '../../../tools/build/src/workspace.js';

/** A package can depend on one React only, so the older is installed with the browser's tools. */
const OWNERS = { 18: 'tools/browser', 19: 'packages/react' };

export const REACT_VERSIONS = Object.keys(OWNERS);

/** Builds `fixtures/NAME.jsx` with one version of React, and serves it. */
export async function openFixture(browser, name, version, options = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'x-text-'));
  await build({
    ...{ entryPoints: [join(import.meta.dirname, `fixtures/${name}.jsx`)], outdir: folder, bundle: true },
    ...{
      absWorkingDir: join(root, OWNERS[version]),
      alias: { react: 'react', 'react-dom': 'react-dom' },
      jsx: 'automatic',
    },
    plugins: [catalog({ declarations: false, ...options })],
  });
  writeFileSync(join(folder, 'index.html'), `<meta charset="utf-8"><main></main><script src="${name}.js"></script>`);
  const site = await serve(folder);
  const close = async () => {
    await site.close();
    rmSync(folder, { recursive: true });
  };
  return { ...(await openPage(browser)), url: site.url, close };
}
