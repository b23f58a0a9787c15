import { createHash } from 'node:crypto';
import { join, relative } from 'node:path';
import { withSlashes } from '../disk/paths.js';

/**
 * The modules with the formats of regions. Most bundles of a project need the same ones, so each is written once, and a
 * page that shows many bundles fetches it once.
 */
export class SharedRegions {
  /** Each source has its own, so that runs which share an output folder remove nothing of one another's. */
  readonly folder: string;
  /** By the text. */
  readonly #paths = new Map<string, string>();

  constructor(source: string, outFolder: string) {
    this.folder = join(outFolder, `regions.${hashOf(withSlashes(relative(outFolder, source)))}`);
  }

  /** Notes a module, and gives the specifier by which a module in `importer` reaches it. */
  add(language: string, text: string, importer: string): string {
    if (!this.#paths.has(text)) this.#paths.set(text, join(this.folder, `${language}_${hashOf(text)}.js`));
    return withSlashes(relative(importer, this.#paths.get(text)!));
  }

  listFiles(): [path: string, text: string][] {
    return [...this.#paths].map(([text, path]) => [path, text]);
  }
}

function hashOf(text: string): string {
  return createHash('sha256').update(text).digest('hex').slice(0, 10);
}
