import { basename, join, resolve } from 'node:path';
import { HEADER, lines, literal } from '../print/source-text.js';
import { writeGenerated } from '../compile/write.js';
import { fileError } from '../disk/errors.js';
import { isInDependency } from './module-id.js';

/** Writes the types of imported files where the option `declarations` says. */
export class DeclarationWriter {
  readonly #place: boolean | string;
  readonly #root: string;
  readonly #pathsByName = new Map<string, string>();

  constructor(place: boolean | string, root: string) {
    this.#place = place;
    this.#root = root;
  }

  write(path: string, declarations: readonly string[]): void {
    if (typeof this.#place === 'string') {
      this.#writeInFolder(resolve(this.#root, this.#place), path, declarations);
    } else if (this.#place && !isInDependency(path, this.#root)) {
      writeGenerated(new Map([[`${path}.d.ts`, HEADER + lines(declarations)]]));
    }
  }

  /** Away from its file, a declaration can match an import only by how that ends. */
  #writeInFolder(folder: string, path: string, declarations: readonly string[]): void {
    const name = basename(path);
    const other = this.#pathsByName.get(name) ?? path;
    if (other !== path) {
      // A dependency's bundle gives way to the project's own.
      if (isInDependency(path, this.#root)) return;
      if (!isInDependency(other, this.#root)) {
        throw fileError(
          'AMBIGUOUS_BUNDLE_NAME',
          `${path} and ${other} would share one declaration: rename one of them`,
        );
      }
    }
    this.#pathsByName.set(name, path);
    const body = declarations.map((line) => line && `  ${line}`);
    const text = HEADER + lines(`declare module ${literal(`*/${name}`)} {`, body, '}');
    writeGenerated(new Map([[join(folder, `${name}.d.ts`), text]]));
  }
}
