import { PatternError } from '@x/format';
import { LocaleData } from '@x/locale';
import german from '@x/locale-data/numbers/de';
import { type Formattable, FormattableFlags, Formatter, sprintf } from '@x/printf';
import fc from 'fast-check';
import { Temporal } from 'temporal-polyfill';
import { expect, test } from 'vitest';

const coded = (code: string, more = {}) => expect.objectContaining({ code, ...more });

test.each([
  ['%.2f', 1.005, '1.01'],
  ['%.2f', 3, '3.00'],
  ['%.1f', '98765432109876543210.55', '98765432109876543210.6'],
  ['%.1f', { toExponential: () => '1.25e+0' }, '1.3'],
  ['%d', 2 ** 70, '1180591620717411303424'],
  ['%d', -0, '0'],
  ['%x', -1, 'ffffffff'],
  ['%x', -(2 ** 40), 'ffffff0000000000'],
  ['%x', -1n, '-1'],
  ['%x', -(2 ** 64), '-10000000000000000'],
  ['%s', 42, '42'],
  ['%s', 2 ** 62, '4611686018427387904'],
  ['%s', 1e21, '1.0E21'],
  ['%s', undefined, 'null'],
  ['%s', Object.create(null), '[object Object]'],
  ['%s', '%d', '%d'],
  ['%b', 0, 'true'],
  ['%c', '😀', '😀'],
  ['%h', { hashCode: () => -1 }, 'ffffffff'],
])('%s of %o is %s', (pattern, value, text) => {
  expect(sprintf(pattern, value)).toBe(text);
});

test('%f of a double is that of its shortest digits, near a tie too', () => {
  const anyDouble = fc.double({ min: 1e-12, max: 1e13, noNaN: true });
  const nearTie = fc.tuple(fc.nat(), fc.nat(10)).map(([digits, places]) => Number(`${digits}5e-${places}`));
  fc.assert(
    fc.property(fc.oneof(anyDouble, nearTie), (value) => {
      for (let precision = 0; precision <= 10; precision++) {
        expect(sprintf(`%,.${precision}f`, value)).toBe(sprintf(`%,.${precision}f`, `${value}`));
      }
    }),
  );
});

test('an object without hashCode keeps a hash of its own', () => {
  const [first, again, other] = sprintf('%h %<h %h', {}, {}).split(' ');
  expect([again === first, other === first]).toEqual([true, false]);
});

test('sprintf takes a locale object before the pattern', () => {
  expect(sprintf(new Intl.Locale('de'), '%,.1f', 1234.5)).toBe('1.234,5');
});

test('a formatter tells its locale', () => {
  expect([new Formatter('pt_BR'), new Formatter()].map((each) => `${each.locale()}`)).toEqual(['pt_BR', 'en_US']);
});

test('records given to one formatter serve it', () => {
  const data = new LocaleData({ ...german, locale: 'en' });
  expect(new Formatter('en', { data }).format('%,.1f', 1234.5)).toBe('1.234,5');
});

test('the zone can be set, and a refused one leaves it as it was', () => {
  const formatter = new Formatter('en-US');
  formatter.setTimeZone('Asia/Kolkata');
  expect(() => formatter.setTimeZone('Mars/Olympus')).toThrow(coded('UNKNOWN_TIME_ZONE'));
  expect(formatter.format('%tR %<tz', 0)).toBe('05:30 +0530');
});

test("an Instant shows in the formatter's zone, with its nanoseconds", () => {
  const instant = Temporal.Instant.from('1969-12-31T23:59:55.123456789Z');
  expect(new Formatter('en', { timeZone: 'GMT+01:00' }).format('%tT.%<tN %<ts', instant)).toBe('00:59:55.123456789 -5');
});

test('a Formattable gets the formatter, flags, width and precision, and its text is left as it is', () => {
  const value: Formattable = { formatTo: (formatter, ...rest) => formatter.format('x%.1f %s', 0.5, rest.join()) };
  const { LEFT_JUSTIFY, UPPERCASE, ALTERNATE } = FormattableFlags;
  expect(new Formatter('de').format('%#-30.1S|%<s', value)).toBe(
    `x0,5 ${LEFT_JUSTIFY | UPPERCASE | ALTERNATE},30,1|x0,5 0,-1,-1`,
  );
});

test.each([
  ['ab %q', 'UNKNOWN_CONVERSION', 3],
  ['100%', 'UNKNOWN_CONVERSION', 3],
  ['%s %-d', 'MISSING_WIDTH', 3],
  ['%s %s', 'MISSING_ARGUMENT', 3],
])('%s is refused with %s at %i', (pattern, code, offset) => {
  expect(() => sprintf(pattern, 1)).toThrow(coded(code, { offset }));
  expect(() => sprintf(pattern, 1)).toThrow(PatternError);
});

test.each([
  ['%d', 1.5, 'ILLEGAL_CONVERSION'],
  ['%f', '1,5', 'ILLEGAL_CONVERSION'],
  ['%a', '1.5', 'ILLEGAL_CONVERSION'],
  ['%c', 'ab', 'ILLEGAL_CONVERSION'],
  ['%tY', {}, 'ILLEGAL_CONVERSION'],
  ['%tH', Temporal.PlainDate.from('2025-01-02'), 'ILLEGAL_CONVERSION'],
  ['%tY', new Date(NaN), 'INVALID_DATE'],
  ['%s', new Date(NaN), 'INVALID_DATE'],
])('%s refuses %o and names the argument', (pattern, value, code) => {
  expect(() => sprintf(`%s ${pattern}`, '', value)).toThrow(coded(code));
  expect(() => sprintf(`%s ${pattern}`, '', value)).toThrow(`Argument 2 (for ${pattern} at offset 3)`);
});

test.each([
  ['pattern', () => sprintf(null)],
  ['pattern', () => new Formatter().format(5)],
  ['locale', () => new Formatter(null)],
  ['options', () => new Formatter('en', 'UTC')],
  ['timeZone', () => new Formatter().setTimeZone(undefined)],
])('a bad %s is named in the error', (name, call) => {
  expect(call).toThrow(`${name} must be`);
});
