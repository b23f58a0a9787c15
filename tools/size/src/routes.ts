// An application's first page, beside a lazy route that reads a number and a date.
import { compileBundles } from '@x/catalog';
import { build as buildWithEsbuild } from 'esbuild';
import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { build as buildWithVite, type Rolldown } from 'vite';
import { gzipped } from './measure.js';
import { openProject, type Prefix, type Project } from './project.js';

/** The minified chunks of a build, by name. */
type Chunks = ReadonlyMap<string, { readonly code: Uint8Array; readonly imports: readonly string[] }>;

/** The first needs no code that reads a pattern or asks the host, and the second shares that with the parsers. */
export const FIRST_PAGES: Readonly<Record<string, string>> = {
  catalog: `
    import { load } from './generated/Shop/index.js';
    load('en-US', { currency: 'EUR' }).then((t) => console.log(t('due', [20, new Date()])));`,
  formatters: `
    import { createDateFormatter } from '@x/date-format';
    import { createNumberFormatter } from '@x/number-format';
    console.log(createNumberFormatter()(20), createDateFormatter()(new Date()));`,
};

const PARSERS = `
  export { createDateParser } from '@x/date-format';
  export { createNumberParser } from '@x/number-format';`;

/** Each builds the `main.js` of a folder to a chunk of that name, and others. */
export const SPLITTERS: Readonly<Record<string, (folder: string) => Promise<Chunks>>> = {
  async Vite(root) {
    const rolldownOptions = { input: join(root, 'main.js'), output: { entryFileNames: 'main.js' } };
    const built = await buildWithVite({
      root,
      configFile: false,
      logLevel: 'error',
      build: { write: false, rolldownOptions },
    });
    const chunks = (built as Rolldown.RolldownOutput).output.filter((file) => file.type === 'chunk');
    return new Map(chunks.map(({ fileName, code, imports }) => [fileName, { code: Buffer.from(code), imports }]));
  },
  async esbuild(root) {
    const { metafile } = await buildWithEsbuild({
      ...{ absWorkingDir: root, entryPoints: ['main.js'], outdir: 'out', metafile: true },
      ...{ bundle: true, splitting: true, minify: true, format: 'esm', charset: 'utf8' },
    });
    const nameOf = (path: string): string => path.replace('out/', '');
    return new Map(
      Object.entries(metafile.outputs).map(([path, output]) => {
        const imports = output.imports
          .filter(({ kind }) => kind === 'import-statement')
          .map((each) => nameOf(each.path));
        return [nameOf(path), { code: readFileSync(resolve(root, path)), imports }];
      }),
    );
  },
};

/** The gzipped bytes that the first page grows by, when its lazy route imports the two parsers. */
export async function measureLazyParsers(page: string, splitter: string, prefix?: Prefix): Promise<number> {
  const project = openProject(prefix);
  try {
    writeCatalog(project);
    const firstPageWith = async (route: string): Promise<number> => {
      project.write({
        'main.js': `${FIRST_PAGES[page]}\nglobalThis.open = () => import('./route.js');`,
        'route.js': route,
      });
      return weigh(await SPLITTERS[splitter]!(project.folder), 'main.js');
    };
    return (await firstPageWith(PARSERS)) - (await firstPageWith('export const title = "Form";'));
  } finally {
    project.remove();
  }
}

function writeCatalog({ folder, write }: Project): void {
  write({ 'bundles/Shop.properties': 'due={0,number,currency} is due on {1,date}' });
  compileBundles(join(folder, 'bundles'), join(folder, 'generated'), { data: 'cldr', locales: ['en-US'] });
  const modules = ['index', 'en_US'].map((name) => `generated/Shop/${name}.js`);
  write(Object.fromEntries(modules.map((name) => [name, readFileSync(join(folder, name), 'utf8')])));
}

/** A chunk with all that it imports statically, each gzipped alone. */
function weigh(chunks: Chunks, first: string): number {
  const loaded = new Set([first]);
  for (const name of loaded) for (const imported of chunks.get(name)!.imports) loaded.add(imported);
  return [...loaded].reduce((sum, name) => sum + gzipped(chunks.get(name)!.code), 0);
}
