import { ChoiceFormat } from '@x/choice-format';
import { parseChoices } from '@x/choice-format/internal';
import { ParseError, PatternError } from '@x/format';
import { expect, test } from 'vitest';

const coded = (code: string, more = {}) => expect.objectContaining({ code, ...more });

test('closure flags make x < 1, x = 1 and x > 1', () => {
  const format = new ChoiceFormat([0, 1, 1], [false, false, true], ['less', 'one', 'more']);
  expect([1 - 2 ** -53, 1, 1 + 2 ** -52].map((value) => format.format(value))).toEqual(['less', 'one', 'more']);
  expect(format.toPattern()).toBe('0.0#less|1.0#one|1.0<more');
});

test('a bigint, a decimal string and a Decimal choose as their nearest double', () => {
  const format = new ChoiceFormat('0#small|1e20#large');
  const values = [10n ** 20n, '1.5e20', { toNumber: () => 1e21 }, '-3'];
  expect(values.map((value) => format.format(value))).toEqual(['large', 'large', 'large', 'small']);
});

test.each([
  ['0#a|x#b', 'BAD_CHOICE_LIMIT', 4],
  ['0#a|#b', 'MISSING_CHOICE_LIMIT', 4],
  ['0#a|2#b|1#c', 'CHOICE_LIMITS_NOT_ASCENDING', 8],
])('%s is refused with %s at %i, and leaves the format as it was', (pattern, code, offset) => {
  const format = new ChoiceFormat('0#kept');
  expect(() => format.applyPattern(pattern)).toThrow(coded(code, { offset, pattern }));
  expect(() => format.applyPattern(pattern)).toThrow(PatternError);
  expect(format.format(0)).toBe('kept');
});

test.each([
  ['pattern', () => new ChoiceFormat(null)],
  ['formats', () => new ChoiceFormat([1], undefined)],
  ['limits[1]', () => new ChoiceFormat([1, '2'], ['a', 'b'])],
  ['formats[0]', () => new ChoiceFormat([1], [null])],
  ['closures[0]', () => new ChoiceFormat([1], [1], ['a'])],
  ['formats.length', () => new ChoiceFormat([1, 2], ['a'])],
  ['closures.length', () => new ChoiceFormat([1], [], ['a'])],
  ['value', () => new ChoiceFormat('0#a').format(undefined)],
  ['value', () => new ChoiceFormat('0#a').format('')],
  ['value', () => ChoiceFormat.nextDouble('1')],
  ['text', () => new ChoiceFormat('0#a').parse(1)],
])('a bad %s is named in the error', (name, call) => {
  expect(call).toThrow(`${name} must be`);
});

test('parse without a position throws when no text matches', () => {
  expect(() => new ChoiceFormat('0#a').parse('b')).toThrow(ParseError);
});

test('the arrays are copied both ways', () => {
  const limits = [0, 1];
  const format = new ChoiceFormat(limits, ['a', 'b']);
  limits[1] = 5;
  format.getLimits()[1] = 5;
  expect(format.format(1)).toBe('b');
});

test('a clone is equal, of the same class and independent', () => {
  class Named extends ChoiceFormat {
    name = 'files';
  }
  const original = new Named('0#a|1#b');
  const copy = original.clone();
  expect([copy instanceof Named, copy.name, copy.equals(original)]).toEqual([true, 'files', true]);
  copy.setChoices([0, 1], ['a', 'c']);
  expect([copy.equals(original), original.format(1)]).toEqual([false, 'b']);
});

test('the choices inside a message carry offsets into the message', () => {
  expect(parseChoices("{0,choice,0#a|1#'|'}", 10, 19)).toMatchObject([
    { limit: 0, text: 'a', start: 10, textStart: 12, end: 13 },
    { limit: 1, text: '|', start: 14, textStart: 16, end: 19 },
  ]);
});

test('getClosures tells which limits were given as exclusive', () => {
  const format = new ChoiceFormat('0#none|0<some|5≤many');
  expect(format.getClosures()).toEqual([false, true, false]);
  format.setChoices([1, 1], [false, true], ['one', 'more']);
  expect([format.getClosures(), format.clone().getClosures()]).toEqual([
    [false, true],
    [false, true],
  ]);
  format.setChoices([1, ChoiceFormat.nextDouble(1)], ['one', 'more']);
  expect(format.getClosures()).toEqual([false, false]);
});
