import { attempt } from '@x-tools/oracle';
import { createRuleBasedFormatter, createRuleBasedParser } from '@x/number-format/rule-based';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { slipsOf, wholeNumbers } from '../slips.js';
import { dataOf } from './packs.js';

/** Checks that each slip of a written number is refused or is what `plainly` makes of it, and that many are read. */
function checkSlips(options, digits, slips, plainly) {
  const settings = { ...options, data: dataOf(options.locale) };
  const [format, parse] = [createRuleBasedFormatter(settings), createRuleBasedParser(settings)];
  let readCount = 0;
  fc.assert(
    fc.property(wholeNumbers(digits), (value) => {
      for (const text of slips(format(value))) {
        const result = attempt(() => parse(text));
        if (result.throws === 'UNPARSEABLE') continue;
        readCount++;
        expect(result, text).toBe(plainly(text));
      }
    }),
    { numRuns: 30 },
  );
  expect(readCount).toBeGreaterThan(20);
}

test('after one slip, a duration is refused or is what it says', () => {
  checkSlips({ locale: 'en', style: 'duration' }, 7, slipsOf, (text) => {
    const [first, ...rest] = text.replace(/ *s *e *c *\./, '').split(':');
    const isPlain = /^(\d+|\d{1,3}(,\d{3})+),?$/.test(first.trim()) && rest.every((part) => /^,?[0-5]?\d$/.test(part));
    if (!isPlain || rest.length > 2) return undefined;
    return [first, ...rest].reduce((total, part) => total * 60 + Number(part.replaceAll(',', '')), 0);
  });
});

/**
 * The value of words in a language that counts its multipliers, as in "two hundred" and 二百; `undefined` unless each part
 * is below the multiplier before it.
 */
function valueOfWords(values: number[]): number | undefined {
  const multiplier = Math.max(...values.filter((value) => /^10+$/.test(`${value}`)));
  const at = values.indexOf(multiplier);
  if (at < 0) {
    const [first = 0, unit = 0, ...more] = values;
    const isPlain = values.length < 2 || (first % 10 === 0 && unit > 0 && unit < 10 && more.length === 0);
    return isPlain ? first + unit : undefined;
  }
  const [count, rest] = [at === 0 ? 1 : valueOfWords(values.slice(0, at)), valueOfWords(values.slice(at + 1))];
  return count > 0 && rest < multiplier ? count * multiplier + rest : undefined;
}

test('after one slip of a word, an English number is refused or is what it says', () => {
  const small = `zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen
    seventeen eighteen nineteen`.split(/\s+/);
  const tens = 'twenty thirty forty fifty sixty seventy eighty ninety'.split(' ');
  const multipliers = { hundred: 100, thousand: 1000, million: 1_000_000 };
  const valueOf = (word) =>
    multipliers[word] ?? (small.includes(word) ? small.indexOf(word) : 20 + 10 * tens.indexOf(word));
  checkSlips(
    { locale: 'en', ruleSet: '%spellout-numbering' },
    8,
    (text) => slipsOf(text, text.split(/[ -]/), ' '),
    (text) => valueOfWords(text.split(' ').map(valueOf)),
  );
});

test('after one slip, a Chinese number is refused or is what it says', () => {
  const multipliers = { 十: 10, 百: 100, 千: 1000, 万: 10_000 };
  checkSlips({ locale: 'zh', ruleSet: '%spellout-numbering' }, 8, slipsOf, (text) => {
    // A last digit straight after a multiplier is short for the next place down.
    if (/[百千万][一二三四五六七八九](万|$)/.test(text)) return undefined;
    const values = [...text.replaceAll('〇', '')].map(
      (char) => multipliers[char] ?? '〇一二三四五六七八九'.indexOf(char),
    );
    return valueOfWords(values);
  });
});
