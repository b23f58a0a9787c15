// The classes that rest on the engine's Unicode support, or on a library, in a browser.
import { launchChromium } from '@x-tools/browser';
import { build } from 'esbuild';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';

const PROGRAM = `
  import { Bidi } from '@x/bidi';
  import { RuleBasedCollator } from '@x/collator/rules';
  import { LocaleData } from '@x/locale';
  import { Normalizer } from '@x/normalizer';
  import { createRuleBasedFormatter, createRuleBasedParser } from '@x/number-format/rule-based';
  import ru from '../../locale-data/dist/rbnf/ru.js';

  const options = { locale: 'ru', data: new LocaleData(ru) };
  export const results = [
    new Bidi('a \\u05d0 \\u{1f600} \\u05d1').getLevelAt(4),
    ['cz', 'd', 'ch', 'ç'].sort(new RuleBasedCollator('; \\u0327 < c < ch < d < h < z').compare),
    Normalizer.normalize('\\ufb01', 'NFKC'),
    createRuleBasedFormatter(options)(22_000),
    createRuleBasedParser(options)('Пять Тысяч'),
  ];`;

test('Bidi, RuleBasedCollator, Normalizer and numbers in words work in Chromium', async () => {
  const { outputFiles } = await build({
    stdin: { contents: PROGRAM, resolveDir: import.meta.dirname },
    bundle: true,
    globalName: 'program',
    tsconfig: join(import.meta.dirname, '../../../tsconfig.json'),
    write: false,
  });
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  const results = await page.evaluate(`${outputFiles[0].text}; program.results`);
  expect(results).toEqual([1, ['ç', 'cz', 'ch', 'd'], 'fi', 'двадцать две тысячи', 5000]);
});
