import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { createNumberFormatter, createNumberParser } from '@x/number-format';
import { expect, test } from 'vitest';

test('the parser reads what the JDK writes in each of its locales, unless the formatter writes it for another number', () => {
  const java = process.env.JAVA_HOME ? join(process.env.JAVA_HOME, 'bin/java') : 'java';
  const args = [join(import.meta.dirname, 'StockTexts.java'), '12', '1234', '-1234567'];
  const lines = execFileSync(java, args, { encoding: 'utf8', maxBuffer: 2 ** 26 })
    .trimEnd()
    .split('\n');
  const faults = lines.filter((line) => {
    const [locale, style, number, text] = line.split('\t');
    return createNumberParser({ locale, style, currency: 'EUR' }).tryParse(text).value !== Number(number);
  });
  expect(lines.length).toBeGreaterThan(9000);
  const clashes = faults.map((line) => line.split('\t'));
  expect(new Set(clashes.map(([locale]) => locale.split('-')[0]))).toEqual(new Set(['km', 'nds']));
  for (const [locale, style, , text] of clashes) {
    expect([style, createNumberFormatter({ locale })(1.234)], locale).toEqual(['decimal', text]);
  }
});
