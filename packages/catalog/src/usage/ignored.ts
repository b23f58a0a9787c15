import ignore, { type Ignore } from 'ignore';
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { ifPresent } from '../disk/errors.js';
import { withSlashes } from '../disk/paths.js';

interface Rules {
  readonly folder: string;
  readonly patterns: Ignore;
}

/**
 * Tells what the .gitignore files leave out. A clean checkout lacks those files, so a key that only they have, as a
 * bundler's output does, would be there in development and missing in production.
 */
export class IgnoredFiles {
  readonly #rulesByFolder = new Map<string, readonly Rules[]>();

  has(path: string, isFolder = false): boolean {
    for (const { folder, patterns } of this.#rulesIn(dirname(path))) {
      const way = withSlashes(relative(folder, path));
      const { ignored, unignored } = way
        ? patterns.test(isFolder ? `${way}/` : way)
        : { ignored: false, unignored: true };
      if (ignored || unignored) return ignored;
    }
    return false;
  }

  /** The nearest first, up to the root of the repository. */
  #rulesIn(folder: string): readonly Rules[] {
    if (!this.#rulesByFolder.has(folder)) {
      const text = ifPresent(() => readFileSync(join(folder, '.gitignore'), 'utf8'));
      const own = text === undefined ? [] : [{ folder, patterns: ignore({ ignorecase: false }).add(text) }];
      const isTop = dirname(folder) === folder || existsSync(join(folder, '.git'));
      this.#rulesByFolder.set(folder, [...own, ...(isTop ? [] : this.#rulesIn(dirname(folder)))]);
    }
    return this.#rulesByFolder.get(folder)!;
  }
}
