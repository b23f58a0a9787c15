import { CompactNumberFormat, createCompactFormatter, DecimalFormatSymbols } from '@x/number-format';
import { expect, test } from 'vitest';

// CLDR's rules and patterns. The JDK chooses other forms for a fraction.
test.each([
  ['ru', 1_500_000, '1,5 миллиона'],
  ['ru', 5_100, '5,1 тысячи'],
  ['pl', 35_940, '35,94 tysiąca'],
  ['pl', 2_500_000, '2,5 miliona'],
  ['fr', 1_500_000, '1,5 million'],
])('in %s, %d takes the plural form of its fraction', (locale, value, text) => {
  expect(createCompactFormatter({ locale, style: 'long', maximumFractionDigits: 2 })(value)).toBe(text);
});

test("a caller's rules see the integer of a fraction", () => {
  const patterns = ['', '', '', '{one:0k other:0ks}'];
  const format = new CompactNumberFormat('0', new DecimalFormatSymbols('en'), patterns, 'one:i = 1');
  format.setMaximumFractionDigits(1);
  expect([format.format(1500), format.format(2500)]).toEqual(['1.5k', '2.5ks']);
});
