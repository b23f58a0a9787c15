import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { folderOf } from '../../resource-bundle/test/folder.js';
import { xText } from './x-text.js';

const printed = (text: string) => ({ exitCode: 0, stdout: `${text}\n`, stderr: '' });
const CLOCK = '{0,date,yyyy-MM-dd HH:mm:ss.SSS}';

test.each([
  [['{0} owes {1,number,#,##0.00}', 'Ana', '-1234.5', '--locale', 'de_DE'], 'Ana owes -1.234,50'],
  [['{0,number}', '12345678901234567890'], '12,345,678,901,234,567,890'],
  [['{0} {1} {2} {3} {4}', '1234', '007', '1.50', '"1234"'], '1,234 007 1.50 1234 {4}'],
  [['{0,choice,0#none|0<{0} some}', '2'], '2 some'],
  [['{0,list,or}', 'a, b,c'], 'a, b, or c'],
  [[CLOCK, '2025-04-30T23:05:01.5Z', '--zone', 'Asia/Tokyo'], '2025-05-01 08:05:01.500'],
  [[CLOCK, '2025-04-30 23:05', '--zone', 'Asia/Tokyo'], '2025-04-30 23:05:00.000'],
  [[CLOCK, '2025-04-30', '--zone', 'America/Lima'], '2025-04-30 00:00:00.000'],
  [['{0,iso_local_date}', '2025-04-30'], '2025-04-30'],
  [['--syntax', 'icu', '{who}: {n, plural, one {# file} other {# files}}', 'n=2', 'who=a=b'], 'a=b: 2 files'],
  [['--syntax', 'icu', '{0, spellout} {0, number, ::unit/watt}', '2'], 'two 2 W'],
  [['--syntax', 'icu', '{0, number}', '1000'], '1,000'],
  [['--syntax', 'wicket', "'${user.name}' has ${count}", 'user.name=Ana', 'count=1234'], "'Ana' has 1234"],
  [['--syntax', 'bean-validation', "${inclusive ? 'to' : 'under'} {value}", 'inclusive=false', 'value=5'], 'under 5'],
  [['--syntax', 'text', "It's {0"], "It's {0"],
  [['--spring', "It's {min}", 'min=2'], "It's 2"],
  [["It's", 'a', '--spring'], 'Its'],
  [["It's"], 'Its'],
  [["It's", '--spring'], "It's"],
])('%j prints %s', async (args, text) => {
  expect(await xText('format', ...args)).toEqual(printed(text));
});

test('formats a key of a bundle, in the locale of the option or else of the file', async () => {
  const folder = folderOf({ 'my.app.properties': 'n=root {0}', 'my.app_de.properties': 'n=de {0}' });
  const format = (file: string, ...args: string[]) => xText('format', '--bundle', join(folder, file), ...args);
  expect(await format('my.app', 'n', '0.5', '--locale', 'fr')).toEqual(printed('root 0,5'));
  expect(await format('my.app.properties', 'n', '0.5', '--locale', 'de-AT')).toEqual(printed('de 0,5'));
  expect(await format('my.app_de.properties', 'n', '0.5')).toEqual(printed('de 0,5'));
  expect(await format('my.app', 'z')).toMatchObject({ exitCode: 2, stderr: expect.stringContaining('No key "z"') });
});

test('reads a bundle as the config above it says', async () => {
  const folder = folderOf({
    'x-text.config.json': '{ "overrides": [{ "files": "Page", "syntax": "wicket" }] }',
    'Page_de.utf8.properties': 'hi=Grüß dich, ${name}',
  });
  expect(await xText('format', '--bundle', join(folder, 'Page'), 'hi', 'name=Ana', '--locale', 'de')).toEqual(
    printed('Grüß dich, Ana'),
  );
});

describe('with the data of the config', () => {
  const SNAPSHOT = join(import.meta.dirname, 'fixtures/snapshot-jdk-17.json');
  const format = (data: string, ...args: string[]) => {
    const folder = folderOf({ 'x-text.config.json': JSON.stringify({ data }) });
    return xText('format', '--config', join(folder, 'x-text.config.json'), ...args);
  };
  const ARABIC_NAN = ['{0,number}', 'NaN', '--locale', 'ar-EG'];

  test("a snapshot gives the JVM's text, and the flag wins over the config", async () => {
    // As snapshot-jdk-17.tsv and CLDR 48 have it.
    expect(await format(SNAPSHOT, ...ARABIC_NAN)).toEqual(printed('ليس\u00a0رقم'));
    expect(await format(SNAPSHOT, ...ARABIC_NAN, '--data', 'cldr')).toEqual(printed('ليس\u00a0رقمًا'));
  });

  test("CLDR's data has the narrow space that the host's is rid of", async () => {
    const args = ['{0,time,short}', '2025-04-30T14:05', '--locale', 'en-US'];
    expect(await format('cldr', ...args)).toEqual(printed('2:05\u202fPM'));
  });

  test.each([
    [SNAPSHOT, /host's locale data stands in\. The snapshot .* lacks "fr"\. Run: npx x-text snapshot/],
    ['absent.json', /host's locale data stands in\. There is no snapshot/],
  ])("where %s cannot serve, the host's data does, and that is said", async (data, notice) => {
    const result = await format(data, '{0}', '0.5', '--locale', 'fr');
    expect(result).toEqual({ ...printed('0,5'), stderr: expect.stringMatching(notice) });
  });
});

test.each([
  [['a {0,date,qq}', 'now'], /\n {4}a \{0,date,qq\}\n {14}\^\n$/],
  [['{0,number}', '1,5'], /Argument 0 must be a number such as 1234.5, but is "1,5"/],
  [['{0,date}', '2025-04-31'], /Argument 0 must be a date that exists/],
  [['{0,date}', '01/02/2025'], /such as 2025-04-30/],
  [['Hi', '--zone', 'Mars/Olympus'], /Mars\/Olympus/],
  [['Hi', '--locale', 'German please'], /--locale must be/],
  [['--syntax', 'icu', '{who}', 'Ana'], /Expected the arguments who=…/],
  [['--bundle', 'no/such', 'key'], /There is no bundle no\/such.properties/],
])('%j is misuse', async (args, message) => {
  const result = await xText('format', ...args);
  expect(result).toEqual({ exitCode: 2, stdout: '', stderr: expect.stringMatching(message) });
});
