import { Attribute, AttributedString, StyledStringIterator } from '@x/attributed-string';
import { expect, test } from 'vitest';

const BOLD = new Attribute('bold');
const range = (iterator) => [iterator.getBeginIndex(), iterator.getEndIndex(), iterator.getIndex()];

function sample(...given) {
  const text = new AttributedString('one two three');
  text.addAttribute(BOLD, true, 4, 7);
  text.addAttribute(Attribute.LANGUAGE, 'en', 0, 6);
  return new StyledStringIterator(text, ...given);
}

test('attributes and runs go by name or by key', () => {
  const iterator = sample(2, 12, 5);
  expect([iterator.getAttribute('bold'), iterator.getAttribute(BOLD), iterator.getAttribute('none')]).toEqual([
    true,
    true,
    null,
  ]);
  expect([iterator.getRunStart('bold'), iterator.getRunLimit('bold')]).toEqual([4, 7]);
  expect([iterator.getRunStart('none'), iterator.getRunLimit('none')]).toEqual([2, 12]);
  expect([iterator.getRunStart(['language', BOLD]), iterator.getRunLimit(new Set(['language', 'bold']))]).toEqual([
    4, 6,
  ]);
  expect([...iterator.runs('bold')].map(({ text }) => text)).toEqual(['e ', 'two', ' thre']);
});

test('the names are those of the range', () => {
  expect(sample().getAllAttributeNames()).toEqual(new Set(['bold', 'language']));
  expect(sample(6, 9).getAllAttributeNames()).toEqual(new Set(['bold']));
});

test('a name stands for every key that has it', () => {
  const text = new AttributedString('abcd');
  text.addAttribute(new Attribute('mark'), 1, 0, 2);
  text.addAttribute(new Attribute('mark'), 2, 2, 4);
  const iterator = new StyledStringIterator(text, 0, 4, 3);
  expect([iterator.getAttribute('mark'), iterator.getRunStart('mark')]).toEqual([2, 2]);
});

test.each([
  [{ language: 'de', ['__proto__']: 1 }],
  [
    new Map([
      [Attribute.LANGUAGE, 'de'],
      ['__proto__', 1],
    ]),
  ],
])('a string takes attributes by name, and predefined names are their keys (%#)', (styles) => {
  const iterator = new StyledStringIterator('Hallo', styles);
  expect([iterator.getAttribute(Attribute.LANGUAGE), iterator.getAttribute('__proto__')]).toEqual(['de', 1]);
  expect([iterator.getRunLimit(), [...iterator].join('')]).toEqual([5, 'Hallo']);
});

test.each([
  [
    [3, 6],
    [3, 6, 3],
  ],
  [
    [-5, 6],
    [2, 6, 2],
  ],
  [
    [4, 99],
    [4, 9, 4],
  ],
  [
    [10, 12],
    [9, 9, 9],
  ],
])('restrict%j of the range 2 to 9 gives %j', (given, expected) => {
  const iterator = sample(2, 9, 5);
  expect(range(iterator.restrict(...given))).toEqual(expected);
  expect(range(iterator)).toEqual([2, 9, 5]);
});

test('getChars copies characters into an array and codes into a Uint16Array', () => {
  const [characters, codes] = [['>'], new Uint16Array(4)];
  sample().getChars(4, 7, characters, 1);
  sample().getChars(4, 7, codes, 1);
  expect([characters, [...codes]]).toEqual([
    ['>', 't', 'w', 'o'],
    [0, 116, 119, 111],
  ]);
});

test('equality takes in the text, the range, the index and the attributes', () => {
  expect(sample(1, 8, 2).equals(sample(1, 8, 2).clone())).toBe(true);
  expect(sample(1, 8, 2).hashCode()).toBe(sample(1, 8, 2).hashCode());
  for (const other of [sample(1, 8, 3), sample(0, 8, 2), sample(1, 9, 2), null])
    expect(sample(1, 8, 2).equals(other)).toBe(false);
  const bold = new StyledStringIterator('a', { bold: true });
  expect(bold.equals(new StyledStringIterator('a', { bold: true }))).toBe(true);
  for (const given of [['b', { bold: true }], ['a', { bold: false }], ['a'], ['a', { bold: true, size: 1 }]]) {
    expect(bold.equals(new StyledStringIterator(...given))).toBe(false);
  }
});

test.each([
  [() => new StyledStringIterator(null), 'WRONG_TYPE'],
  [() => new StyledStringIterator('a', 1), 'WRONG_TYPE'],
  [() => new StyledStringIterator('a', [1]), 'WRONG_TYPE'],
  [() => sample().getAttribute(1), 'WRONG_TYPE'],
  [() => sample().restrict(5, 4), 'OUT_OF_RANGE'],
  [() => sample(2, 9).getChars(1, 4, [], 0), 'OUT_OF_RANGE'],
  [() => sample(2, 9).getChars(2, 10, [], 0), 'OUT_OF_RANGE'],
  [() => sample().getChars(0, 4, new Uint16Array(4), 1), 'OUT_OF_RANGE'],
  [() => sample().getChars(0, 4, 'text', 0), 'WRONG_TYPE'],
])('a bad argument is refused (%#)', (call, code) => {
  expect(call).toThrow(expect.objectContaining({ code }));
});
