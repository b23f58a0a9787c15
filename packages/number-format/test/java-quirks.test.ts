// The expected values are JDK 25's.
import { FieldPosition, ParsePosition } from '@x/format';
import {
  CompactNumberFormat,
  DecimalFormat,
  DecimalFormatSymbols,
  NumberFormat,
  NumericShaper,
} from '@x/number-format';
import { expect, test } from 'vitest';

test.each([
  ["'a''b 0'0", "a'''b 0'#0"],
  ["'0 o''c'0", "'0 o'''c#0"],
  ["'a''b'0", "a''b#0"],
])('toPattern quotes the affix of %s between its apostrophes', (pattern, printed) => {
  expect(new DecimalFormat(pattern).toPattern()).toBe(printed);
});

test.each([
  ["a'b 0", "'a''b 0'#0;-#0"],
  ['', '#0;-#0'],
])('toPattern quotes the set prefix "%s" whole, and spells out the negative subpattern', (prefix, printed) => {
  const format = new DecimalFormat('0');
  format.setPositivePrefix(prefix);
  expect(format.toPattern()).toBe(printed);
});

test.each([
  [',.1', 0, 1],
  [',,.1', 0, 2],
  ['.1', null, 0],
  ['1,,x', 1, 2],
])('an integer-only parse of "%s" gives %s and stops at %i', (text, value, index) => {
  const format = new DecimalFormat('#,#0', new DecimalFormatSymbols('en-US'));
  const position = new ParsePosition(0);
  format.setParseIntegerOnly(true);
  expect([format.parse(text, position), position.getIndex()]).toEqual([value, index]);
});

test('a compact form without a suffix leaves the position of that field alone', () => {
  const format = new CompactNumberFormat('0', new DecimalFormatSymbols('en-US'), ['', '', '', 'k0']);
  const position = new FieldPosition(NumberFormat.Field.SUFFIX);
  expect([format.format(1254, position), position.getBeginIndex(), position.getEndIndex()]).toEqual(['k1', 0, 0]);
});

test.each([
  ['the Arabic letter mark', '\u061c1', '\u061c١'],
  ['an Arabic ornament', '\u06de1', '\u06de1'],
  ['a Roman numeral', 'بⅠ1', 'بⅠ1'],
  ['a fullwidth digit', 'ب\uff111', 'ب\uff11١'],
  ['a letter past U+FFFF', 'ب\u{10400}1', 'ب\u{10400}١'],
])("the shaper's context after %s follows its direction", (_, text, shaped) => {
  expect(NumericShaper.getContextualShaper(['ARABIC']).shape(text)).toBe(shaped);
});

test('a localized pattern for money has the separators for money, but is quoted by the plain ones', () => {
  const format = new DecimalFormat('¤\u00a0#,##0.00', DecimalFormatSymbols.getInstance('de-AT'));
  expect(format.toLocalizedPattern()).toBe("¤'\u00a0'#.##0,00");
});

test('a negative multiplier makes -0 of a number too small for a double, but not of zero', () => {
  const format = new DecimalFormat('0', DecimalFormatSymbols.getInstance('en-US'));
  format.setMultiplier(-2);
  expect([format.parse('1E-400'), format.parse('0')]).toEqual([-0, 0]);
});
