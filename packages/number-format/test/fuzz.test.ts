import {
  CompactNumberFormat,
  createNumberParser,
  DecimalFormat,
  DecimalFormatSymbols,
  NumberFormat,
  overrideCurrencies,
} from '@x/number-format';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const textOf = (...units: string[]) => fc.string({ unit: fc.constantFrom(...units), maxLength: 14 });
const patterns = textOf(..."##00,.;'E%‰¤-x {}", 'one:');
const numbers = textOf(...'0159,.-E%€ ∞K٣\u200e', 'NaN', '\ud800');
const GERMAN = new DecimalFormatSymbols('de-DE');

test.each([
  ['a pattern', patterns, (text) => new DecimalFormat(text).format(-1234.5) + new DecimalFormat(text).toPattern()],
  ['a localized pattern', patterns, (text) => new DecimalFormat('0', GERMAN).applyLocalizedPattern(text)],
  ['a compact pattern', patterns, (text) => new CompactNumberFormat('0', GERMAN, ['', '', text]).format(123)],
  [
    'plural rules',
    textOf('one:', 'i', '%', '=', '!', '1', '..', ',', ' or ', ';'),
    (text) => new CompactNumberFormat('0', GERMAN, ['0x'], text).format(1),
  ],
  ['a decimal string', numbers, (text) => new DecimalFormat('0.0').format(text)],
  ['a number', numbers, (text) => NumberFormat.getInstance('de').parse(text)],
  ['a compact number', numbers, (text) => NumberFormat.getCompactNumberInstance('en').parse(text)],
  ['typed money', numbers, createNumberParser({ locale: 'fr', style: 'currency', currency: 'EUR' })],
  ['currency.properties', textOf('CA', '=', 'CAD', ',', '124', '0', '\n', '#'), (text) => overrideCurrencies(text)()],
])('%s gives a value or a coded error', (_, texts, run) => {
  fc.assert(
    fc.property(texts, (text) => {
      try {
        run(text);
      } catch (error) {
        expect(error.code, error.stack).toMatch(/^[A-Z_]+$/);
      }
    }),
  );
});
