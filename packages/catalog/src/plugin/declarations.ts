import { basename, join } from 'node:path';
import { HEADER, lines, literal } from '../compile/source-text.js';
import { writeGenerated } from '../compile/write.js';
import { fileError } from '../errors.js';

/** Writes the types of imported files: beside them, or in `folder` if there is one. */
export class DeclarationWriter {
  readonly #folder: string | undefined;
  readonly #pathsByName = new Map<string, string>();

  constructor(folder: string | undefined) {
    this.#folder = folder;
  }

  write(path: string, declarations: readonly string[]): void {
    if (this.#folder === undefined) return writeGenerated(new Map([[`${path}.d.ts`, HEADER + lines(declarations)]]));

    // Away from its file, a declaration can match an import only by how that ends.
    const name = basename(path);
    const other = this.#pathsByName.get(name) ?? path;
    if (other !== path) {
      throw fileError('AMBIGUOUS_BUNDLE_NAME', `${path} and ${other} would share one declaration: rename one of them`);
    }
    this.#pathsByName.set(name, path);
    const body = declarations.map((line) => line && `  ${line}`);
    const text = HEADER + lines(`declare module ${literal(`*/${name}`)} {`, body, '}');
    writeGenerated(new Map([[join(this.#folder, `${name}.d.ts`), text]]));
  }
}
