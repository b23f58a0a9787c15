import { createCompactFormatter, createNumberFormatter } from '@x/number-format';
import { expect, test, vi } from 'vitest';

test.each([
  ['en-DE', '12.345,50'],
  ['pt-CV', '12\u00a0345,50'],
  ['de-AT', '12.345,50'],
])("dollars in %s have CLDR's separators for money, and not those of the region's currency", (locale, amount) => {
  expect(createNumberFormatter({ style: 'currency', currency: 'USD', locale })(12345.5)).toContain(amount);
});

// The JDK's texts. The last mark belongs to the symbol, so a currency without one gets none.
test.each([
  ['ar-QA', 'QAR', '\u200f١٫٥٠\u00a0ر.ق.\u200f'],
  ['ar-QA', 'USD', '\u200f١٫٥٠\u00a0US$'],
  ['ar-AE', 'AED', '\u200f1.50\u00a0د.إ.\u200f'],
  ['he-IL', 'ILS', '\u200f1.50\u00a0\u200f₪'],
])('%s keeps the bidi marks of %s', (locale, currency, text) => {
  expect(createNumberFormatter({ style: 'currency', currency, locale })(1.5)).toBe(text);
});

test('a locale without groups has its data', () => {
  expect(createNumberFormatter({ locale: 'en-US-POSIX' })(1234567.5)).toBe('1234567.5');
});

// CLDR's inheritance. Intl takes each of these for the bare language.
test.each([
  ['es-Latn-MX', '1,234,567.5'],
  ['en-Latn-IN', '12,34,567.5'],
  ['az-Arab', '۱٬۲۳۴٬۵۶۷٫۵'],
])('%s has the separators of its region or script', (locale, text) => {
  expect(createNumberFormatter({ locale })(1234567.5)).toBe(text);
});

test('tags that select the same data share one reading of the host', () => {
  const use = (locale: string) => [
    createNumberFormatter({ locale, style: 'currency', currency: 'EUR' })(1.5),
    createCompactFormatter({ locale })(2e6),
  ];
  const texts = use('lv-LV-x-a');
  const made = vi.spyOn(Intl, 'NumberFormat');
  expect(['lv-LV-x-b', 'lv-LV-abcde', 'lv-LV-u-ca-roc'].map(use)).toEqual([texts, texts, texts]);
  expect(made).not.toHaveBeenCalled();
  made.mockRestore();
});
