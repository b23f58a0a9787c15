import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../build/src/workspace.js';

/** Every Markdown page that users read, relative to the root. */
export function listPages(): string[] {
  const within = (folder: string): string[] => readdirSync(join(root, folder)).map((name) => `${folder}/${name}`);
  const readmes = ['packages', 'examples', 'tools'].flatMap(within).map((folder) => `${folder}/README.md`);
  return ['README.md', 'CONTRIBUTING.md', ...within('docs'), ...readmes].filter(
    (page) => page.endsWith('.md') && existsSync(join(root, page)),
  );
}
