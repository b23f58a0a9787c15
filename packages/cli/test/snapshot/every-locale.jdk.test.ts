import { registerLocaleData } from '@x/locale';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { findJava } from '../../src/snapshot/run-java.js';
import { xText } from '../x-text.js';
import { disagreements, ZONES } from './texts.js';

const folder = mkdtempSync(join(tmpdir(), 'x-text-snapshot-'));
const out = join(folder, 'jvm.json');
const java = findJava(undefined);
afterAll(() => rmSync(folder, { recursive: true }));

const DRAWN_ZONES = [
  ...ZONES,
  ...['UTC', 'Europe/London', 'America/Sao_Paulo', 'Australia/Lord_Howe', 'Asia/Kathmandu', 'Asia/Tokyo', 'Etc/GMT+3'],
].join();
const JDKS = [...new Set([java, findJava(process.env.JDK25_HOME)])];

// docs/formats/locale-data.md gives the reasons. Thai has a unit for each power, so it meets the JDK's fault in rounding up.
const isKnown = ({ locale, topic }) =>
  /^(calendar )?names$/.test(topic)
    ? /^sr-(BA|CS)$/.test(locale)
    : topic.startsWith('drawn compact') && /^(se-FI|bs-Cyrl|ff-Adlm|ht|ro|th|vec)\b/.test(locale);

test('the program is Java 11', () => {
  const program = join(import.meta.dirname, '../../java/Snapshot.java');
  const said = execFileSync(`${java}c`, ['--release', '11', '-Xlint:all', '-Werror', '-d', folder, program]);
  expect(String(said)).toBe('');
});

test.each([
  [['--locales', 'de,xx,de_DR,de-', '--zones', 'UTC'], 'has no locale "xx", "de_DR".'],
  [['--locales', 'de', '--zones', 'Europe/Bonn'], 'has no time zone "Europe/Bonn".'],
])('%j is refused', async (args, message) => {
  expect(await xText('snapshot', ...args, '--out', out)).toMatchObject({
    exitCode: 2,
    stderr: expect.stringContaining(message),
  });
});

test('a locale may be spelled as in Java, be in any country and have keywords; all zones are the default', async () => {
  await xText('snapshot', '--locales', 'pt_BR,pt-br,en-TH,hi-IN-u-nu-deva', '--out', out);
  const zones = JSON.parse(readFileSync(out, 'utf8')).filter(({ domain }) => domain === 'zones');
  expect(zones.map(({ locale }) => locale)).toEqual(['pt-BR', 'en-TH', 'hi-IN-u-nu-deva']);
  expect(Object.keys({ ...zones[0].data.names, ...zones[0].data.metazones }).length).toBeGreaterThan(500);
});

test.each(JDKS)('a snapshot gives the text of %s in every locale', async (jdk) => {
  const taken = await xText('snapshot', '--all', '--zones', DRAWN_ZONES, '--java', jdk, '--out', out);
  expect(taken).toMatchObject({ exitCode: 0 });
  registerLocaleData(...JSON.parse(readFileSync(out, 'utf8')));

  const options = ['-XX:TieredStopAtLevel=1', `-Dzones=${DRAWN_ZONES}`, `-Ddraws=${process.env.SNAPSHOT_DRAWS ?? 1}`];
  const jvmOutput = String(
    execFileSync(jdk, [...options, join(import.meta.dirname, 'Texts.java')], { maxBuffer: 2 ** 28 }),
  );
  expect(jvmOutput.split('\n').length).toBeGreaterThan(10_000);
  expect(disagreements(jvmOutput).filter((each) => !isKnown(each))).toEqual([]);
});
