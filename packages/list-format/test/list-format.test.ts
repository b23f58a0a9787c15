import { FieldPosition, ParsePosition } from '@x/format';
import { createListFormatter, ListFormat } from '@x/list-format';
import { Locale, LocaleData } from '@x/locale';
import french from '@x/locale-data/lists/fr';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const coded = (code: string, more = {}) => expect.objectContaining({ code, ...more });
const english = ListFormat.getInstance('en-US');

test("the parts are Intl's, in every type and style", () => {
  const types = { standard: 'conjunction', or: 'disjunction', unit: 'unit' };
  const styles = { full: 'long', short: 'short', narrow: 'narrow' };
  const oneOf = (names: object) => fc.constantFrom(...Object.keys(names));
  const locales = fc.constantFrom('en', 'de', 'fr', 'ar', 'zh', 'ja', 'ur', 'my', 'es');
  const lists = fc.array(fc.constantFrom('a', '{1}', '$&', 'b c'), { maxLength: 6 });
  fc.assert(
    fc.property(locales, oneOf(types), oneOf(styles), lists, (locale, type, style, list) => {
      const intl = new Intl.ListFormat(locale, { type: types[type], style: styles[style] });
      const format = createListFormatter({ locale, type, style });
      expect(format(list)).toBe(intl.format(list));
      expect(format.toParts(list)).toEqual(intl.formatToParts(list));
    }),
  );
});

test('parse inverts format for items that hold no separator', () => {
  const lists = fc.array(fc.stringMatching(/^[A-Z]{1,3}$/), { minLength: 1 });
  fc.assert(
    fc.property(fc.constantFrom('en', 'de', 'ar', 'zh', 'und'), lists, (locale, list) => {
      const format = ListFormat.getInstance(locale);
      expect(format.parse(format.format(list))).toEqual(list);
    }),
  );
});

test("records win over the host, and an unknown language has the root's patterns", () => {
  const data = new LocaleData({ ...french, locale: 'en' });
  expect(createListFormatter({ locale: 'en', data })(new Set(['a', 'b']))).toBe('a et b');
  expect(createListFormatter({ locale: 'qaa' })(['a', 'b'])).toBe('a, b');
  expect(createListFormatter({ locale: 'agq' })(['a', 'b'])).toBe('a, b');
});

test('a date among the items is written in the short styles', () => {
  expect(ListFormat.getInstance('de').format([new Date(0), 10n ** 20n])).toBe(
    '01.01.70, 00:00 und 100.000.000.000.000.000.000',
  );
});

test('a field position finds the first item', () => {
  const position = new FieldPosition(ListFormat.ELEMENT);
  ListFormat.getInstance(['<{0}, {1}', '{0}, {1}', '{0} & {1}>', '', '']).format(['abc', 'd'], position);
  expect([position.getBeginIndex(), position.getEndIndex()]).toEqual([1, 4]);
});

test('formats are equal by locale and patterns', () => {
  const same = ListFormat.getInstance(Locale.US, ListFormat.Type.STANDARD, ListFormat.Style.FULL);
  expect([same.equals(english), same.hashCode() === english.hashCode()]).toEqual([true, true]);
  expect(english.equals(ListFormat.getInstance('en-US', 'or'))).toBe(false);
  expect(english.equals(ListFormat.getInstance(english.getPatterns()))).toBe(false);
  expect(english.getLocale().toString()).toBe('en_US');
});

test('custom patterns may hold what a regular expression would mind', () => {
  const format = ListFormat.getInstance(['[{0}|{1}', '{0}.{1}', '{0}+{1}]', '', '']);
  expect(format.parse('[a|b.c+d]')).toEqual(['a', 'b', 'c', 'd']);
});

test.each([
  ['{1} {0}', 'MISSING_LIST_PLACEHOLDER', 7],
  ["{0} d'{1}", 'QUOTED_LIST_PLACEHOLDER', 5],
  ['{0} {1} {1}', 'STRAY_LIST_TEXT', 8],
  ['-{0} {1}', 'STRAY_LIST_TEXT', 0],
])('the end pattern %s is refused with %s at %i', (end, code, offset) => {
  expect(() => ListFormat.getInstance(['{0} {1}', '{0} {1}', end, '', ''])).toThrow(coded(code, { offset }));
});

test.each([
  ['list', () => english.format('abc')],
  ['list', () => createListFormatter()(null)],
  ['list[1]', () => createListFormatter()(['a', 1])],
  ['list[0]', () => english.format([new Date(NaN)])],
  ['type', () => createListFormatter({ type: 'conjunction' })],
  ['style', () => ListFormat.getInstance('en', 'or', null)],
  ['options', () => createListFormatter('en')],
  ['position.index', () => english.parse('a', new ParsePosition(2))],
])('a bad %s is named in the error', (name, call) => {
  expect(call).toThrow(`${name} must be`);
});
