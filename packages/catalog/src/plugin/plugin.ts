import { wrongType } from '@x/base';
import { existsSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { DECLARE_LOCALE, declareIndex, declareKeys } from '../compile/declarations.js';
import { type PreparedFamily, prepareFamily } from '../compile/family.js';
import { printIndexModule, printLocaleModule } from '../compile/modules.js';
import { fileError } from '../errors.js';
import { type Family, familyOf } from '../find/families.js';
import { EXTENSION } from '../find/file-name.js';
import type { Finding } from '../finding.js';
import { type CatalogOptions, toSettings } from '../options.js';
import { DeclarationWriter } from './declarations.js';
import type { CatalogPlugin, DevServer, LoadContext } from './host.js';

export interface PluginOptions extends CatalogOptions {
  /**
   * Where the types of an imported bundle go. By default beside it, as `Messages.properties.d.ts`; with `false`,
   * nowhere. For bundles outside the project, name a folder that TypeScript sees, relative to the project's root.
   */
  readonly declarations?: boolean | string | undefined;
}

// The index module imports each locale with this query. Any other query, such as Vite's ?raw, is not for this plugin.
const QUERY = '?x-text-locale';
const MODULE_ID = /^([^\0?]+\.properties)(\?x-text-locale)?$/;

/**
 * Lets Vite or Rollup import a bundle. The base file gives what `x-text compile` writes as `index.js`, and the file
 * of a locale gives that locale's module.
 *
 * ```ts
 * export default defineConfig({ plugins: [catalog()] });
 * ```
 */
export function catalog(options: PluginOptions = {}): CatalogPlugin {
  const settings = toSettings(options);
  const { declarations = true } = options;
  if (typeof declarations !== 'boolean' && typeof declarations !== 'string') {
    throw wrongType('declarations', 'a boolean or a folder', declarations);
  }
  let root = process.cwd();
  let server: DevServer | undefined;
  let writer: DeclarationWriter | undefined;
  /** By the path of the base file. */
  const prepared = new Map<string, PreparedFamily>();
  /** The files that have been imported, by folder. */
  const imported = new Map<string, Set<string>>();

  function prepare(context: LoadContext, path: string): PreparedFamily {
    const folder = resolve(dirname(path));
    imported.set(folder, (imported.get(folder) ?? new Set<string>()).add(path));
    // The folder, for a locale that is added. Vite's server would take it for an import, so it is told directly.
    if (server) server.watcher.add(folder);
    else context.addWatchFile(folder);

    const family = familyOf(path, settings.exclude);
    if (!family) throw fileError('NO_BUNDLES', `There is no bundle ${path}`);
    if (!server) for (const member of family.members) context.addWatchFile(member.path);
    const result = prepared.get(keyOf(family)) ?? prepareFamily(family, settings);
    if (!prepared.has(keyOf(family))) for (const warning of result.warnings) context.warn(describeAt(warning));
    prepared.set(keyOf(family), result);
    if (result.errors.length > 0) fail(context, result.errors);
    return result;
  }

  function declare(path: string, family: PreparedFamily, exports: readonly string[]): void {
    if (declarations === false) return;
    writer ??= new DeclarationWriter(declarations === true ? undefined : resolve(root, declarations));
    writer.write(path, [...declareKeys(family, settings.syntax), ...exports]);
  }

  return {
    name: 'x-text',
    enforce: 'pre',
    configResolved: (config) => void (root = config.root),
    configureServer: (devServer) => void (server = devServer),
    buildStart: () => prepared.clear(),

    async resolveId(source, importer) {
      const [, file, query = ''] = MODULE_ID.exec(source) ?? [];
      if (file && importer && source.startsWith('.')) {
        // The base file need not exist, as long as a translation does.
        const path = resolve(dirname(importer), file);
        const isOurs = query || (!existsSync(path) && existsSync(dirname(path)) && familyOf(path));
        return isOurs ? path.replaceAll('\\', '/') + query : null;
      }
      if (!importer || !MODULE_ID.test(importer) || source.startsWith('.') || isAbsolute(source)) return null;
      // A bundle may lie outside the project, in a back end's folder, where no package can be found.
      const fromProject = await this.resolve(source, join(root, 'package.json'));
      return fromProject ?? this.resolve(source, fileURLToPath(import.meta.url));
    },

    load(id) {
      const [, path, query] = MODULE_ID.exec(id) ?? [];
      if (!path) return null;
      const family = prepare(this, path);
      const file = family.files.find((each) => basename(each.path) === basename(path));
      let code: string;
      if (file && (query || file.suffix)) {
        if (!query) declare(path, family, [DECLARE_LOCALE]);
        code = printLocaleModule(file, family, settings);
      } else {
        declare(path, family, declareIndex(family));
        const nameOf = (suffix: string): string => family.baseName + (suffix && `_${suffix}`) + EXTENSION;
        code = printIndexModule(family, (suffix) => `./${nameOf(suffix)}${QUERY}`);
      }
      return { code, map: { mappings: '' } };
    },

    async watchChange(path) {
      if (!path.endsWith(EXTENSION)) return;
      prepared.clear();
      // One file's text is part of the modules of others, and its name is part of the index.
      for (const file of imported.get(resolve(dirname(path))) ?? []) {
        for (const module of server?.moduleGraph.getModulesByFile(file) ?? []) await server?.reloadModule(module);
      }
    },
  };
}

function keyOf({ folder, baseName }: Family): string {
  return resolve(folder, baseName);
}

function describe({ message, rule, mend }: Finding): string {
  return `${message} [${rule}]. ${mend}.`;
}

function describeAt(finding: Finding): string {
  return `${finding.file}:${finding.line}:${finding.column}: ${describe(finding)}`;
}

/** Bundlers show one place, so the other errors are listed in the message. */
function fail(context: LoadContext, errors: readonly Finding[]): never {
  const [first, ...others] = errors as [Finding, ...Finding[]];
  const more = others.map((each) => `\n${describeAt(each)}`);
  const { file, line, column, frame } = first;
  // Their columns count from 0.
  context.error({ message: describe(first) + more.join(''), id: file, frame, loc: { file, line, column: column - 1 } });
}
