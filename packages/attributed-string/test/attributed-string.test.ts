import { Annotation, Attribute, AttributedCharacterIterator, AttributedString } from '@x/attributed-string';
import { Locale } from '@x/locale';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const { LANGUAGE, READING } = Attribute;
const BOLD = new Attribute<boolean>('bold');
const spans = (runs) => [...runs].map(({ text, attributes }) => [text, ...attributes.values()]);

function sample() {
  const text = new AttributedString('one two three', new Map([[LANGUAGE, 'en']]));
  text.addAttribute(BOLD, true, 4, 7);
  return text;
}

test('runs come as objects, for all attributes or for some', () => {
  expect([...sample().runs(BOLD)][1]).toEqual({ begin: 4, end: 7, text: 'two', attributes: new Map([[BOLD, true]]) });
  expect(spans(sample().runs())).toEqual([
    ['one ', 'en'],
    ['two', 'en', true],
    [' three', 'en'],
  ]);
  expect(spans(sample().runs([LANGUAGE]))).toEqual([['one two three', 'en']]);
  expect(spans(sample().getIterator(null, 5, 9).runs(BOLD))).toEqual([['wo', true], [' t']]);
  expect([...new AttributedString('').runs()]).toEqual([]);
});

test('for…of and toString give the text', () => {
  expect([[...sample()].join(''), String(sample())]).toEqual(['one two three', 'one two three']);
  expect([...sample().getIterator(null, 4, 7)]).toEqual(['t', 'w', 'o']);
});

test('an iterator with a filter, and its clone, show only those attributes', () => {
  const iterator = sample().getIterator([BOLD]).clone();
  iterator.setIndex(5);
  expect([iterator.getAttributes(), iterator.getAllAttributeKeys()]).toEqual([
    new Map([[BOLD, true]]),
    new Set([BOLD]),
  ]);
  expect(iterator.getAttribute(LANGUAGE)).toBeNull();
});

test('an iterator sees attributes added after it was made', () => {
  const text = sample();
  const iterator = text.getIterator();
  text.addAttribute(READING, 'wan', 0, 3);
  expect([iterator.getAttribute(READING), iterator.getRunLimit()]).toEqual(['wan', 3]);
});

test('values that are equal by their equals method make one run, and each keeps its identity', () => {
  const text = new AttributedString('abcd');
  const second = new Locale('de');
  text.addAttribute(LANGUAGE, new Locale('de'), 0, 2);
  text.addAttribute(LANGUAGE, second, 2, 4);
  const iterator = text.getIterator();
  iterator.last();
  expect(iterator.getRunStart(LANGUAGE)).toBe(0);
  expect(iterator.getAttribute(LANGUAGE)).toBe(second);
});

test('annotations of one value stay apart', () => {
  const text = new AttributedString('abcd');
  text.addAttribute(READING, new Annotation('x'), 0, 2);
  text.addAttribute(READING, new Annotation('x'), 2, 4);
  expect(text.getIterator().getRunLimit(READING)).toBe(2);
});

test('falsy values are values', () => {
  const key = new Attribute('key');
  const text = new AttributedString('abcde');
  [0, '', false, NaN].forEach((value, index) => text.addAttribute(key, value, index, index + 1));
  expect(spans(text.runs(key))).toEqual([['a', 0], ['b', ''], ['c', false], ['d', NaN], ['e']]);
});

test('a copy leaves its source where it was, and does not share attributes with it', () => {
  const text = sample();
  const source = text.getIterator(null, 4, 9);
  new AttributedString(source).addAttribute(BOLD, false);
  expect([source.getIndex(), source.getAttribute(BOLD)]).toEqual([4, true]);
});

test('keys are told apart by identity', () => {
  expect(new Attribute('bold').equals(BOLD)).toBe(false);
  expect(sample().getIterator(null, 4, 7).getAttribute(new Attribute('bold'))).toBeNull();
  expect(AttributedCharacterIterator.Attribute.LANGUAGE).toBe(LANGUAGE);
});

test.each([
  [() => new AttributedString(null), 'WRONG_TYPE', /^text /],
  [() => new AttributedString('a', null), 'WRONG_TYPE', /^attributes /],
  [() => new AttributedString('a', { bold: true }), 'WRONG_TYPE', /^attributes /],
  [() => new AttributedString('', [[BOLD, true]]), 'OUT_OF_RANGE', /^endIndex /],
  [() => new AttributedString(sample().getIterator(null, 4, 7), 3, 7), 'OUT_OF_RANGE', /^beginIndex /],
  [() => sample().addAttribute('bold', true), 'WRONG_TYPE', /^attribute /],
  [() => sample().addAttribute(BOLD, true, 2, 2), 'OUT_OF_RANGE', /^endIndex /],
  [() => sample().addAttribute(BOLD, true, -1, 2), 'OUT_OF_RANGE', /^beginIndex /],
  [() => sample().getIterator(null, 0, 14), 'OUT_OF_RANGE', /^endIndex /],
  [() => sample().getIterator().getRunStart(null), 'WRONG_TYPE', /^attributes /],
  [() => sample().getIterator().getAttribute(undefined), 'WRONG_TYPE', /^attribute /],
  [() => new Attribute(1), 'WRONG_TYPE', /^name /],
])('a bad argument is refused by name (%#)', (call, code, message) => {
  expect(call).toThrow(expect.objectContaining({ code, message: expect.stringMatching(message) }));
});

test('addAttributes with one bad key adds none', () => {
  const text = new AttributedString('abc');
  expect(() =>
    text.addAttributes(
      [
        [BOLD, true],
        [null, 1],
      ],
      0,
      2,
    ),
  ).toThrow(TypeError);
  expect(text.getIterator().getAllAttributeKeys().size).toBe(0);
});

test('the runs agree with an array of one value a character', () => {
  const adds = fc.array(fc.tuple(fc.nat(199), fc.nat(30), fc.nat(3)), { maxLength: 150, size: 'max' });
  fc.assert(
    fc.property(adds, (ranges) => {
      const key = new Attribute('key');
      const text = new AttributedString('x'.repeat(200));
      const model = Array(200).fill(undefined);
      for (const [begin, length, value] of ranges) {
        text.addAttribute(key, value, begin, Math.min(200, begin + length + 1));
        model.fill(value, begin, begin + length + 1);
      }
      const expected = model.flatMap((value, index) => (index && value === model[index - 1] ? [] : [[index, value]]));
      expect([...text.runs(key)].map(({ begin, attributes }) => [begin, attributes.get(key)])).toEqual(expected);
    }),
  );
});
