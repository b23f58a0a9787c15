import { useDateField, useNumberField } from '@x/react';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { dateNotation } from '../src/fields/notation/dates.js';
import { readText } from '../src/fields/notation/notation.js';
import { numberNotation } from '../src/fields/notation/numbers.js';
import { resultOf } from './in-component.js';

const US = { locale: 'en-US', timeZone: 'UTC' };
const textsOf = ({ inputProps, hiddenInputProps }) => [inputProps.value, hiddenInputProps.value];

describe('a number field', () => {
  test.each([
    [{ pattern: '#,##0.00', locale: 'de' }, 1234.5, '1.234,50', '1234.5'],
    [{ pattern: '#,##0.00' }, 1.239, '1.239', '1.239'],
    [{ fractionDigits: 1, roundingMode: 'UP' }, 1.25, '1.25', '1.25'],
    [{ style: 'percent' }, 0.07, '7%', '0.07'],
    [{ style: 'percent' }, 0.0725, '7.25%', '0.0725'],
    [{ style: 'percent', locale: 'km' }, 0.01239, '1.2390%', '0.01239'],
    [{ style: 'currency', currency: 'JPY' }, -2.5, '-¥2.5', '-2.5'],
    [{ pattern: '0.0E0' }, 12345, '1.2345E4', '12345'],
    [{}, 1.5e21, '1,500,000,000,000,000,000,000', '1500000000000000000000'],
    [{}, -1.5e-7, '-0.00000015', '-0.00000015'],
    [{ locale: 'ar-EG' }, 12.5, '١٢٫٥', '12.5'],
    [{}, NaN, 'NaN', ''],
    [{}, null, '', ''],
  ])('%j shows %d as %s, and submits %j', (options, value, shown, submitted) => {
    expect(textsOf(resultOf(() => useNumberField({ ...US, ...options, value })))).toEqual([shown, submitted]);
  });

  test('shows and submits the very value that it holds', () => {
    const formats = [{}, { style: 'percent' }, { pattern: '#,##0.00' }, { style: 'currency', currency: 'EUR' }];
    const locales = fc.constantFrom('en-US', 'de-CH', 'fr', 'hi-IN', 'sv');
    const values = fc.oneof(
      fc.double({ min: 1e-9, max: 1e25, noNaN: true }),
      fc.integer().map((thousandths) => thousandths / 1000),
    );
    fc.assert(
      fc.property(locales, fc.constantFrom(...formats), values, (locale, format, value) => {
        const notation = numberNotation({ locale, ...format });
        expect(readText(notation.show(value), notation)).toEqual({ value });
        expect(notation.submit(value)).toMatch(/^-?\d+(\.\d+)?$/);
        expect(Number(notation.submit(value))).toBe(value);
      }),
    );
  });

  test.each([
    [{}, '1,2', 'incomplete', '1,234.5'],
    [{ locale: 'de', pattern: '#,##0.00' }, '7x', 'unreadable', '1.234,50'],
    [{ style: 'integer' }, '1.5', 'notWhole', '1,234'],
    [{ style: 'percent' }, '12345678901234567891', 'tooManyDigits', '12%'],
    [{}, '0.10000000000000001', 'tooManyDigits', '1,234.5'],
    [{}, '9'.repeat(400), 'tooManyDigits', '1,234.5'],
    [{ locale: 'en-PK', style: 'currency', currency: 'PKR' }, 'Rs.500', 'ambiguous', expect.stringContaining('1,234')],
  ])('%j finds %s to be %s', (options, text, kind, example) => {
    const notation = numberNotation({ ...US, ...options });
    expect(readText(text, notation)).toMatchObject({ value: null, error: { name: 'ParseError', kind, example } });
    expect(readText(notation.example, notation).error).toBeUndefined();
  });
});

describe('a date field', () => {
  const instant = '2025-03-05T23:30:15.250Z';

  test.each([
    [{}, instant, '3/5/2025', '2025-03-05'],
    [{ timeZone: 'Asia/Tokyo' }, instant, '3/6/2025', '2025-03-06'],
    [{ locale: 'th-TH' }, instant, '5/3/2568', '2025-03-05'],
    [{ pattern: 'MM/yyyy' }, instant, '03/2025', '2025-03'],
    [{ pattern: 'H:mm' }, instant, '23:30', '23:30'],
    [{ pattern: 'd.M.y H:mm:ss' }, instant, '5.3.2025 23:30:15', '2025-03-05T23:30:15'],
    [{ pattern: 'd.M.y H:mm Z', timeZone: 'Asia/Kolkata' }, instant, '6.3.2025 5:00 +0530', '2025-03-06T05:00+05:30'],
    [{ pattern: 'dd/MM/yy' }, instant, '05/03/25', '2025-03-05'],
    [{ pattern: 'dd/MM/yy' }, '1925-03-05', '05/03/1925', '1925-03-05'],
    // The Julian calendar, as in Java, was two days ahead in that century.
    [{}, '0079-08-22', '8/24/0079', '0079-08-24'],
  ])('%j shows %s as %s, and submits %s', (options, iso, shown, submitted) => {
    const field = resultOf(() => useDateField({ ...US, ...options, value: new Date(iso) }));
    expect(textsOf(field)).toEqual([shown, submitted]);
  });

  const bounds = { min: new Date('2030-01-15'), max: new Date('2030-12-31') };

  test.each([
    [{}, '3/5', 'incomplete', '11/25/2025'],
    [{}, 'soon', 'unreadable', '11/25/2025'],
    [{}, '4/31/2025', 'noSuchDate', '11/25/2025'],
    [{ pattern: 'Mdyy' }, '111225', 'ambiguous', '112525'],
    [bounds, '1/1/2030', 'tooEarly', '1/15/2030'],
    [bounds, '1/1/2031', 'tooLate', '1/15/2030'],
  ])('%j finds %s to be %s', (options, text, kind, example) => {
    const notation = dateNotation({ ...US, ...(!options.pattern && { dateStyle: 'short' }), ...options });
    expect(readText(text, notation).error).toMatchObject({ kind, example });
  });
});

test.each([
  ['fa-IR-u-ca-persian', '۱۴۰۴/۲/۱۰'],
  ['zh-TW-u-ca-roc', '民國114/4/30'],
])('a date field in %s shows %s, and submits the Gregorian date', (locale, shown) => {
  const field = resultOf(() => useDateField({ locale, timeZone: 'UTC', value: new Date('2025-04-30') }));
  expect(textsOf(field)).toEqual([shown, '2025-04-30']);
});
