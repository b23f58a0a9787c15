// Shell scripts stand in for Java here. The real one runs in every-locale.jdk.test.ts.
import { LocaleData } from '@x/locale';
import { createNumberFormatter } from '@x/number-format';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { run } from '../../src/run.js';
import { xText } from '../x-text.js';

/** What `java Snapshot.java hi-IN Asia/Kolkata` printed on JDK 17. */
const report = `'${join(import.meta.dirname, '../fixtures/jvm-report.jsonl')}'`;
let folder, out;

beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'x-text-snapshot-'));
  out = join(folder, 'jvm.json');
  writeFileSync(out, 'old');
});
afterEach(() => {
  rmSync(folder, { recursive: true });
  vi.unstubAllEnvs();
});

function fakeJdk(script) {
  mkdirSync(join(folder, 'jdk/bin'), { recursive: true });
  writeFileSync(join(folder, 'jdk/bin/java'), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  return join(folder, 'jdk');
}

describe.skipIf(process.platform === 'win32')('x-text snapshot', () => {
  test("writes records that name the JDK and give its text, whatever else the JVM's options print", async () => {
    const jdk = fakeJdk(`echo '[0.01s][info][gc] Using G1'; cat ${report}`);
    const result = await xText('snapshot', '--locales', 'hi-IN', '--java', jdk, '--out', out);
    expect(result).toEqual({ exitCode: 0, stdout: expect.stringMatching(/^Saved 1 locale of OpenJDK 17/), stderr: '' });

    const records = JSON.parse(readFileSync(out, 'utf8'));
    expect(records.map(({ domain }) => domain)).toEqual(['numbers', 'currencies', 'compact', 'dates', 'zones']);
    for (const { source } of records) expect(source).toMatch(/^OpenJDK 17/);
    // Java groups by threes, where CLDR has 12,34,567.
    expect(createNumberFormatter({ locale: 'hi-IN', data: new LocaleData(...records) })(1234567)).toBe('1,234,567');
  });

  test('--only keeps the domains that it names, and asks the JVM for collation if that is one', async () => {
    const collation = '"collation":{"rules":"<b<a","strength":2,"decomposition":0},';
    const jdk = fakeJdk(`case "$*" in *--collation) sed '2s/"numbers":/${collation}&/' ${report};; esac`);
    await xText('snapshot', '--locales', 'hi-IN', '--only', 'collation,dates', '--java', jdk, '--out', out);
    expect(JSON.parse(readFileSync(out, 'utf8'))).toMatchObject([
      { domain: 'dates' },
      { domain: 'collation', locale: 'hi-IN', data: { rules: '<b<a', strength: 2, decomposition: 0 } },
    ]);
  });

  test('finds Java by JAVA_HOME, makes the folder, and shows progress on a terminal', async () => {
    vi.stubEnv('JAVA_HOME', fakeJdk(`cat ${report}`));
    let shown = '';
    const output = { write: (text) => void (shown += text), hasColor: false, isInteractive: true };
    await run(['snapshot', '--all', '--out', join(folder, 'new/jvm.json')], { stdout: output, stderr: output });
    expect(shown).toContain('1/1 hi-IN\r\x1b[KSaved');
    expect(readdirSync(join(folder, 'new'))).toEqual(['jvm.json']);
  });

  test.each([
    ['no Java', undefined, /Cannot start .*there is no such command.*--java/],
    ['a JRE', 'echo "Module jdk.compiler not in boot Layer" >&2; exit 1', /takes a JDK, 11 or later[^]*jdk\.compiler/],
    ['another program', 'echo hello', /cannot run the snapshot program/],
    ['a JVM that dies', `head -c 5000 ${report}; echo OutOfMemoryError >&2; exit 1`, /stopped before[^]*OutOfMemory/],
    ['a report that is cut short', `head -n 1 ${report}`, /reported 0 of 1 locales/],
    [
      'an unknown locale',
      `echo '{"jdk":"OpenJDK 11","localeCount":0,"unknownLocales":["xx-yy"],"unknownZones":[]}'`,
      /OpenJDK 11 has no locale "xx_YY"/,
    ],
  ])('with %s, it says so and the old file stays', async (_, script, message) => {
    const java = script ? fakeJdk(script) : join(folder, 'absent');
    const { exitCode, stderr } = await xText('snapshot', '--locales', 'xx_YY', '--java', java, '--out', out);
    expect([exitCode, stderr]).toEqual([2, expect.stringMatching(message)]);
    expect(readFileSync(out, 'utf8')).toBe('old');
  });

  test.each([
    [['--out', 'a.json'], /--locales a,b or --all/],
    [['--all', '--locales', 'de', '--out', 'a.json'], /cannot be used with/],
    [['--locales', 'de,,fr', '--out', 'a.json'], /Expected names between commas/],
    [['--all', '--only', 'plurals', '--out', 'a.json'], /Expected some of numbers, .* found plurals/],
    [['--all'], /--out/],
    [['--all', '--out', '.'], /must name a file/],
  ])('%j is refused', async (args, message) => {
    expect(await xText('snapshot', ...args)).toMatchObject({ exitCode: 2, stderr: expect.stringMatching(message) });
  });
});
