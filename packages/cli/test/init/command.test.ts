import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { enter, xText } from '../x-text.js';

const PROJECT = {
  'src/main/resources/Messages.properties': 'owes={0} owes {1,number}',
  'src/main/resources/Messages_de.properties': 'owes={0} schuldet {1,number}',
  'src/main/resources/Messages_et.properties': 'owes={{0}}',
  'src/main/resources/application.properties': 'server.port=8080',
  'src/test/resources/Messages.properties': 'owes={',
};

const readConfig = () => JSON.parse(readFileSync('x-text.config.json', 'utf8'));

afterEach(() => vi.unstubAllEnvs());

test('without a JDK, init and compile lead from a repository to text in the data of CLDR', async () => {
  const folder = enter(PROJECT);
  vi.stubEnv('JAVA_HOME', join(folder, 'no-jdk'));
  const { exitCode, stdout } = await xText('init');
  expect(exitCode).toBe(0);
  expect(stdout).toMatch(
    /1 bundle with 3 locales.*test folder: src.test\n.*application\.properties.*CLDR.*x-text compile/s,
  );
  const { $schema, ...config } = readConfig();
  expect(config).toEqual({
    source: '.',
    out: 'src/generated/messages',
    syntax: 'java',
    regions: true,
    data: 'cldr',
    keepGoing: true,
    baseline: 'x-text.baseline.json',
    exclude: ['src/test'],
  });
  expect(existsSync($schema)).toBe(true);

  expect(await xText('compile')).toMatchObject({ exitCode: 0 });
  const { load } = await import(join(folder, /import { load } from "(.*)"/.exec(stdout)![1]!));
  expect((await load('de'))('owes', ['Ana', 1234.5])).toBe('Ana schuldet 1.234,5');
});

test('takes a folder and flags, and keeps a sound project strict', async () => {
  enter({ 'res/M.properties': 'a=Hi', 'res/M_de.properties': 'a=Hallo' });
  await xText('init', './res/', '--out', 'gen', '--data', 'cldr', '--locales', 'en-GB,de-CH');
  expect(readConfig()).toMatchObject({ source: 'res', out: 'gen', locales: ['en-GB', 'de-CH'] });
  expect(readConfig()).not.toHaveProperty('keepGoing');
  expect(readConfig()).not.toHaveProperty('baseline');
});

test('compile counts the faults that init found in one line, and shows a new one in full', async () => {
  enter(PROJECT);
  await xText('init', '--data', 'cldr');
  const old = await xText('compile');
  expect(old).toMatchObject({ exitCode: 0, stderr: '', stdout: expect.stringContaining('hides 1 old fault') });
  expect(await xText('check')).toMatchObject({ exitCode: 0 });

  writeFileSync('src/main/resources/Messages_de.properties', "owes=geht's {0} {1}");
  const { stdout, stderr } = await xText('compile');
  expect(stdout).toContain('1 new fault. The baseline hides 1 old fault');
  expect(stderr).toMatch(/Messages_de.*swallowed-placeholder/s);
  expect(stderr).not.toContain('Messages_et');
  expect((await xText('compile', '--no-baseline')).stderr).toContain('Messages_et');
});

test('a baseline that cannot be read stops no compile, which says so and shows all', async () => {
  enter(PROJECT);
  await xText('init', '--data', 'cldr');
  writeFileSync('x-text.baseline.json', '<<<<<<< ours');
  expect(await xText('compile')).toMatchObject({
    exitCode: 0,
    stderr: expect.stringContaining('Messages_et'),
    stdout: expect.stringMatching(/hides nothing: .* is not a baseline/),
  });
});

test("a new form of GWT's is not said to be lacking", async () => {
  enter({ 'M.properties': 'a={0} files\na[one]=A file' });
  await xText('init', '--data', 'cldr');
  writeFileSync('M.properties', 'a={0} files\na[one]=A file\na[few]=A few files');
  expect((await xText('compile')).stderr).toMatch(/form of GWT's.* does not know: "a\[few\]"/);
});

test('a language that is added later is compiled, and where locales are named its file is named', async () => {
  enter({ 'M.properties': 'a=Hi', 'M_de.properties': 'a=Hallo' });
  await xText('init', '--data', 'cldr');
  writeFileSync('M_fr.properties', 'a=Salut');
  await xText('compile');
  expect(existsSync('generated/messages/M/fr.js')).toBe(true);
  expect((await xText('compile', '--locales', 'en,de-CH')).stdout).toMatch(/Left out 1 file .*: M_fr.properties\n/);
});

test('suggests the import of the most translated bundle, and says that nothing shows its syntax', async () => {
  enter({ 'A.properties': 'a=Hi', 'Z.properties': 'a=Hi', 'Z_de.properties': 'a=Hallo' });
  const { stdout } = await xText('init', '--data', 'cldr');
  expect(stdout).toContain('"./generated/messages/Z/index.js"');
  expect(stdout).toMatch(/java for 2 bundles, such as Z: nothing shows .* set syntax/);
});

test("in an application's folder, only the keys that its sources use are compiled, and init says so", async () => {
  const folder = enter({
    'package.json': '{ "type": "module" }',
    'vite.config.js': "'other'",
    'dist/main.js': "'other'",
    'src/pages/Home.vue': "{{ t('title') }}",
    'java/M.properties': 'title=Basket\nother=Other',
  });
  const { stdout } = await xText('init', 'java', '--data', 'cldr');
  expect(stdout).toMatch(/Set usedIn.* occur in src are .*Set plainDates.*npm install @x\/catalog-runtime/s);
  expect(readConfig()).toMatchObject({ usedIn: [expect.stringMatching(/^src\//)], plainDates: false });
  await xText('compile');
  const t = await (await import(join(folder, 'src/generated/messages/M/index.js'))).load('en');
  expect([t.has('title'), t.has('other')]).toEqual([true, false]);
});

test.each([
  [{ 'src/main.js': '' }],
  [
    {
      'package.json': '{}',
      'eslint.config.js': '',
      'src/main/resources/templates/home.html': '',
      'node_modules/a/a.js': '',
    },
  ],
])('%j is no application, so every key is compiled', async (files) => {
  enter({ ...files, 'M.properties': 'a=Hi' });
  await xText('init', '--data', 'cldr');
  expect(Object.keys(readConfig()).filter((name) => ['usedIn', 'plainDates'].includes(name))).toEqual([]);
});

test('never writes over a config', async () => {
  enter({ ...PROJECT, 'x-text.config.json': 'mine' });
  expect(await xText('init')).toMatchObject({ exitCode: 2, stderr: expect.stringContaining('exists already') });
  expect(readFileSync('x-text.config.json', 'utf8')).toBe('mine');
});

test.each([
  [['--java', 'no-jdk'], 'Cannot start no-jdk'],
  [['--data', 'no.json'], '--data must be'],
  [['--locales', 'German please'], 'a tag such as de'],
  [['nowhere'], 'no file or folder'],
])('%j is misuse, and writes nothing', async (args, message) => {
  enter(PROJECT);
  expect(await xText('init', ...args)).toMatchObject({ exitCode: 2, stderr: expect.stringContaining(message) });
  expect(existsSync('x-text.config.json')).toBe(false);
});
