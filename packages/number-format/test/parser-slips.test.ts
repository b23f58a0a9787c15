import { createNumberFormatter, createNumberParser } from '@x/number-format';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { slipsOf, wholeNumbers } from './slips.js';

/** A locale, its group and decimal separators, a currency and its sign. */
const NOTATIONS = [
  ['en-US', ',', '.', 'USD', '$'],
  ['de-DE', '.', ',', 'EUR', '€'],
  ['fr-FR', ' ', ',', 'EUR', '€'],
  ['de-CH', "'", '.', 'CHF', 'CHF'],
  ['es-GT', ',', '.', 'GTQ', 'Q'],
  ['es-PE', ',', '.', 'PEN', 'S/'],
  ['pt-BR', '.', ',', 'BRL', 'R$'],
  ['sv-SE', ' ', ',', 'SEK', 'kr'],
  ['vi-VN', '.', ',', 'VND', '₫'],
  ['ko-KR', ',', '.', 'KRW', '₩'],
];

/** The number that a reader sees in a text at a glance, or `undefined` if it would make them ask. */
function plainly(text, group, decimal, sign) {
  const spaced = text.replace(/\s/g, ' ').replace('−', '-').replace('’', "'");
  if (sign !== '$' && spaced.includes(`${sign}.`) && !/\d.*[.,]\d/.test(spaced)) return undefined;
  const [, minus, digits] = /^ *(-?) *(.*?) *$/.exec(
    spaced.replace(`${sign}.`, sign === '$' ? '.' : ' ').replace(sign, ' '),
  );
  const [integer, fraction = '', ...more] = digits.split(decimal);
  const [first, ...groups] = integer.split(group);
  const isGrouped = /^[1-9]\d{0,2}$/.test(first.replace(/^0+/, '')) && groups.every((each) => /^\d{3}$/.test(each));
  if (more.length > 0 || !/^\d+$/.test(first + fraction) || (groups.length > 0 && !isGrouped)) return undefined;
  return `${minus}${first}${groups.join('')}.${fraction}`;
}

test.each(NOTATIONS)(
  'after one slip, a number in %s is refused or is what it says',
  (locale, group, decimal, currency, sign) => {
    const styles = { decimal: ['#', 0], percent: ['%', -2], currency: [sign, 0] };
    for (const [style, [unit, power]] of Object.entries(styles)) {
      const options = { locale, style, currency };
      const [format, parse] = [createNumberFormatter(options), createNumberParser(options)];
      let readCount = 0;
      fc.assert(
        fc.property(wholeNumbers(10), fc.constantFrom(100, -100), (count, divisor) => {
          for (const text of slipsOf(format(count / divisor))) {
            const result = parse.tryParse(text);
            if (!result.ok) continue;
            readCount++;
            expect(result.value, text).toBe(Number(`${plainly(text, group, decimal, unit)}e${power}`));
          }
        }),
        { numRuns: 25 },
      );
      expect(readCount).toBeGreaterThan(50);
    }
  },
);
