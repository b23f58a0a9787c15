import { CharacterIterator, DONE, StringCharacterIterator } from '@x/char-iterator';
import { readText } from '@x/char-iterator/internal';
import { expect, test } from 'vitest';

const state = (iterator) => [iterator.getBeginIndex(), iterator.getEndIndex(), iterator.getIndex()];

test.each([
  [[], [0, 5, 0]],
  [[3], [0, 5, 3]],
  [
    [1, 4],
    [1, 4, 1],
  ],
  [
    [1, 4, 4],
    [1, 4, 4],
  ],
])('the constructor takes %j as the range and index %j', (given, expected) => {
  expect(state(new StringCharacterIterator('hello', ...given))).toEqual(expected);
});

test('DONE is U+FFFF under both of its names', () => {
  expect([DONE, CharacterIterator.DONE]).toEqual(['\uffff', '\uffff']);
});

test('for…of gives the units of the range and leaves the index', () => {
  const iterator = new StringCharacterIterator('a😀\uffffbc', 1, 5, 3);
  expect([...iterator]).toEqual(['\ud83d', '\ude00', '\uffff', 'b']);
  expect(iterator.getIndex()).toBe(3);
});

test('setText starts again over the whole text', () => {
  const iterator = new StringCharacterIterator('hello', 1, 4, 2);
  iterator.setText('hi');
  expect([...state(iterator), iterator.current()]).toEqual([0, 2, 0, 'h']);
});

test('a clone is equal until one of the two moves', () => {
  const iterator = new StringCharacterIterator('hello', 1, 4, 2);
  const clone = iterator.clone();
  expect(clone.equals(iterator)).toBe(true);
  clone.next();
  expect([clone.equals(iterator), iterator.getIndex()]).toEqual([false, 2]);
});

test.each([
  new StringCharacterIterator('hallo', 1, 4, 2),
  new StringCharacterIterator('hello', 0, 4, 2),
  new StringCharacterIterator('hello', 1, 5, 2),
  'hello',
  null,
])('another text, range or type is not equal (%#)', (other) => {
  expect(new StringCharacterIterator('hello', 1, 4, 2).equals(other)).toBe(false);
});

test.each([
  [[null], 'WRONG_TYPE', 'text must be a string, but is null'],
  [['abc', '1'], 'WRONG_TYPE', 'position must be a number, but is "1"'],
  [['abc', 1.5], 'OUT_OF_RANGE', 'position must be an integer from 0 to 3, but is 1.5'],
  [['abc', NaN, 2], 'OUT_OF_RANGE', 'beginIndex must be an integer from 0 to 3, but is NaN'],
  [['abc', 2, 1], 'OUT_OF_RANGE', 'endIndex must be an integer from 2 to 3, but is 1'],
])('%j is refused by name', (given, code, message) => {
  expect(() => new StringCharacterIterator(...given)).toThrow(expect.objectContaining({ code, message }));
});

test('a refused setText changes nothing', () => {
  const iterator = new StringCharacterIterator('hello', 1, 4, 2);
  expect(() => iterator.setText(undefined)).toThrow(TypeError);
  expect([...state(iterator), iterator.current()]).toEqual([1, 4, 2, 'l']);
});

test('reading a text goes past U+FFFF and does not move its iterator', () => {
  const iterator = new StringCharacterIterator('xa\uffffb', 1, 4, 2);
  expect([readText(iterator), iterator.getIndex()]).toEqual(['a\uffffb', 2]);
});

test('the class has DONE, as it has in Java', () => {
  expect(StringCharacterIterator.DONE).toBe('\uffff');
});
