// ICU4J 72 has the rules of an older CLDR, so it is given ours.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { attempt } from '@x-tools/oracle';
import { DecimalFormatSymbols } from '@x/number-format';
import { RuleBasedNumberFormat } from '@x/number-format/rule-based';
import { expect, test } from 'vitest';
import { everyRuleText } from './packs.js';

const { JAVA_HOME, ICU4J_JAR = '/usr/share/java/icu4j.jar' } = process.env;

const POWERS = Array.from({ length: 14 }, (_, index) => 10n ** BigInt(index + 2));
const NUMBERS = [
  ...Array.from({ length: 32 }, (_, number) => `${number}`),
  ...POWERS.flatMap((power) => [power, power + 1n, power * 2n, (power * 12n) / 10n, (power * 31n) / 7n]).map(String),
  // Past 2^53, ICU4J picks plurals by the nearest double, so these are numbers that a double holds.
  ...[10n ** 16n, 2n * 10n ** 17n, 10n ** 18n].map(String),
  ...'45 71 80 99 1984 2005 21000 -1 -21 -1234'.split(' '),
];
const FRACTIONS = '0.5 0.125 1.25 21.75 -2.5 1000.0625'.split(' ');

/** ICU4J 72 does not know the bar in `100: [sto >>|setne]`, so it gets the two rules that this stands for. */
function withoutBars(rules) {
  return rules.replace(
    /(\d+):([^;[]*)\[([^;|]*)\|([^;\]]*)\]([^;]*);/g,
    (_, base, before, long, short, after) =>
      `${base}:${before}${short}${after};${BigInt(base) + 1n}:${before}${long}${after};`,
  );
}

test('every rule set of CLDR writes what ICU4J writes by the same rules', () => {
  const texts = everyRuleText().map((text) => ({
    ...text,
    numbers: text.style === 'spellout' ? [...NUMBERS, ...FRACTIONS] : NUMBERS,
  }));
  const input = texts.map(({ locale, rules, numbers }) => `${locale}\t${withoutBars(rules)}\t${numbers.join(' ')}\n`);
  const java = JAVA_HOME ? join(JAVA_HOME, 'bin/java') : 'java';
  const args = ['-XX:TieredStopAtLevel=1', '-cp', ICU4J_JAR, join(import.meta.dirname, 'Icu.java')];
  const answers = execFileSync(java, args, { input: input.join(''), encoding: 'utf8', maxBuffer: 2 ** 28 }).split('\n');

  const cases = texts.flatMap(({ locale, rules, numbers }) => {
    const format = new RuleBasedNumberFormat(rules, locale);
    format.setDecimalFormatSymbols(new DecimalFormatSymbols('en-US'));
    return format.getRuleSetNames().flatMap((ruleSet) =>
      numbers.map((number) => {
        const got = attempt(() => format.format(number, ruleSet));
        return { locale, ruleSet, number, got: got.throws ?? got };
      }),
    );
  });
  expect(cases).toHaveLength(answers.length - 1);
  const faults = cases.map((each, index) => ({ ...each, icu: answers[index] })).filter(({ got, icu }) => got !== icu);
  // Korean has no rule for a negative number with a fraction. ICU4J rounds its integer part down, and writes -3.5.
  expect(faults).toEqual([
    { locale: 'ko', ruleSet: '%spellout-numbering', number: '-2.5', got: '마이너스 이점오', icu: '마이너스 삼점오' },
  ]);
});
