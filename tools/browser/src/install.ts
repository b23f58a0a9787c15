import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { root } from '../../build/src/workspace.js';
import { packAll } from '../../release/src/pack.js';
import { run } from '../../release/src/run.js';

/** A folder outside the checkout, with the built packages as tarballs. */
export interface Workshop {
  readonly folder: string;
  /** Installs the project in `project` with npm, and every package of ours from its tarball. */
  install(project: string): void;
  remove(): void;
}

export function openWorkshop(): Workshop {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'x-text-')));
  const tarballs = [...packAll(root, join(folder, 'tarballs')).values()];
  return {
    folder,
    install(project) {
      run(project, 'npm', 'install', '--no-save', '--no-audit', '--no-fund', '--prefer-offline', ...tarballs);
    },
    remove: () => rmSync(folder, { recursive: true, force: true }),
  };
}
