import { AttributedString } from '@x/attributed-string';
import { Bidi, TextAttribute } from '@x/bidi';
import { NumericShaper } from '@x/number-format';
import { expect, test } from 'vitest';

const levelsOf = (bidi) => Array.from({ length: bidi.getLength() }, (_, offset) => bidi.getLevelAt(offset));

test('empty text has a direction and no run', () => {
  const bidi = new Bidi('', Bidi.DIRECTION_DEFAULT_RIGHT_TO_LEFT);
  expect([bidi.isRightToLeft(), bidi.getRunCount(), bidi.getLevelAt(5)]).toEqual([true, 0, 1]);
});

test('each paragraph of a text finds its own direction', () => {
  expect(levelsOf(new Bidi('\u05d0\r\n.'))).toEqual([1, 1, 1, 0]);
});

test('an embedding of 0 is the level that the first letter gives the paragraph', () => {
  expect(levelsOf(new Bidi('ab', 0, [0, 1], 0, 2, Bidi.DIRECTION_DEFAULT_RIGHT_TO_LEFT))).toEqual([0, 2]);
});

test('the text and the embeddings start at offsets of their own', () => {
  expect(levelsOf(new Bidi([...'xxabc'], 2, Int8Array.of(9, 0, -1, 0), 1, 3, 0))).toEqual([0, 1, 0]);
});

test('digits are shaped before the levels are found', () => {
  const text = new AttributedString('a 1 2');
  text.addAttribute(TextAttribute.NUMERIC_SHAPING, NumericShaper.getShaper(NumericShaper.ARABIC));
  // Rules N1 and I1: Arabic digits go up two levels, and a space between them goes right to left.
  expect(levelsOf(new Bidi(text.getIterator()))).toEqual([0, 0, 2, 1, 2]);
});

test('reorderVisually moves only the objects that it is given', () => {
  const objects = [...'xabcdx'];
  Bidi.reorderVisually([9, 1, 2, 2, 1], 1, objects, 1, 4);
  expect(objects.join('')).toBe('xdbcax');
});

test.each([
  ['a run that is not there', () => new Bidi('a').getRunStart(1)],
  ['an empty line', () => new Bidi('abc').createLineBidi(1, 1)],
  ['reserved flags', () => new Bidi('a', 5)],
  ['too few embeddings', () => new Bidi('ab', 0, [0], 0, 2, 0)],
])('%s is refused', (_, use) => {
  expect(use).toThrow(expect.objectContaining({ code: 'OUT_OF_RANGE' }));
});

// Rule N0 of UAX #9. The JDK gives these marks the paragraph's level.
test.each([
  ['a(b)\u0301', Bidi.DIRECTION_RIGHT_TO_LEFT, 2],
  ['\u05d0(\u05d1)\u0301', Bidi.DIRECTION_LEFT_TO_RIGHT, 1],
])('in %j, the combining mark has the level of the bracket before it', (text, direction, level) => {
  expect(levelsOf(new Bidi(text, direction))).toEqual(new Array(5).fill(level));
});

test('as on JDK 17, an Arabic digit in a second paragraph makes the text mixed', () => {
  const bidi = new Bidi('b\na\u0661', Bidi.DIRECTION_LEFT_TO_RIGHT);
  expect([bidi.isMixed(), levelsOf(bidi)]).toEqual([true, [0, 0, 0, 2]]);
});

test('as in Java, a removed character at the start keeps its embedding for the neutral after it', () => {
  expect(levelsOf(new Bidi('\u200b,\u0661,', 0, [4, 1, -2, -3], 0, 4, 0))).toEqual([2, 2, 2, 3]);
});
