import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../build/src/workspace.js';

/** One for each kind of reader. */
export const MANUAL_FOLDERS: readonly string[] = ['docs/bundles', 'docs/formats', 'docs/reference'];

/** Every Markdown page that users read, relative to the root. */
export function listPages(): string[] {
  const within = (folder: string): string[] => readdirSync(join(root, folder)).map((name) => `${folder}/${name}`);
  const readmes = ['packages', 'examples', 'tools'].flatMap(within).map((folder) => `${folder}/README.md`);
  const manual = MANUAL_FOLDERS.flatMap(within);
  return ['README.md', 'CONTRIBUTING.md', 'SECURITY.md', ...manual, ...readmes].filter(
    (page) => page.endsWith('.md') && existsSync(join(root, page)),
  );
}
