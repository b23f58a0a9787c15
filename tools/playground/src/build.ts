import { build } from 'esbuild';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../build/src/workspace.js';

/** Writes the static site into `folder`. The root tsconfig leads to the packages' source, so they need no build. */
export async function buildPlayground(folder: string): Promise<void> {
  cpSync(join(import.meta.dirname, '../public'), folder, { recursive: true });
  await build({
    entryPoints: [join(import.meta.dirname, 'page/main.ts')],
    outfile: join(folder, 'main.js'),
    tsconfig: join(root, 'tsconfig.json'),
    bundle: true,
    minify: true,
    format: 'esm',
  });
}
