import { compileBundles } from '@x/catalog';
import { realpathSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { openProject } from '../../size/src/project.js';

const PEER = 'node_modules/intl-messageformat';

/**
 * Compiles ICU messages as for the size table, with `--data cldr --locales en-US`, and gives `use` the path of the index
 * module. It lies in a project with copies of the packages, as npm installs them, which is removed afterwards.
 */
export async function withCompiledBundle<Result>(
  messages: Readonly<Record<string, string>>,
  use: (index: string) => Result | Promise<Result>,
): Promise<Result> {
  const { folder, write, remove } = openProject();
  try {
    const lines = Object.entries(messages).map(([key, pattern]) => `${key}=${pattern}\n`);
    write({ 'bundles/Messages.properties': lines.join('') });
    symlinkSync(realpathSync(join(import.meta.dirname, '..', PEER)), join(folder, PEER), 'junction');
    compileBundles(join(folder, 'bundles'), join(folder, 'out'), { syntax: 'icu', data: 'cldr', locales: ['en-US'] });
    return await use(join(folder, 'out/Messages/index.js'));
  } finally {
    remove();
  }
}
