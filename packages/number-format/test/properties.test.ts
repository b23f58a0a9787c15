import {
  createCompactFormatter,
  createNumberFormatter,
  createNumberParser,
  DecimalFormat,
  DecimalFormatSymbols,
  NumberFormat,
  RoundingMode,
} from '@x/number-format';
import { pluralSelector } from '@x/number-format/internal';
import { Decimal } from 'decimal.js';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const LOCALES = NumberFormat.getAvailableLocales().map((locale) => locale.toLanguageTag());
const LANGUAGES = LOCALES.filter((tag) => /^[a-z]+(-PT)?$/.test(tag) && tag !== 'und');
const US = new DecimalFormatSymbols('en-US');

const patterns = fc
  .tuple(
    fc.constantFrom('', '+', "'#'", '¤', "o''c "),
    fc.constantFrom('0', '#,##0', '#,###', '000', '#,####'),
    fc.constantFrom('', '.', '.0', '.00', '.0##', '.######', '.00E0'),
    fc.constantFrom('', '%', '‰', ' kg'),
    fc.constantFrom('', ';(#)', ';#-'),
  )
  .map((pieces) => pieces.join(''));
const decimals = fc
  .tuple(fc.bigInt(-(10n ** 15n), 10n ** 15n), fc.integer({ min: -18, max: 3 }))
  .map(([digits, power]) => `${digits}e${power}`);
const doubles = fc.oneof(
  fc.double(),
  decimals.map(Number),
  fc.integer().map((n) => n / 1000),
);

test('the string, the parts, the spans and the function face agree', () => {
  fc.assert(
    fc.property(patterns, doubles, (pattern, value) => {
      const format = new DecimalFormat(pattern, US);
      const text = format.format(value);
      expect(
        format
          .formatToParts(value)
          .map((part) => part.value)
          .join(''),
      ).toBe(text);
      expect([...format.formatToCharacterIterator(value)].join('')).toBe(text);
      expect(createNumberFormatter({ pattern, locale: 'en-US', currency: 'USD' })(value)).toBe(text);
    }),
  );
});

test('toPattern gives a pattern that formats alike', () => {
  fc.assert(
    fc.property(patterns, doubles, (pattern, value) => {
      const format = new DecimalFormat(pattern, new DecimalFormatSymbols('de-DE'));
      const [plain, localized] = [format.clone(), format.clone()];
      plain.applyPattern(format.toPattern());
      localized.applyLocalizedPattern(format.toLocalizedPattern());
      expect([plain.format(value), localized.format(value)]).toEqual([format.format(value), format.format(value)]);
    }),
  );
});

test('rounding agrees with decimal.js', () => {
  const modes = ['UP', 'DOWN', 'CEILING', 'FLOOR', 'HALF_UP', 'HALF_DOWN', 'HALF_EVEN'];
  fc.assert(
    fc.property(decimals, fc.nat(6), fc.nat(6), (value, fractionDigits, mode) => {
      const format = createNumberFormatter({
        pattern: '0',
        locale: 'en',
        fractionDigits,
        roundingMode: RoundingMode[modes[mode]],
      });
      expect(format(new Decimal(value))).toBe(new Decimal(value).toFixed(fractionDigits, mode));
    }),
  );
});

test('parsing inverts formatting in every locale', { timeout: 60_000 }, () => {
  const cents = fc.sample(fc.integer(), LOCALES.length);
  LOCALES.forEach((locale, index) => {
    const value = cents[index] / 100;
    const format = NumberFormat.getInstance(locale);
    format.setStrict(index % 2 === 0);
    expect(format.parse(format.format(value)), locale).toBe(value);
    for (const style of ['currency', 'percent']) {
      const options = { locale, style, currency: 'EUR' };
      expect(createNumberParser(options)(createNumberFormatter(options)(value)), locale).toBe(value);
    }
  });
});

test('compact numbers read back in every language', { timeout: 60_000 }, () => {
  for (const locale of LANGUAGES) {
    const format = NumberFormat.getCompactNumberInstance(locale, 'LONG');
    format.setGroupingUsed(true);
    expect(format.parse(createCompactFormatter({ locale, style: 'long' })(-2e9)), locale).toBe(-2e9);
  }
});

test("the period of the plural rules holds in all the host's languages", { timeout: 60_000 }, () => {
  const steps = [1, 100, 1000, 100_000];
  const values = fc.sample(fc.nat(2000), 120).flatMap((n) => steps.map((step) => n * step));
  for (const locale of Intl.PluralRules.supportedLocalesOf(LANGUAGES)) {
    for (const type of ['cardinal', 'ordinal']) {
      const [select, rules] = [pluralSelector(locale.toLowerCase(), type), new Intl.PluralRules(locale, { type })];
      expect(
        values.filter((value) => select(value) !== rules.select(value)),
        `${locale} ${type}`,
      ).toEqual([]);
    }
  }
});
