import { createNumberFormatter } from '@x/number-format';
import { expect, test } from 'vitest';

test.each([
  ['en-DE', '12.345,50'],
  ['pt-CV', '12\u00a0345,50'],
  ['de-AT', '12.345,50'],
])("dollars in %s have CLDR's separators for money, and not those of the region's currency", (locale, amount) => {
  expect(createNumberFormatter({ style: 'currency', currency: 'USD', locale })(12345.5)).toContain(amount);
});
