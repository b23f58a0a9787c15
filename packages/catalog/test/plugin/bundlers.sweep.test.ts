import { nodeResolve } from '@rollup/plugin-node-resolve';
import { build as esbuild } from 'esbuild';
import { catalog, type PluginOptions } from '@x/catalog/plugin';
import { catalog as catalogForEsbuild } from '../../src/esbuild.js';
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { get } from 'node:http';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { rollup, watch } from 'rollup';
import { build, createServer } from 'vite';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { folderOf } from '../../../resource-bundle/test/folder.js';
import { typeCheck } from '../type-check.js';

// The bundle lies outside the project, as that of a back end does.
const FILES = {
  'java/M.properties': 'title=Basket\nowes={0} owes {1,number}',
  'java/M_de.properties': 'owes={0} schuldet {1,number}',
  'app/package.json': '{ "type": "module" }',
  'app/main.js': `
    import { load, locales } from '../java/M.properties';
    load('de').then((t) => console.log(locales.join(), t('title'), t('owes', ['Ana', 1234.5])));`,
};
const WITH_BASELINE = {
  ...FILES,
  'java/M_fr.properties': "owes=l'ami {0} {1}",
  'java/M_it.properties': "owes=l'amico {0} {1}",
  'x-text.config.json': '{ "keepGoing": true, "baseline": "known.json" }',
  'known.json':
    '{"version":1,"findings":[{"file":"java/M_fr.properties","rule":"swallowed-placeholder","keys":["owes"]}]}',
};
/** How a page asks for its connection to Vite. */
const HOT_SOCKET = {
  connection: 'upgrade',
  upgrade: 'websocket',
  'sec-websocket-version': '13',
  'sec-websocket-protocol': 'vite-hmr',
  'sec-websocket-key': Buffer.alloc(16).toString('base64'),
};
const PATIENCE = { timeout: 40_000, interval: 200 };

const run = (file: string) => execFileSync(process.execPath, [file], { encoding: 'utf8' }).trim();

/** Rollup has no root but the working directory. */
function runIn(root: string) {
  const cwd = vi.spyOn(process, 'cwd').mockReturnValue(root);
  onTestFinished(() => cwd.mockRestore());
}

/** Each gives the warnings of the plugin. */
async function buildWithRollup(root: string, options?: PluginOptions) {
  const [warnings, onwarn] = collectWarnings();
  runIn(root);
  const bundle = await rollup({ input: join(root, 'main.js'), plugins: [catalog(options), nodeResolve()], onwarn });
  await bundle.write({ dir: join(root, 'dist') });
  return warnings;
}

async function buildWithVite(root: string, options?: PluginOptions) {
  const [warnings, onwarn] = collectWarnings();
  const lib = { entry: 'main.js', formats: ['es' as const], fileName: 'main' };
  await build({
    root,
    configFile: false,
    logLevel: 'silent',
    plugins: [catalog(options)],
    build: { lib, rollupOptions: { onwarn } },
  });
  return warnings;
}

async function buildWithEsbuild(root: string, options?: PluginOptions) {
  const { warnings } = await esbuild({
    ...{ absWorkingDir: root, entryPoints: ['main.js'], outdir: 'dist', logLevel: 'silent' },
    // The workspace's tsconfig would lead from the built packages to their source.
    tsconfigRaw: {},
    ...{ bundle: true, splitting: true, format: 'esm', plugins: [catalogForEsbuild(options)] },
  }).catch(({ errors: [{ text, location }] }) => {
    throw Object.assign(new Error(text), { loc: { ...location, file: resolve(root, location.file) } });
  });
  return warnings.map(({ text }) => text);
}

function collectWarnings() {
  const warnings: string[] = [];
  return [warnings, ({ plugin, message }) => void (plugin === 'x-text' && warnings.push(message))] as const;
}

describe.each([
  ['Rollup', buildWithRollup],
  ['Vite', buildWithVite],
  ['esbuild', buildWithEsbuild],
])('%s', (bundler, buildApp) => {
  test('builds a bundle, with a chunk for each locale', async () => {
    const root = join(folderOf(FILES), 'app');
    await buildApp(root);
    expect(run(join(root, 'dist/main.js'))).toBe('de Basket Ana schuldet 1.234,5');

    const chunks = readdirSync(join(root, 'dist')).map((name) => readFileSync(join(root, 'dist', name), 'utf8'));
    expect(chunks.filter((code) => code.includes(' schuldet '))).toEqual([expect.not.stringContaining(' owes ')]);
    expect(readFileSync(join(root, 'dist/main.js'), 'utf8')).not.toContain('Basket');
  });

  test('builds the file of one locale, and a bundle without a base file', async () => {
    const main = `
      import german from '../java/M_de.properties';
      import { load } from './N.properties';
      load('fr').then((t) => console.log(german()('title'), t('a')));`;
    const root = join(folderOf({ ...FILES, 'app/N_fr.properties': 'a=oui', 'app/main.js': main }), 'app');
    await buildApp(root);
    expect(run(join(root, 'dist/main.js'))).toBe('Basket oui');
  });

  test("builds Play's files, which have no ending", async () => {
    const main =
      "import { load } from '../conf/messages.properties'; load('pt-BR').then((t) => console.log(t('a'), t('b')));";
    const root = join(
      folderOf({ ...FILES, 'conf/messages': 'a=Hi\nb=Bye', 'conf/messages.pt-BR': 'a=Olá', 'app/main.js': main }),
      'app',
    );
    await buildApp(root);
    expect(run(join(root, 'dist/main.js'))).toBe('Olá Bye');
  });

  test('gives a region its formats, through the index and through the file of a locale', async () => {
    const main = `
      import { load } from '../java/M.properties';
      import german, { regions } from '../java/M_de.properties';
      const austrian = german({ locale: 'de-AT', regions });
      load(['en-IN']).then((t) => console.log(t.locale, t('owes', ['Ana', 1e6]), austrian('owes', ['Ana', 1e6])));`;
    const root = join(folderOf({ ...FILES, 'app/main.js': main }), 'app');
    await buildApp(root, { data: 'cldr', regions: true });
    expect(run(join(root, 'dist/main.js'))).toMatch(/^en-IN Ana owes 10,00,000 Ana schuldet 1\u00a0000\u00a0000$/);
  });

  test("gives a bundle the formats of the config's other bundles", async () => {
    const config = { 'x-text.config.json': '{ "source": "java", "data": "cldr", "regions": true }' };
    const main = FILES['app/main.js'].replace("'de'", "'it-IT'").replace('1234.5', '12345.5');
    const root = join(folderOf({ ...FILES, ...config, 'java/N_it.properties': 'a=b', 'app/main.js': main }), 'app');
    await buildApp(root);
    expect(run(join(root, 'dist/main.js'))).toBe('de Basket Ana owes 12.345,5');
  });

  test('joins the folders of a class path', async () => {
    const { 'java/M_de.properties': german, ...others } = FILES;
    const root = join(folderOf({ ...others, 'lang/M_de.properties': german }), 'app');
    await buildApp(root, { classPath: [['../java', '../lang']] });
    expect(run(join(root, 'dist/main.js'))).toBe('de Basket Ana schuldet 1.234,5');
  });

  test('warns only of the faults that the baseline does not know', async () => {
    const warnings = await buildApp(join(folderOf(WITH_BASELINE), 'app'));
    // esbuild has no level below that of warnings.
    const counts = bundler === 'esbuild' ? [expect.stringContaining('M: The baseline hides 1 old fault')] : [];
    expect(warnings).toHaveLength(counts.length + 1);
    expect(warnings).toEqual(expect.arrayContaining([...counts, expect.stringMatching(/M_it.*swallowed-placeholder/)]));
  });

  test("leaves out the keys that no source uses, but none of a package's", async () => {
    const root = join(
      folderOf({
        ...FILES,
        'java/M.properties': `${FILES['java/M.properties']}\nunused=Nowhere`,
        'app/node_modules/widget/W.properties': 'own=Widget',
        'app/main.js': `${FILES['app/main.js']} import('./node_modules/widget/W.properties').then(({ load }) => load());`,
      }),
      'app',
    );
    await buildApp(root, { usedIn: ['main.js'] });
    expect(run(join(root, 'dist/main.js'))).toBe('de Basket Ana schuldet 1.234,5');
    const code = readdirSync(join(root, 'dist')).map((name) => readFileSync(join(root, 'dist', name), 'utf8'));
    expect(code.join().match(/Nowhere|Widget/g)).toEqual(['Widget']);
  });

  test('warns once of a file whose encoding it guesses, unless the options name it', async () => {
    const folder = folderOf({ ...FILES, 'java/M_de.properties': Buffer.from('owes={0} \xE4\xE0 {1}', 'latin1') });
    const root = join(folder, 'app');
    expect(await buildApp(root)).toEqual([expect.stringMatching(/M_de\.properties:1:10: .*\[legacy-encoding\]/)]);
    expect(run(join(root, 'dist/main.js'))).toContain('Ana äà');
    expect(await buildApp(root, { encoding: 'windows-1251' })).toEqual([]);
    expect(run(join(root, 'dist/main.js'))).toContain('Ana да');
  });

  test('warns once of a mistake in the config', async () => {
    const root = join(folderOf({ ...FILES, 'x-text.config.json': '{ "keepGoing": true, "keepGoing": false }' }), 'app');
    expect(await buildApp(root)).toEqual([expect.stringMatching(/config\.json:1:22: .*\[config-mistake\]/)]);
  });

  test('shows a fault at its line in the translation', async () => {
    const folder = folderOf({ ...FILES, 'java/M_fr.properties': "\nowes=l'ami {0} {1}" });
    const failure = await buildApp(join(folder, 'app')).catch((error) => error.errors?.[0] ?? error);
    expect(failure).toMatchObject({
      message: expect.stringContaining('[swallowed-placeholder]'),
      loc: { file: join(folder, 'java/M_fr.properties'), line: 2, column: 6 },
    });
    // esbuild's adapter takes no frame.
    if (bundler !== 'esbuild') expect(failure.frame).toBe("owes=l'ami {0} {1}\n      ^");
  });

  test('reads the config file, under its own options', async () => {
    const folder = folderOf({
      ...FILES,
      'java/M_de.properties': "title=Ana's Korb\nowes={0} schuldet {{1}}",
      'x-text.config.json': '{ "rawWithoutArguments": true, "keepGoing": true, "data": "cldr", "locales": ["de-CH"] }',
    });
    const root = join(folder, 'app');
    expect(await buildApp(root)).toEqual([expect.stringContaining('[invalid-pattern]')]);
    expect(run(join(root, 'dist/main.js'))).toMatch(/^de-CH Ana's Korb Ana owes 1['’]234\.5$/);
    await expect(buildApp(root, { keepGoing: false })).rejects.toThrow('keepGoing');
  });

  test('builds the other forms of a file', async () => {
    const xml = '<!DOCTYPE properties SYSTEM "http://java.sun.com/dtd/properties.dtd"><properties>';
    const folder = folderOf({
      ...FILES,
      'app/X.xml': `${xml}<entry key="a">base</entry></properties>`,
      'app/X_de.utf8.properties': 'a=Größe',
      'app/main.js': "import { load } from './X.xml'; for (const l of ['en', 'de']) console.log((await load(l))('a'));",
    });
    await buildApp(join(folder, 'app'));
    expect(run(join(folder, 'app/dist/main.js'))).toBe('base\nGröße');
  });

  test('writes no types into a dependency', async () => {
    const folder = folderOf({
      ...FILES,
      'app/node_modules/widget/package.json': '{ "type": "module", "main": "index.js" }',
      'app/node_modules/widget/index.js': "export { load } from './W.properties';",
      'app/node_modules/widget/W.properties': 'a=widget',
      'app/main.js': "import { load } from 'widget'; console.log((await load('en'))('a'));",
    });
    await buildApp(join(folder, 'app'));
    expect(run(join(folder, 'app/dist/main.js'))).toBe('widget');
    expect(existsSync(join(folder, 'app/node_modules/widget/W.properties.d.ts'))).toBe(false);
  });
});

test.each([
  [undefined, '', []],
  ['types', 'app', ['app/types/M.properties.d.ts']],
])('declares the types of an import (%s)', async (declarations, project, moreFiles) => {
  const folder = folderOf(FILES);
  await buildWithVite(join(folder, 'app'), { declarations });
  const code = `
    import { load } from '${project ? '..' : '.'}/java/M.properties';
    (await load())('owes', ['Ana', 1]);
    // @ts-expect-error
    (await load())('owes', ['Ana', 'one']);`;
  const files = moreFiles.map((file) => join(folder, file));
  expect(typeCheck(join(folder, project), code, files)).toEqual([]);
});

test("leaves Vite's ?raw alone", async () => {
  const main = "import text from '../java/M_de.properties?raw'; console.log(text);";
  const root = join(folderOf({ ...FILES, 'app/main.js': main }), 'app');
  await buildWithVite(root);
  expect(run(join(root, 'dist/main.js'))).toBe(FILES['java/M_de.properties']);
});

test('Vite builds a bundle that a worker imports', async () => {
  const folder = folderOf({
    ...FILES,
    'app/worker.js': FILES['app/main.js'],
    'app/main.js': "new Worker(new URL('./worker.js', import.meta.url), { type: 'module' });",
  });
  await buildWithVite(join(folder, 'app'));
  const [worker] = readdirSync(join(folder, 'app/dist/assets'));
  expect(run(join(folder, 'app/dist/assets', worker))).toBe('de Basket Ana schuldet 1.234,5');
});

test.each(['~java/N.properties', '/i18n/N.properties', '..\\\\java\\\\N.properties'])(
  "Vite's server loads a bundle without a base file as %s",
  async (source) => {
    const main = `export { load } from '${source}';`;
    const folder = folderOf({
      'java/N_fr.properties': 'a=oui',
      'app/i18n/N_fr.properties': 'a=oui',
      'app/main.js': main,
    });
    const server = await serveWithVite(folder, { resolve: { alias: { '~java': join(folder, 'java') } } });
    const { load } = await server.ssrLoadModule('/main.js');
    expect((await load('fr'))('a')).toBe('oui');
  },
);

async function serveWithVite(folder: string, config = {}) {
  const server = await createServer({
    ...{ root: join(folder, 'app'), configFile: false, logLevel: 'silent', plugins: [catalog()], ...config },
    server: { middlewareMode: true, ws: false },
  });
  onTestFinished(() => server.close());
  return server;
}

/** Edits the base file, then adds a locale. A watcher may start late, so each edit is made until it is seen. */
async function expectToFollowEdits(folder: string, current: () => Promise<string> | string) {
  const edit = (name: string, text: string, expected: string) =>
    vi.waitFor(async () => {
      const seen = await current();
      if (seen !== expected) writeFileSync(join(folder, 'java', name), text);
      expect(seen).toBe(expected);
    }, PATIENCE);
  await vi.waitFor(async () => expect(await current()).toBe('de Basket'), PATIENCE);
  await edit('M.properties', FILES['java/M.properties'].replace('Basket', 'Cart'), 'de Cart');
  await edit('M_fr.properties', 'title=Panier', 'de,fr Cart');
  await edit('../x-text.config.json', '{ "locales": ["de"] }', 'de Cart');
}

const WATCHED = {
  ...FILES,
  'x-text.config.json': '{}',
  'app/main.js': `
    import { load, locales } from '../java/M.properties';
    export const describe = async () => locales + ' ' + (await load('de'))('title');`,
};

test("Vite's server follows edits", async () => {
  const folder = folderOf(WATCHED);
  const server = await serveWithVite(folder);
  await expectToFollowEdits(folder, async () => (await server.ssrLoadModule('/main.js')).describe());
});

test("Vite's server shows a new fault over each page, until it is mended", async () => {
  const folder = folderOf(WITH_BASELINE);
  const server = await createServer({
    ...{ root: join(folder, 'app'), configFile: false, logLevel: 'silent', plugins: [catalog()] },
    server: { port: 0, host: '127.0.0.1' },
  });
  onTestFinished(() => server.close());
  await server.listen();
  const send = vi.spyOn(server.ws, 'send');
  const overlaysOfNewPage = async () => {
    await server.ssrLoadModule(join(folder, 'java/M.properties'));
    send.mockClear();
    const [, socket] = await once(get(server.resolvedUrls.local[0], { headers: HOT_SOCKET }), 'upgrade');
    socket.destroy();
    return send.mock.calls.flatMap(([{ type, err }]) => (type === 'error' ? [`${err.id} ${err.message}`] : []));
  };
  expect(await overlaysOfNewPage()).toEqual([expect.stringMatching(/M_it\.properties .*swallowed-placeholder/)]);
  await vi.waitFor(async () => {
    writeFileSync(join(folder, 'java/M_it.properties'), "owes=l''amico {0} {1}");
    expect(await overlaysOfNewPage()).toEqual([]);
  }, PATIENCE);
});

test("Rollup's watcher follows edits", async () => {
  const folder = folderOf({ ...WATCHED, 'app/main.js': `${WATCHED['app/main.js']} describe().then(console.log);` });
  runIn(join(folder, 'app'));
  const watcher = watch({
    input: join(folder, 'app/main.js'),
    plugins: [catalog(), nodeResolve()],
    output: { dir: join(folder, 'app/dist') },
  });
  onTestFinished(() => watcher.close());
  let printed = '';
  watcher.on('event', (event) => {
    if (event.code === 'BUNDLE_END') printed = run(join(folder, 'app/dist/main.js'));
  });
  await expectToFollowEdits(folder, () => printed);
});
