import { createNumberParser, NumberFormat } from '@x/number-format';
import { parseDecimal } from '@x/number-format/decimal';
import { expect, test } from 'vitest';

const money = (locale: string, currency: string) => ({ locale, style: 'currency', currency });
const dollars = money('en-US', 'USD');

test.each([
  [{ locale: 'en' }, ' 1234 ', 1234],
  [{ locale: 'en' }, '+1,234.', 1234],
  [{ locale: 'en' }, '−.5', -0.5],
  [{ locale: 'en' }, '١٢', 12],
  [{ locale: 'fr' }, '3 400,5 ', 3400.5],
  [{ locale: 'en-IN' }, '12,34,567', 1234567],
  [{ locale: 'en', style: 'percent' }, '7 %', 0.07],
  [{ locale: 'de', style: 'percent' }, '7', 0.07],
  [dollars, '-$1,234.50', -1234.5],
  [dollars, '5 USD', 5],
  [{ locale: 'en', pattern: '0.0 kg;(0)' }, '(2)', -2],
  [{ locale: 'en', pattern: '0.0 kg' }, '1,200kg', 1200],
  [{ locale: 'en', pattern: '0.0E0' }, '1.5e+3', 1500],

  // From an input method.
  [{ locale: 'ja' }, '１，２３４', 1234],
  [{ locale: 'ja' }, '１２．５', 12.5],
  [{ locale: 'ja' }, '１、２３４。５', 1234.5],
  [{ locale: 'ja' }, '＋５', 5],
  [{ locale: 'ja' }, 'ー１２', -12],
  [{ locale: 'zh' }, '\u3000－１２\u3000', -12],
  [{ locale: 'de' }, '１．２３４，５', 1234.5],
  [{ locale: 'ja', style: 'percent' }, '５０％', 0.5],
  [{ locale: 'ja', pattern: '0メートル' }, 'ー５メートル', -5],

  // The usual signs of the parser's own currency.
  [money('ja-JP', 'JPY'), '¥1,200', 1200],
  [money('ja-JP', 'JPY'), '￥１，２００', 1200],
  [money('ja-JP', 'JPY'), '1,200円', 1200],
  [money('en-US', 'JPY'), '￥1,200', 1200],
  [money('zh-CN', 'CNY'), '￥12.50', 12.5],
  [money('ko-KR', 'KRW'), '￦1,200', 1200],
  [money('en-GB', 'USD'), '$12.50', 12.5],
  [money('fr-FR', 'USD'), '12,50 $', 12.5],
  [money('en-US', 'PLN'), '12.50 zł', 12.5],
  [money('da-DK', 'DKK'), '12,50 kr', 12.5],
  [money('sv-SE', 'SEK'), '12,50 Kr.', 12.5],
  [money('en-IN', 'INR'), 'Rs.1,200', 1200],
  [money('en-IN', 'INR'), 'Rs. 500', 500],
  [money('ar-QA', 'QAR'), '12.5 ر.ق', 12.5],
  [dollars, 'US$12.50', 12.5],
  [dollars, '＄12.50 usd', 12.5],
  [dollars, '$.50', 0.5],
  [dollars, '($12.50)', -12.5],
  [dollars, '$ (12.50)', -12.5],
  [money('de-DE', 'EUR'), '(12,50 €)', -12.5],
  [money('fr-CH', 'CHF'), '12,50', 12.5],
  [money('de-AT', 'EUR'), '1 234,50', 1234.5],

  // The other script's separators, and India's other groups.
  [{ locale: 'ar-EG' }, '123.5', 123.5],
  [{ locale: 'ar-EG' }, '١,٢٣٤.٥', 1234.5],
  [{ locale: 'fa' }, '-1,234.5', -1234.5],
  [{ locale: 'ar-LB' }, '1.234,5', 1234.5],
  [{ locale: 'ar-AE' }, '١٢٣٫٥', 123.5],
  [{ locale: 'ar-MA' }, '١٬٢٣٤٫٥', 1234.5],
  [{ locale: 'ar-AE', style: 'percent' }, '٥٠٪', 0.5],
  [{ locale: 'ar-EG', style: 'percent' }, '50%', 0.5],
  [{ locale: 'en-IN' }, '1,234,567.25', 1234567.25],
  [{ locale: 'hi', pattern: '#,##0' }, '12,34,567', 1234567],

  // A dot that can only end the sign, or only start the cents.
  [money('es-GT', 'GTQ'), 'Q. 250', 250],
  [money('es-GT', 'GTQ'), 'Q.1,250.00', 1250],
  [money('es-PE', 'PEN'), 'S/. 120', 120],
  [money('es-PE', 'PEN'), 'S/.120.50', 120.5],
  [money('es-PA', 'PAB'), 'B/.50', 50],
  [money('en-IN', 'INR'), 'INR .75', 0.75],
  [money('en-GB', 'GBP'), '-£.90', -0.9],
  [money('en-US', 'USD'), '$.125', 0.125],
  [{ locale: 'es-GT', pattern: '¤#.00', currency: 'GTQ' }, 'Q.25', 0.25],
  [{ locale: 'en-PK', pattern: '¤#.00', currency: 'PKR' }, 'Rs.50', 0.5],
  [{ locale: 'de-CH', pattern: '¤#.00;¤-#.00', currency: 'CHF' }, 'CHF-.90', -0.9],

  // A fraction of a whole currency that is no group.
  [money('ja-JP', 'JPY'), '¥12.50', 12.5],
  [money('ja-JP', 'JPY'), '0.125', 0.125],
  [money('ja-JP', 'JPY'), '1234.5678', 1234.5678],
  [money('vi-VN', 'VND'), '50.000 đ', 50000],
  [money('en-US', 'KWD'), '15.000', 15],
  [money('sv-SE', 'SEK'), '1,234 kr', 1.234],
  [{ locale: 'en', pattern: '#,##0 L' }, '1.250 L', 1.25],
  [{ locale: 'en', pattern: '#,##0' }, '1.250', 1.25],
  [{ ...money('ja-JP', 'JPY'), fractionDigits: 3 }, '￥15.125', 15.125],

  // No cents.
  [money('de-DE', 'EUR'), '12,- €', 12],
  [money('de-DE', 'EUR'), '-1.234,-- €', -1234],
  [money('de-DE', 'EUR'), '20.- €', 20],
  [money('de-CH', 'CHF'), 'Fr. 20.-', 20],
  [money('de-CH', 'CHF'), "CHF 1'250.–", 1250],
  [money('fr-CH', 'CHF'), '20.— Fr.', 20],
  [money('nl-NL', 'EUR'), '€ 12,=', 12],
  [money('fy-NL', 'EUR'), '€ 12,-', 12],
  [money('fy-NL', 'EUR'), '€ 12,00-', -12],
  [money('sv-SE', 'SEK'), '1 299:-', 1299],
  [money('en-IN', 'INR'), 'Rs. 1,500/-', 1500],
  [{ locale: 'en', pattern: '¤0.;¤0.-', currency: 'USD' }, '$12.-', -12],
  [{ locale: 'cs', pattern: "#,##0',-'" }, '1 200,-', 1200],

  // Dots or commas for groups, where a second separator shows what they are.
  [money('pt-PT', 'EUR'), '1.234,50 €', 1234.5],
  [money('cs-CZ', 'CZK'), '1.234,- Kč', 1234],
  [money('fr-CH', 'CHF'), '1.234,50', 1234.5],
  [{ locale: 'de-AT' }, '1.234,5', 1234.5],
  [{ locale: 'fr' }, '-1.234.567', -1234567],
  [{ locale: 'de-CH' }, '1,234.5', 1234.5],

  // What Intl writes, and we do not.
  [money('en-BE', 'EUR'), '€1,234.50', 1234.5],
  [money('en-DE', 'EUR'), '-€12.34', -12.34],
  [money('en-DE', 'EUR'), '€1.234', 1234],
  [money('en-DE', 'JPY'), 'JP¥1,234', 1234],
  [money('pt-CV', 'CVE'), '1234$50 \u200b', 1234.5],
  [{ locale: 'az-Arab' }, '1.234', 1234],
  [{ locale: 'az-Arab' }, '۱.۲۳۴', 1.234],

  // What JDK 17 writes, and we do not.
  [{ locale: 'nds', style: 'percent' }, '123,400%', 1234],
  [{ locale: 'nds', style: 'percent' }, '123.400%', 1234],
  [{ locale: 'nds', style: 'percent', fractionDigits: 3 }, '123,400%', 1.234],
  [{ locale: 'km', style: 'percent' }, '1.234%', 12.34],
  [{ locale: 'km' }, '-1.234.567,5', -1234567.5],
  [money('rm-CH', 'CHF'), '1’234.00 CHF', 1234],
])('%j reads %j', (options, text, value) => {
  expect(createNumberParser(options)(text)).toBe(value);
});

test.each([
  [{ locale: 'en' }, '4,,2kg', 'MISPLACED_SEPARATOR', 2],
  [{ locale: 'de' }, '7.25', 'MISPLACED_SEPARATOR', 1],
  [{ locale: 'de' }, '0.125', 'MISPLACED_SEPARATOR', 1],
  [{ locale: 'en' }, '1,', 'MISPLACED_SEPARATOR', 1],
  [{ locale: 'en' }, '12kg', 'TRAILING_TEXT', 2],
  [{ locale: 'en' }, '5%', 'TRAILING_TEXT', 1],
  [{ locale: 'en' }, '', 'EXPECTED_DIGIT', 0],
  [{ locale: 'en' }, '--1', 'EXPECTED_DIGIT', 1],
  [dollars, '$5$', 'TRAILING_TEXT', 2],
  [{ locale: 'en', style: 'integer' }, '1.5', 'UNEXPECTED_FRACTION', 1],
  [{ locale: 'en', pattern: '0E0' }, '1E400', 'NUMBER_TOO_LARGE', 0],
  [{ locale: 'de' }, '７．２５', 'MISPLACED_SEPARATOR', 1],
  [{ locale: 'ar-EG' }, '12,5', 'MISPLACED_SEPARATOR', 2],
  [{ locale: 'ar-LB' }, '7.25', 'MISPLACED_SEPARATOR', 1],
  [{ locale: 'ar-AE' }, '١.٢٫٣', 'TRAILING_TEXT', 3],
  [{ locale: 'en-US' }, '12,34,567', 'MISPLACED_SEPARATOR', 2],
  [{ locale: 'en-IN' }, '1,234,56,789', 'MISPLACED_SEPARATOR', 1],
  [{ locale: 'en' }, '(12)', 'EXPECTED_DIGIT', 0],
  [dollars, '€12.50', 'EXPECTED_DIGIT', 0],
  [dollars, 'CA$12.50', 'EXPECTED_DIGIT', 0],
  [dollars, '12.50 EUR', 'TRAILING_TEXT', 6],
  [dollars, '($12.50', 'EXPECTED_TEXT', 7],
  [dollars, '(-$12.50)', 'EXPECTED_DIGIT', 1],
  [money('en-CA', 'CAD'), 'US$12.50', 'EXPECTED_DIGIT', 0],
  [money('en-US', 'ZMW'), '5K', 'TRAILING_TEXT', 1],
  [money('en-PK', 'PKR'), 'Rs.500', 'AMBIGUOUS_NUMBER', 2],
  [{ locale: 'en', pattern: "'1'0" }, '15', 'AMBIGUOUS_NUMBER', 0],
  [money('es-GT', 'GTQ'), 'Q.250', 'AMBIGUOUS_NUMBER', 1],
  [money('es-PE', 'PEN'), 'S/.120', 'AMBIGUOUS_NUMBER', 2],
  [money('es-HN', 'HNL'), '-L.50', 'AMBIGUOUS_NUMBER', 2],
  [money('en-IN', 'INR'), 'INR.750', 'AMBIGUOUS_NUMBER', 3],
  [money('en-IN', 'INR'), '₹.75', 'AMBIGUOUS_NUMBER', 1],
  [money('en-IN', 'INR'), 'Rs .750', 'AMBIGUOUS_NUMBER', 3],
  [money('es-DO', 'DOP'), 'RD$.500', 'AMBIGUOUS_NUMBER', 3],
  [money('de-CH', 'CHF'), 'Fr. –.90', 'AMBIGUOUS_NUMBER', 5],
  [money('de-DE', 'EUR'), '-,90 €', 'AMBIGUOUS_NUMBER', 1],
  [money('vi-VN', 'VND'), '50,000 đ', 'AMBIGUOUS_NUMBER', 2],
  [money('ko-KR', 'KRW'), '15.000원', 'AMBIGUOUS_NUMBER', 2],
  [money('ko-KR', 'KRW'), '15.000', 'AMBIGUOUS_NUMBER', 2],
  [{ locale: 'ko-KR', pattern: '#,##0원' }, '15.000원', 'AMBIGUOUS_NUMBER', 2],
  [{ locale: 'id-ID', pattern: 'Rp #,##0' }, 'Rp 15,000', 'AMBIGUOUS_NUMBER', 5],
  [{ locale: 'vi-VN', pattern: '#,##0', currency: 'VND' }, '50,000', 'AMBIGUOUS_NUMBER', 2],
  [money('uz-UZ', 'UZS'), '50,000', 'AMBIGUOUS_NUMBER', 2],
  [money('zh-TW', 'TWD'), 'NT$1.000', 'AMBIGUOUS_NUMBER', 4],
  [money('es-PA', 'PAB'), 'B/.05', 'AMBIGUOUS_NUMBER', 2],
  [money('en-IN', 'INR'), 'Rs-500/-', 'AMBIGUOUS_NUMBER', 2],
  [money('en-SE', 'EUR'), '1.234 €', 'TRAILING_TEXT', 1],
  [money('km', 'KHR'), '1,5000', 'MISPLACED_SEPARATOR', 1],
  [money('id-ID', 'IDR'), 'Rp 15,500', 'AMBIGUOUS_NUMBER', 5],
  [money('es-CL', 'CLP'), '$1500,000', 'AMBIGUOUS_NUMBER', 5],
  [{ locale: 'en', style: 'integer' }, '1.000', 'AMBIGUOUS_NUMBER', 1],
  [money('pt-CV', 'CVE'), '$250', 'EXPECTED_DIGIT', 0],
  [money('en-DE', 'EUR'), '€1,234', 'AMBIGUOUS_NUMBER', 1],
  [money('de-DE', 'EUR'), '12,-5 €', 'TRAILING_TEXT', 4],
  [{ locale: 'de' }, '12,-', 'TRAILING_TEXT', 3],
  [{ locale: 'pt-PT' }, '1.234', 'TRAILING_TEXT', 1],
  [{ locale: 'pt-PT' }, '1.23,5', 'TRAILING_TEXT', 1],
  [{ locale: 'pt-PT' }, '1 234.567,5', 'TRAILING_TEXT', 5],
])('%j refuses %j', (options, text, code, offset) => {
  const parse = createNumberParser(options);
  const error = expect.objectContaining({ name: 'ParseError', code, offset, text });
  expect(() => parse(text)).toThrow(error);
  expect(parse.tryParse(text)).toEqual({ ok: false, error });
});

test('tryParse gives the value of a number', () => {
  expect(createNumberParser({ locale: 'de' }).tryParse('1.234,5')).toEqual({ ok: true, value: 1234.5 });
});

test.each([
  [
    { locale: 'en' },
    ['', ' ', '-', '.', '-.', '1,', '1,2', '1,234', '1,234.'],
    ['x', ',', '1,2345', '1,2.', '1.2.', '0,', '--'],
  ],
  [{ locale: 'fr' }, ['1 ', '1 2', '1 234,', '1.', '1.234'], ['1 2 ', '1.2345', '0.']],
  [money('sv', 'SEK'), ['12:', '1234.', '12,-'], [':', '12,5:']],
  [{ locale: 'en-IN' }, ['12,3', '12,34,', '123,45'], ['123,45,']],
  [{ locale: 'en', style: 'integer' }, ['1.', '1.0'], ['1.5']],
  [{ locale: 'en', pattern: '0.0E0' }, ['1E', '1e-'], ['E', '1E-x', '1E400']],
  [{ locale: 'sv', pattern: '0.0E0' }, ['1×', '1×10^'], ['1×2', '1×10^3×']],
  [{ locale: 'en', pattern: '0 kg' }, ['5 k', '-5k'], ['5 g', 'k']],
  [dollars, ['$', 'U', 'us', '-$', '(', '($5', '5 US'], ['€', '$$', '5 UK', '5)']],
])('%j tells a text that can still become a number', (options, partial, hopeless) => {
  const { isPartial } = createNumberParser(options);
  expect(partial.filter((text) => !isPartial(text))).toEqual([]);
  expect(hopeless.filter(isPartial)).toEqual([]);
});

test.each([
  ['fr-FR', '3 400', 3400],
  ['nb-NO', '-8', -8],
  ['de-CH', "12'500", 12500],
  ['de-CH', '12’500', 12500],
  ['he-IL', '-5', -5],
])('a lenient format for %s reads the typed %j', (locale, text, value) => {
  expect(NumberFormat.getInstance(locale).parse(text)).toBe(value);
});

test('every digit survives format and parseDecimal', () => {
  const format = NumberFormat.getInstance('de-DE');
  const text = format.format('98765432109876543210.55');
  expect(parseDecimal(format, text).toFixed()).toBe('98765432109876543210.55');
  expect(parseDecimal(createNumberParser({ locale: 'de' }), text).toFixed()).toBe('98765432109876543210.55');
  expect(format.isParseBigDecimal()).toBe(false);
});

test('where groups take an apostrophe, a space may be typed for it', () => {
  expect(createNumberParser({ locale: 'de-CH' })('12 500.5')).toBe(12500.5);
});
