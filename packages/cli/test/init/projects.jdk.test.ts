import { LocaleData } from '@x/locale';
import { readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { expect, test } from 'vitest';
import { findDisagreements } from '../../../catalog/test/runtime/jvm/compare.js';
import { askReader, ZONE } from '../../../catalog/test/runtime/jvm/project.js';
import { enter, xText } from '../x-text.js';
import { PROJECTS } from './projects.js';

const LOCALES = ['en', 'en-US', 'en-GB', 'en-IN', 'en-CH', 'en-150', 'de', 'de-DE', 'de-AT', 'de-CH'];
const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));

test.for(Object.entries(PROJECTS))(
  'a project with %s goes through init and compile, and gives the text of the JVM in each region',
  { timeout: 300_000 },
  async ([, { files, folders = ['src/main/resources'], bundle, options = [] }]) => {
    const folder = enter(files);
    const { stdout } = await xText('init');
    expect(await xText('compile')).toMatchObject({ exitCode: 0, stderr: '' });

    const answers = askReader(options, [folders.join(delimiter), ZONE, LOCALES.join(), bundle]);
    expect(answers.length).toBeGreaterThan(LOCALES.length);
    expect(answers.filter(({ text }) => text === null)).toEqual([]);
    const open = () => import(join(folder, /import { load } from "(.*)"/.exec(stdout)[1]));
    expect(await findDisagreements(answers, open, ZONE)).toEqual([]);
  },
);

test('the records of a snapshot with regions hold what whole ones hold', { timeout: 300_000 }, async () => {
  enter({});
  await xText('snapshot', '--locales', 'pt,zh-TW,no', '--regions', '--out', 'regions.json');
  const records = readJson('regions.json');
  const tags = [...new Set(records.map(({ locale }) => locale))];
  expect(tags).toEqual(expect.arrayContaining(['pt-AO', 'zh-Hant-HK', 'zh-CN', 'nb-NO']));
  expect(records.find(({ locale }) => locale === 'pt-AO').parent).toBe('pt-PT');

  await xText('snapshot', '--locales', tags.join(), '--out', 'whole.json');
  const [linked, whole] = [records, readJson('whole.json')].map((some) => new LocaleData(...some));
  // A record of zones is opened to a function.
  const plain = ({ nameOf, ids, ...rest }) => [rest, ids?.toSorted().map((id) => [id, nameOf(id, 'long', 'standard')])];
  for (const { domain, locale } of records) {
    const [ours, theirs] = [linked, whole].map((data) => plain(data.read(domain, locale.toLowerCase())));
    expect(ours, `${domain} ${locale}`).toEqual(theirs);
  }
});

test('with a JDK, init takes a snapshot that serves every locale, even one that the JDK does not list', async () => {
  const folder = enter({
    'M.properties': 'n={0,number}',
    'M_de_US.properties': 'n=de {0,number}',
    'x-text.jvm.json': 'earlier',
  });
  expect(await xText('init')).toMatchObject({ exitCode: 0, stdout: expect.stringContaining('x-text.jvm-2.json') });
  expect(readFileSync('x-text.jvm.json', 'utf8')).toBe('earlier');
  expect(await xText('compile')).toMatchObject({ exitCode: 0 });
  const { load } = await import(join(folder, 'generated/messages/M/index.js'));
  expect((await load('de-US'))('n', [1234.5])).toBe('de 1.234,5');
}, 120_000);
