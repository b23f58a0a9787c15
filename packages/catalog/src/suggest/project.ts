import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, dirname, join, relative, sep } from 'node:path';
import { isSystemError } from '../disk/errors.js';
import { withSlashes } from '../disk/paths.js';
import { BUILD_FILES, isBuildOutput } from '../find/build-output.js';
import { testFolderOf } from './test-folders.js';

/** Those that decide how a text is read. */
export type Library = 'Struts' | 'Wicket' | 'Spring' | 'Jenkins' | 'ICU4J';

/** How build files name them. */
const LIBRARIES: Readonly<Record<Library, RegExp>> = {
  Struts: /org\.apache\.struts|struts2/,
  Wicket: /org\.apache\.wicket|wicket[-.]core|libs\.wicket/,
  Spring: /org\.springframework|spring[-.](boot|context|web)/,
  Jenkins: /org\.jenkins-ci|io\.jenkins/,
  ICU4J: /icu4j|com\.ibm\.icu/,
};

const DEPENDENCY_FILES: readonly string[] = [...BUILD_FILES, 'ivy.xml', 'META-INF/MANIFEST.MF'];
/** Comments, and the parts of a POM that name a library without using it. */
const NO_DEPENDENCY = /<!--[^]*?(-->|$)|<(dependencyManagement|exclusions)>[^]*?(<\/\2>|$)|^[ \t]*\/\/.*/gm;
const CLASS_FILE = /\.(java|kt|groovy|scala)$/;
const CLASS_ROOTS: readonly string[] = ['java', 'kotlin', 'groovy', 'scala', 'src'];
/** What is larger is generated, or is data. */
const MAX_BYTES = 2 ** 20;

/** The code around some bundles: its modules, their build files, and their classes. */
export class Project {
  /** The paths of all files, but for those of tests and of a build. */
  readonly files: readonly string[];
  readonly #source: string;
  readonly #root: string;
  readonly #classes = new Map<string, string[]>();
  readonly #modules = new Map<string, string>();
  readonly #builds = new Map<string, (readonly [path: string, text: string])[]>();

  /** The bundles are in and below `source`, which may lie inside a module. Paths are shown from `root`. */
  constructor(source: string, root: string) {
    this.#source = source;
    this.#root = root;
    const top = foldersUpFrom(source).find(hasBuildFile) ?? beforeSrc(source) ?? source;
    this.files = listFiles(top, top);
    for (const path of this.files.filter((each) => CLASS_FILE.test(each))) {
      if (!this.#classes.has(dirname(path))) this.#classes.set(dirname(path), []);
      this.#classes.get(dirname(path))!.push(path);
    }
  }

  /** A path as the user knows it. */
  show(path: string): string {
    return withSlashes(relative(this.#root, path)) || '.';
  }

  /** The nearest folder with a build file, or else what stands before `src`, or else the first step from the source. */
  moduleOf(folder: string): string {
    if (!this.#modules.has(folder)) {
      const [step = ''] = relative(this.#source, folder).split(sep);
      const withBuild = foldersUpFrom(folder).find(hasBuildFile);
      this.#modules.set(folder, withBuild ?? beforeSrc(folder) ?? join(this.#source, step));
    }
    return this.#modules.get(folder)!;
  }

  hasBuild(module: string): boolean {
    return this.#buildOf(module).length > 0;
  }

  /** The build file, of the module or of one above it, that makes it depend on a library. */
  findDependency(module: string, library: Library): string | undefined {
    return this.#buildOf(module).find(([, text]) => LIBRARIES[library].test(text))?.[0];
  }

  /** The sources of the package that a folder of resources belongs to. */
  classesBeside(folder: string): string[] {
    const names = folder.split(sep);
    const at = names.findIndex(
      (name, index) => /^res(ources)?$/.test(name) && index >= this.moduleOf(folder).split(sep).length,
    );
    const twins = at < 0 ? [] : CLASS_ROOTS.map((name) => names.with(at, name).join(sep));
    return [folder, ...twins].flatMap((each) => this.#classes.get(each) ?? []);
  }

  listClasses(): string[] {
    return [...this.#classes.values()].flat();
  }

  #buildOf(module: string): readonly (readonly [path: string, text: string])[] {
    if (!this.#builds.has(module)) {
      const paths = foldersUpFrom(module).flatMap((folder) => DEPENDENCY_FILES.map((name) => join(folder, name)));
      const texts = paths.filter(existsSync).map((path) => [path, textOf(path).replace(NO_DEPENDENCY, '')] as const);
      this.#builds.set(module, texts);
    }
    return this.#builds.get(module)!;
  }
}

/** Empty for what cannot be read: it is only evidence. */
export function textOf(path: string): string {
  return unlessRefused(() => (statSync(path).size > MAX_BYTES ? '' : readFileSync(path, 'utf8')), '');
}

export function listNames(folder: string): string[] {
  return unlessRefused(() => readdirSync(folder), []);
}

function listFiles(folder: string, top: string): string[] {
  const entries = unlessRefused(() => readdirSync(folder, { withFileTypes: true }), []);
  const names = new Set(entries.map(({ name }) => name));
  return entries.flatMap((entry) => {
    const { name } = entry;
    const path = join(folder, name);
    if (!entry.isDirectory()) return entry.isFile() ? [path] : [];
    const isOther = name.startsWith('.') || name === 'node_modules' || isBuildOutput(name, { folder, names });
    return isOther || testFolderOf(path, top) ? [] : listFiles(path, top);
  });
}

/** As far as the root of the repository. */
function foldersUpFrom(folder: string): string[] {
  const isLast = dirname(folder) === folder || existsSync(join(folder, '.git'));
  return isLast ? [folder] : [folder, ...foldersUpFrom(dirname(folder))];
}

function hasBuildFile(folder: string): boolean {
  return BUILD_FILES.some((name) => existsSync(join(folder, name)));
}

/** Only Maven's `src/main` counts, as many keep all their repositories in a folder named `src`. */
function beforeSrc(folder: string): string | undefined {
  const main = foldersUpFrom(folder).find((each) => basename(each) === 'main' && basename(dirname(each)) === 'src');
  return main && dirname(dirname(main));
}

function unlessRefused<Result>(read: () => Result, otherwise: Result): Result {
  try {
    return read();
  } catch (error) {
    if (isSystemError(error)) return otherwise;
    throw error;
  }
}
