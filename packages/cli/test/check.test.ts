import { mkdirSync, readFileSync, writeFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { folderOf } from '../../resource-bundle/test/folder.js';
import { run } from '../src/run.js';
import { enter, xText } from './x-text.js';

const BROKEN = { 'M.properties': 'item=The item {0}', 'M_fr.properties': "\nitem=l'objet {0}" };

afterEach(() => vi.unstubAllEnvs());

test('reports the place, the rule, the line with a caret and the mend', async () => {
  const folder = folderOf(BROKEN);
  expect(await xText('check', folder)).toEqual({
    exitCode: 1,
    stderr: '',
    stdout: `${join(folder, 'M_fr.properties')}:2:7: error: This apostrophe starts a quotation, so {0} is printed as text [swallowed-placeholder]
    item=l'objet {0}
          ^
  mend: Write '' for an apostrophe, or use ’

1 error and 0 warnings in 2 files of 1 bundle
--fix mends 1 finding.
`,
  });
});

test('--format json prints one document', async () => {
  const { exitCode, stdout } = await xText('check', folderOf(BROKEN), '--format', 'json');
  expect([exitCode, JSON.parse(stdout)]).toMatchObject([
    1,
    { files: 2, bundles: 1, errors: 1, warnings: 0, findings: [{ line: 2, column: 7, keys: ['item'] }] },
  ]);
});

test.each([
  ['a=Fine {0}', [], 0],
  ["a=It's", [], 1],
  ["a=It's", ['--errors-only'], 0],
  ["a=It's", ['--spring'], 0],
  ["a=It's\na=It's", ['--off', 'lost-apostrophe'], 1],
  ["a=It's\na=It's", ['--off', 'lost-apostrophe,duplicate-key'], 0],
  ["a=It's\na=It's", ['--off', 'lost-apostrophe', '--off', 'duplicate-key'], 0],
  ['a={who}', [], 1],
  ['a={who}', ['--syntax', 'icu'], 0],
  ['a={0,own}', ['--custom-type', 'own'], 0],
  ['a={n,plural,other{#}}', ['--syntax', 'icu', '--base-locale', 'ja'], 0],
])('%j with %j exits with %i', async (text, flags, exitCode) => {
  expect(await xText('check', folderOf({ 'M.properties': text }), ...flags)).toMatchObject({ exitCode, stderr: '' });
});

test.each([
  [['--off', 'nope'], /^error: Each item of off must be one of .* but is "nope"\n$/],
  [['--syntax', 'nope'], /Allowed choices are java, icu/],
  [['no/such/folder'], /^error: There is no file or folder no\/such\/folder\n$/],
  [['--exclude', 'M*'], /^error: There is no bundle in/],
])('%j is misuse', async (args, message) => {
  const stderr = expect.stringMatching(message);
  expect(await xText('check', folderOf(BROKEN), ...args)).toEqual({ exitCode: 2, stdout: '', stderr });
});

test('a terminal gets colour', async () => {
  let printed = '';
  const output = { write: (text: string) => void (printed += text), hasColor: true };
  await run(['check', folderOf(BROKEN)], { stdout: output, stderr: output });
  expect(printed).toContain('\x1B[31merror:\x1B[0m');
});

describe('the config', () => {
  const FILES = { 'x-text.config.json': '{ "source": "res", "syntax": "icu" }', 'res/M.properties': 'a={who}' };

  test('names the folder and the options, and flags win over it', async () => {
    enter({ ...FILES, 'other/N.properties': 'a={' });
    expect(await xText('check')).toMatchObject({ exitCode: 0, stdout: expect.stringContaining('in 1 file of') });
    expect(await xText('check', '--syntax', 'java')).toMatchObject({
      exitCode: 1,
      stdout: expect.stringMatching(/^res.M\.properties:1:4: error/),
    });
    expect(await xText('check', '--no-config')).toMatchObject({ exitCode: 2, stderr: expect.stringContaining('init') });
  });

  test('is found above a path that lies elsewhere', async () => {
    expect(await xText('check', join(folderOf(FILES), 'res/M.properties'))).toMatchObject({ exitCode: 0 });
  });

  test('with a mistake is misuse', async () => {
    enter({ ...FILES, 'x-text.config.json': '{ "sintax": "icu" }' });
    expect(await xText('check')).toMatchObject({ exitCode: 2, stderr: expect.stringContaining('mean "syntax"?') });
  });
});

test('--fix mends what it can, and reports the rest', async () => {
  enter({ ...BROKEN, 'N.properties': 'a={' });
  const { exitCode, stdout } = await xText('check', '.', '--fix');
  expect([exitCode, stdout]).toEqual([
    1,
    expect.stringMatching(/^Mended 1 finding in 1 file\nN\.properties.*\n1 error /s),
  ]);
  expect(readFileSync('M_fr.properties', 'utf8')).toBe("\nitem=l''objet {0}");
});

describe('--baseline', () => {
  const check = (...args: string[]) => xText('check', '.', '--baseline', 'ci/known.json', ...args);

  test('records the findings at first, and then fails only for new ones, wherever the old have moved', async () => {
    vi.stubEnv('CI', '');
    enter(BROKEN);
    expect(await check()).toMatchObject({ exitCode: 0, stdout: expect.stringContaining('Recorded 1 finding') });
    expect(readFileSync('ci/known.json', 'utf8')).toBe(
      '{"version":1,"findings":[\n{"file":"../M_fr.properties","rule":"swallowed-placeholder","keys":["item"]}\n]}\n',
    );
    writeFileSync('M_fr.properties', "\n\n\nitem = Voici l'objet {0}");
    expect(await check()).toMatchObject({ exitCode: 0, stdout: expect.stringContaining('besides 1 finding') });
    writeFileSync('M.properties', "item=It's");
    expect(await check()).toMatchObject({ exitCode: 1, stdout: expect.stringMatching(/\n0 errors and 1 warning /) });
  });

  test('names only the keys that are newly missing', async () => {
    enter({ 'M.properties': 'a=1', 'M_de.properties': '' });
    await check('--update-baseline');
    writeFileSync('M.properties', 'a=1\nb=2');
    expect(JSON.parse((await check('--format', 'json')).stdout).findings).toMatchObject([{ keys: ['b'] }]);
  });

  test('keeps what it knows of other paths when it is updated', async () => {
    enter({ 'a/M.properties': 'k={', 'b/M.properties': 'k={' });
    await check('--update-baseline');
    await xText('check', 'a', '--baseline', 'ci/known.json', '--update-baseline');
    expect(await check()).toMatchObject({ exitCode: 0 });
  });

  test('of version 1 keeps working', async () => {
    const stored = readFileSync(join(import.meta.dirname, 'fixtures/baseline-1.json'));
    enter({ ...BROKEN, 'M_de.properties': '\uFEFF', 'ci/known.json': stored });
    expect(await check()).toMatchObject({ exitCode: 0, stdout: expect.stringContaining('besides 3 findings') });
  });

  test('may be a report in JSON', async () => {
    enter(BROKEN);
    mkdirSync('ci');
    writeFileSync('ci/known.json', (await xText('check', '.', '--format', 'json')).stdout);
    expect(await check()).toMatchObject({ exitCode: 0 });
  });

  test('is never made by accident in CI, nor written over another file', async () => {
    vi.stubEnv('CI', 'true');
    enter(BROKEN);
    expect(await check()).toMatchObject({ exitCode: 2, stderr: expect.stringContaining('There is no baseline') });
    expect(await check('--baseline', 'M.properties', '--update-baseline')).toMatchObject({ exitCode: 2 });
    expect(readFileSync('M.properties', 'utf8')).toBe(BROKEN['M.properties']);
  });
});

test('--format github prints an annotation for each finding, from the root of the checkout', async () => {
  vi.stubEnv('GITHUB_WORKSPACE', enter({ 'web/a,b/M.properties': "a=100% it's" }));
  process.chdir('web');
  expect((await xText('check', '.', '--format', 'github')).stdout.split('\n')[0]).toBe(
    '::warning file=web/a%2Cb/M.properties,line=1,col=10,title=lost-apostrophe::' +
      "This apostrophe is not printed%0AWrite '' for an apostrophe, or use ’. " +
      'This assumes that the code passes this text to MessageFormat, although it takes no argument, so it takes --unsafe-fixes',
  );
});

test('--format sarif has the texts that GitHub requires, doubles braces, and follows links', async () => {
  vi.stubEnv('GITHUB_WORKSPACE', '');
  enter({ 'real/M.properties': "k=l'objet {0}" });
  symlinkSync('real', 'link');
  const [{ tool, results }] = JSON.parse((await xText('check', 'link', '--format', 'sarif')).stdout).runs;
  for (const { shortDescription, fullDescription, help } of tool.driver.rules) {
    for (const { text } of [shortDescription, fullDescription, help]) expect(text).toMatch(/^([^{}]|\{\{|\}\})+$/);
  }
  expect(results[0].message.text).toContain('so {{0}} is printed');
  expect(results[0].locations[0].physicalLocation.artifactLocation.uri).toBe('real/M.properties');
});

test('a translation makes no link in SARIF, and no command in a log', async () => {
  enter({
    'M.properties': 'a=<a href="/">x</a>\nb={0}',
    'M_de.properties': 'a=<a href="[click](/other)">x</a>\nb=x \\\n::error::##[error]l\'x {0}',
  });
  const { results } = JSON.parse((await xText('check', '.', '--format', 'sarif')).stdout).runs[0];
  expect(results[0].message.text).toContain('\\[click\\](/other)');
  const { stdout } = await xText('check', '.');
  expect(stdout).toContain("error]l'x");
  expect(stdout).not.toMatch(/^\s*::|##\[/m);
});

test('--unsafe-fixes mends the texts without placeholders, and goes with --fix', async () => {
  enter({ 'M.properties': "k=It's" });
  expect((await xText('check', '.', '--fix')).stdout).toContain('--fix --unsafe-fixes mends 1 finding');
  expect((await xText('check', '.', '--unsafe-fixes')).exitCode).toBe(2);
  expect(readFileSync('M.properties', 'utf8')).toBe("k=It's");
  expect((await xText('check', '.', '--fix', '--unsafe-fixes')).exitCode).toBe(0);
  expect(readFileSync('M.properties', 'utf8')).toBe("k=It''s");
});

test('--format sarif prints one log, even with --fix', async () => {
  vi.stubEnv('GITHUB_WORKSPACE', '');
  enter({ 'a b/M.properties': '\nk={' });
  const { exitCode, stdout } = await xText('check', '.', '--format', 'sarif', '--fix');
  const { version, runs } = JSON.parse(stdout);
  const [{ ruleId, ruleIndex, level, locations }] = runs[0].results;
  expect([exitCode, version, ruleId, level]).toEqual([1, '2.1.0', runs[0].tool.driver.rules[ruleIndex].id, 'error']);
  expect(locations[0].physicalLocation).toEqual({
    artifactLocation: { uri: 'a%20b/M.properties' },
    region: { startLine: 2, startColumn: 3 },
  });
});

test.each([
  ['check', '.'],
  ['check', '.', '--format', 'json'],
  ['check', '.', '--format', 'github'],
  ['check', '.', '--format', 'sarif'],
  ['check', 'no\x1B[2J\nsuch'],
  ['check', '--\x1B[2J'],
  ['compile', '.', '--out', 'o\x1B[2J', '--keep-going'],
  ['init', '--data', 'cldr'],
])('%s %j %s %j sends no control character of a name to the terminal', async (...args) => {
  const name = 'M\x1B[2J\x9B\u202E\r';
  enter({ [`${name}.properties`]: 'a={', [`${name}_de.properties`]: '', [`db${name}.properties`]: 'x.port=1' });
  const { stdout, stderr } = await xText(...args);
  expect(stdout + stderr).toContain('2J');
  expect((stdout + stderr).replaceAll('\n', '')).not.toMatch(/[\p{Cc}\u202E]/u);
});

test('a mistake in the config is a finding, and compile goes on after telling of it', async () => {
  enter({ 'M.properties': 'k=Hello there', 'x-text.config.json': '{ "out": "a", "out": "gen" }' });
  const said = expect.stringMatching(/config\.json:1:15: warning: .*\[config-mistake\]/);
  expect(await xText('check')).toMatchObject({ exitCode: 1, stdout: said });
  expect(await xText('compile')).toMatchObject({ exitCode: 0, stderr: said });
});
