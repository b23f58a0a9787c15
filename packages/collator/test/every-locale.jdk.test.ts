// The JDK's rules are not ours to commit, so this takes them from the JVM at hand, as a user does.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { RuleBasedCollator } from '@x/collator/rules';
import { LocaleData } from '@x/locale';
import { expect, onTestFinished, test } from 'vitest';
import { xText } from '../../cli/test/x-text.js';

const { JAVA_HOME, JDK25_HOME } = process.env;
const JAVAS = [JAVA_HOME ? join(JAVA_HOME, 'bin/java') : 'java', ...(JDK25_HOME ? [join(JDK25_HOME, 'bin/java')] : [])];

const fromHex = (hex) => Buffer.from(hex, 'hex').swap16().toString('utf16le');

test.each(JAVAS)('a snapshot of %s gives its order and its keys in every collation locale', async (java) => {
  const folder = mkdtempSync(join(tmpdir(), 'x-text-collation-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const [answers, snapshot] = [join(folder, 'answers.jsonl'), join(folder, 'jvm.json')];
  execFileSync(java, ['-XX:TieredStopAtLevel=1', join(import.meta.dirname, 'Orders.java'), answers]);
  const locales = readFileSync(answers, 'utf8')
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));
  const tags = locales.map(({ locale }) => locale).join(',');
  const taken = await xText('snapshot', '--locales', tags, '--only', 'collation', '--java', java, '--out', snapshot);
  expect(taken).toMatchObject({ exitCode: 0 });
  const data = new LocaleData(...JSON.parse(readFileSync(snapshot, 'utf8')));

  const faults = locales.flatMap(({ locale, pairs }) =>
    pairs.flatMap(([settings, sourceHex, targetHex, order, key]) => {
      const collator = RuleBasedCollator.getInstance(locale, data);
      if (settings) {
        collator.setStrength(settings[0]);
        collator.setDecomposition(settings[1]);
      }
      const [source, target] = [fromHex(sourceHex), fromHex(targetHex)];
      const got = [
        collator.compare(source, target),
        Buffer.from(collator.getCollationKey(source).toByteArray()).toString('hex'),
      ];
      return got[0] === order && got[1] === key
        ? []
        : `${locale} ${settings} ${sourceHex} ${targetHex}: ${got} for ${order},${key}`;
    }),
  );
  expect(locales.length).toBeGreaterThan(100);
  expect(
    faults.length,
    faults
      .toSorted((one, other) => one.length - other.length)
      .slice(0, 20)
      .join('\n'),
  ).toBe(0);
});
