import { basename, dirname, join, resolve } from 'node:path';
import { applicationAt } from '../compile/application.js';
import { writeGenerated } from '../compile/write.js';
import { fileError } from '../disk/errors.js';
import { type DeclarationLine, mapCode, printDeclarationFiles } from '../print/declaration-file.js';
import { withRuntime } from '../print/runtime-entries.js';
import { literal } from '../print/source-text.js';
import { isInDependency } from './module-id.js';
import { withReachableRuntime } from './runtime-imports.js';

/** Writes the types of imported files where the option `declarations` says. */
export class DeclarationWriter {
  readonly #place: boolean | string;
  readonly #root: string;
  readonly #pathsByName = new Map<string, string>();

  constructor(place: boolean | string, root: string) {
    this.#place = place;
    this.#root = root;
  }

  write(path: string, declarations: readonly DeclarationLine[]): void {
    if (typeof this.#place === 'string') {
      this.#writeInFolder(resolve(this.#root, this.#place), path, declarations);
    } else if (this.#place && !isInDependency(path, this.#root)) {
      // In a back end's folder no package can be found by its name.
      this.#save(`${path}.d.ts`, declarations, (code) => withReachableRuntime(code, dirname(path), this.#root));
    }
  }

  /** Away from its file, a declaration can match an import only by how that ends. */
  #writeInFolder(folder: string, path: string, declarations: readonly DeclarationLine[]): void {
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
    const body = declarations.map((line) => mapCode(line, (code) => code && `  ${code}`));
    // Inside `declare module`, an import cannot be a relative path.
    const { entryFor } = applicationAt(this.#root);
    const module = [`declare module ${literal(`*/${name}`)} {`, ...body, '}'];
    this.#save(join(folder, `${name}.d.ts`), module, (code) => withRuntime(code, entryFor));
  }

  #save(path: string, body: readonly DeclarationLine[], fitImports: (code: string) => string): void {
    writeGenerated(new Map(printDeclarationFiles(path, body).map(([file, text]) => [file, fitImports(text)])));
  }
}
