import { createCompactFormatter, createNumberFormatter, createNumberParser, NumberFormat } from '@x/number-format';
import { pluralSelector } from '@x/number-format/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CLDR_TAGS, misfits, sample } from './separators.js';

const LOCALES = NumberFormat.getAvailableLocales().map((locale) => locale.toLanguageTag());
const LANGUAGES = LOCALES.filter((tag) => /^[a-z]+(-PT)?$/.test(tag) && tag !== 'und');

test("every locale of CLDR has its separators and grouping on the host's data", async () => {
  expect(await misfits(CLDR_TAGS.map((tag) => sample(NumberFormat, tag)))).toEqual([]);
});

test('parsing inverts formatting in every locale', () => {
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

test("the parser reads the plain numbers of the host's Intl, unless the formatter writes them for another", () => {
  for (const locale of Intl.NumberFormat.supportedLocalesOf(CLDR_TAGS)) {
    for (const value of [12, 1234, -1234567, 1234.5]) {
      const text = value.toLocaleString(locale);
      const isOwn = text === createNumberFormatter({ locale })(value / 1000);
      expect(createNumberParser({ locale })(text), locale).toBe(isOwn ? value / 1000 : value);
    }
  }
});

test("the parser reads the percentages and money of the host's Intl in every locale that it has", () => {
  const styles = [{ style: 'percent' }, ...['EUR', 'JPY'].map((currency) => ({ style: 'currency', currency }))];
  for (const locale of Intl.NumberFormat.supportedLocalesOf(CLDR_TAGS)) {
    for (const options of styles) {
      const [format, parse] = [new Intl.NumberFormat(locale, options), createNumberParser({ locale, ...options })];
      const values = [12, 1234, -1234567];
      expect(
        values.map((value) => parse(format.format(value))),
        locale,
      ).toEqual(values);
    }
  }
});

test('compact numbers read back in every language', () => {
  for (const locale of LANGUAGES) {
    const format = NumberFormat.getCompactNumberInstance(locale, 'LONG');
    format.setGroupingUsed(true);
    expect(format.parse(createCompactFormatter({ locale, style: 'long' })(-2e9)), locale).toBe(-2e9);
  }
});

test("the period of the plural rules holds in all the host's languages", () => {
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
