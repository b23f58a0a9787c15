import { fieldsOf } from '@x/locale/internal';
import { existsSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { type CompiledFamily, compileFamily } from '../compile/compile-family.js';
import { resolveConfig } from '../config/resolve-config.js';
import { fileError } from '../disk/errors.js';
import { listPeers } from '../find/class-path.js';
import { type Family, familyOf, type Member, searchFamilies } from '../find/families.js';
import { endingOf } from '../find/forms.js';
import { type Settings, toSettings } from '../options/options.js';
import { settingsForBundle } from '../options/overrides.js';
import { listDataLocales } from '../plan/offers.js';
import { DECLARE_OWN_REGIONS } from '../print/declarations.js';
import { printRegionExport } from '../print/regions-module.js';
import type { Finding } from '../report/finding.js';
import { Sources } from '../usage/sources.js';
import { DeclarationWriter } from './declarations.js';
import { isInDependency, importOfPath, type ModuleId, parseId, printId } from './module-id.js';
import type { PluginOptions } from './options.js';
import { reportOn } from './report.js';

export interface BundleModule {
  /** Empty if there are errors. */
  readonly code: string;
  readonly errors: readonly Finding[];
  /** Only the first module of a bundle has them, so that they are shown once. A baseline's are not among them. */
  readonly warnings: readonly Finding[];
  /** Whether the project has a baseline, so that each warning is news. */
  readonly hasBaseline: boolean;
  /** What else the user should know, a line each. They come with the warnings. */
  readonly notes: readonly string[];
  /** The files that the code depends on. */
  readonly inputs: readonly string[];
  /** That of the file that was asked for. */
  readonly folder: string;
  /** Those in which a locale may be added. */
  readonly folders: readonly string[];
  /** The files that `usedIn` matches, and the folders in which another may appear. */
  readonly sources: { readonly files: readonly string[]; readonly folders: readonly string[] };
}

interface Configuration {
  readonly settings: Settings;
  readonly configFile: string | undefined;
  readonly source: string | undefined;
  readonly baseline: string | undefined;
  readonly findings: readonly Finding[];
}

interface Compilation {
  readonly compiled: CompiledFamily;
  readonly inputs: readonly string[];
  readonly stamp: string;
  readonly choice: string;
}

/** The modules of one project's bundles. This is all that the plugins and the loader do, less the bundlers' ways. */
export class BundleModules {
  readonly root: string;
  readonly #options: PluginOptions;
  readonly #sources: Sources;
  readonly #declarations: DeclarationWriter;
  /** By the bundle's path. */
  readonly #compilations = new Map<string, Compilation>();
  #toldOfConfig = '';
  /** Those of all bundles in the config's source. */
  #locales: readonly string[] | undefined;

  constructor(options: PluginOptions, root: string) {
    const { declarations = true, ...others } = options;
    this.root = root;
    this.#options = others;
    this.#sources = new Sources(root);
    this.#declarations = new DeclarationWriter(declarations, root);
  }

  /** Whether `id` is for `load`. An XML file may be anything, and then is for other plugins. */
  includes(id: string): boolean {
    const parsed = parseId(id);
    if (!parsed) return false;
    return endingOf(parsed.path) !== '.xml' || this.#findFamily(parsed.path) !== undefined;
  }

  /** The id to load in place of `path`, if that is the missing base file of a bundle. */
  standInFor(path: string): string | undefined {
    const member = existsSync(path) ? undefined : this.#findFamily(path)?.members[0];
    return member && printId({ path: member.path, query: { kind: 'index', name: basename(path) } });
  }

  load(id: string): BundleModule {
    const { path: file, query } = parseId(id)!;
    const folder = resolve(dirname(file));
    const path = join(folder, query?.kind === 'index' ? basename(query.name) : basename(file));
    const { settings, configFile, baseline, source, findings } = this.#configure(path);
    const family = familyOf(path, settings);
    if (!family) throw fileError('NO_BUNDLES', `There is no bundle ${path}`);

    const key = join(family.folder, family.baseName);
    const files = [
      ...family.members.map((member) => member.path),
      ...[configFile, baseline].filter((each) => each !== undefined),
    ];
    const known = this.#compilations.get(key);
    const isCurrent =
      known !== undefined && known.stamp === stampOf([...files, ...known.compiled.watched]) && hasSameKeys(known);
    const compilation = isCurrent ? known : compile(family, settings, files, () => this.#localesIn(source, settings));
    this.#compilations.set(key, compilation);

    const { compiled, inputs } = compilation;
    const { errors, warnings } = compiled;
    const code = errors.length > 0 ? '' : this.#print({ path, query }, family, compiled);
    const report = isCurrent ? { warnings: [], notes: [] } : reportOn(family, warnings, settings, baseline);
    return {
      code,
      errors,
      ...report,
      warnings: [...this.#untold(findings), ...report.warnings],
      hasBaseline: baseline !== undefined,
      inputs,
      folder,
      folders: listPeers(folder, settings),
      sources: sourcesOf(family, settings),
    };
  }

  /** For a bundler that says when files change, which is surer than their times. */
  forget(): void {
    // They stay for `listOutdated`, as a dev server keeps the modules that it is not told to reload.
    for (const [key, compilation] of this.#compilations) this.#compilations.set(key, { ...compilation, stamp: '' });
    this.#locales = undefined;
    this.refreshSources();
  }

  /** The files that `usedIn` matches may have changed. */
  refreshSources(): void {
    this.#sources.refresh();
  }

  /** The files of the bundles whose sources now use other keys than those that were compiled. */
  listOutdated(): string[] {
    return [...this.#compilations.values()].flatMap((compilation) =>
      hasSameKeys(compilation) ? [] : compilation.inputs,
    );
  }

  #print({ path, query }: ModuleId, { members }: Family, compiled: CompiledFamily): string {
    if (query?.kind === 'locale') return compiled.printLocale(query.name);
    if (query?.kind === 'regions') return compiled.printRegions(query.name);
    const suffix = members.find((member) => basename(member.path) === basename(path))?.suffix;
    if (!suffix) {
      this.#declarations.write(path, compiled.declareIndex());
      return compiled.printIndex((name, kind) => specifierOf({ name, kind }, members, path));
    }
    // A bundler leaves the regions out unless they are used.
    const language = compiled.listRegionalLanguages()?.find((each) => each === fieldsOf(suffix).language);
    const regions =
      language === undefined
        ? []
        : [printRegionExport('regions', specifierOf({ name: language, kind: 'regions' }, members, path))];
    this.#declarations.write(path, [...compiled.declareLocale(), ...(language ? DECLARE_OWN_REGIONS : [])]);
    return [compiled.printLocale(suffix), ...regions].join('');
  }

  /** The config's findings come with one module, and again only if they change. */
  #untold(findings: readonly Finding[]): readonly Finding[] {
    const told = this.#toldOfConfig;
    this.#toldOfConfig = JSON.stringify(findings);
    return told === this.#toldOfConfig ? [] : findings;
  }

  #localesIn(source: string | undefined, settings: Settings): readonly string[] {
    if (source === undefined || !existsSync(source)) return [];
    return (this.#locales ??= listDataLocales(searchFamilies(source, settings).families, settings));
  }

  #findFamily(path: string): Family | undefined {
    return existsSync(dirname(path)) ? familyOf(path, this.#configure(path).settings) : undefined;
  }

  /** Read anew each time, as the file may be edited while a dev server runs. */
  #configure(path: string): Configuration {
    const { file, options, baseline, source, findings = [] } = resolveConfig(this.#options, this.root);
    // A package uses its keys in its own code, which is not among the application's sources.
    const usedIn = isInDependency(path, this.root) ? undefined : options.usedIn;
    // A config may name a baseline that is yet to be recorded.
    return {
      settings: toSettings({ ...options, usedIn }, this.#sources),
      configFile: file,
      findings,
      source: source ?? (file && dirname(file)),
      baseline: baseline && existsSync(baseline) ? baseline : undefined,
    };
  }
}

function compile(
  family: Family,
  settings: Settings,
  sources: readonly string[],
  projectLocales: () => readonly string[],
): Compilation {
  // Taken first, so that an edit during the compilation counts as a change.
  const sourceStamp = stampOf(sources);
  const compiled = compileFamily(family, settings, projectLocales);
  return {
    compiled,
    inputs: [...sources, ...compiled.watched],
    stamp: sourceStamp + stampOf(compiled.watched),
    choice: compiled.describeChoice(),
  };
}

function hasSameKeys({ compiled, choice }: Compilation): boolean {
  try {
    return compiled.describeChoice() === choice;
  } catch {
    // Compiling again will throw this too, where the bundler can show it.
    return false;
  }
}

function sourcesOf(family: Family, settings: Settings): BundleModule['sources'] {
  const { usedIn, sources, root } = settingsForBundle(family, settings);
  if (!usedIn) return { files: [], folders: [] };
  return { files: sources.usageOf(usedIn, root).files, folders: sources.foldersOf(usedIn, root) };
}

/** Changes when a file does. */
function stampOf(paths: readonly string[]): string {
  const stamps = paths.map((path) => {
    const stats = statSync(path, { throwIfNoEntry: false });
    return `${path} ${stats?.size} ${stats?.ctimeMs}\n`;
  });
  return stamps.join('');
}

/** Through the locale's own file if it has one, after which bundlers name the chunk. */
function specifierOf(query: NonNullable<ModuleId['query']>, members: readonly Member[], importer: string): string {
  const { path } = members.find(({ suffix }) => suffix === query.name) ?? members[0]!;
  return printId({ path: importOfPath(path, dirname(importer)), query });
}
