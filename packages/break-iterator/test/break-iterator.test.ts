import { BreakIterator as WithoutLines } from '@x/break-iterator';
import { BreakIterator } from '@x/break-iterator/line';
import { StringCharacterIterator } from '@x/char-iterator';
import fc from 'fast-check';
import { expect, test } from 'vitest';

function over(kind, text, locale = 'en') {
  const iterator = BreakIterator[`get${kind}Instance`](locale);
  iterator.setText(text);
  return iterator;
}

// By UAX #29 and UAX #14; the Thai words are those of the JDK.
test.each([
  ['Character', 'e\u0301|🇺🇸|👍🏽|\r\n|x'],
  ['Word', "can't| |well|-|known|  |3.14"],
  ['Sentence', 'It is 3.5 m, i.e. long. |Is it?\n|Yes'],
  ['Line', 'well-|known |(a\u00a0b) |and/|or\n|日|本。|x'],
  ['Line', 'ภาษา|ไทย|ง่าย |ok'],
])('%s segments: %j', (kind, marked) => {
  expect([...over(kind, marked.replaceAll('|', ''))].map(({ text }) => text)).toEqual(marked.split('|'));
});

test.each(['Character', 'Word', 'Sentence', 'Line'])('a %s iterator starts on an empty text, in any locale', (kind) => {
  const iterator = BreakIterator[`get${kind}Instance`]('xx_YY_WIN');
  expect([iterator.first(), iterator.last(), iterator.next(), [...iterator]]).toEqual([0, 0, BreakIterator.DONE, []]);
});

test("an iterator's range keeps its indexes, and for…of leaves the position", () => {
  const source = new StringCharacterIterator('xxab cdxx', 2, 7, 5);
  const iterator = over('Word', source);
  expect([iterator.current(), iterator.next()]).toEqual([2, 4]);
  expect([...iterator].at(-1)).toEqual({ begin: 5, end: 7, text: 'cd' });
  expect(iterator.getText()).toBe(source);
  expect(source.getIndex()).toBe(4);
});

test('a clone moves on its own', () => {
  const iterator = over('Line', 'a b c');
  iterator.next();
  const clone = iterator.clone();
  expect([clone.next(), iterator.current(), clone.getText().getIndex()]).toEqual([4, 2, 4]);
  expect(clone).toBeInstanceOf(BreakIterator);
});

test.each([
  [() => WithoutLines.getLineInstance(), 'LINE_BREAKS_NOT_LOADED'],
  [() => over('Word', null), 'WRONG_TYPE'],
  [() => over('Line', 'a', 5), 'WRONG_TYPE'],
  [() => over('Word', 'ab').following(3), 'OUT_OF_RANGE'],
  [() => over('Word', 'ab').isBoundary(), 'WRONG_TYPE'],
  [() => over('Word', 'ab').next(0.5), 'OUT_OF_RANGE'],
])('a bad call gets a coded error (%#)', (call, code) => {
  expect(call).toThrow(expect.objectContaining({ code }));
});

const PIECES = [
  'a',
  'B',
  ' ',
  '. ',
  '.',
  "'",
  '1',
  ',',
  ')',
  '\r',
  '\n',
  '\u0301',
  '\u200d',
  '🇺',
  '👩',
  '𝐚',
  '\ud83d',
  'ᄀ',
  'ภาษาไทย ',
  '北京大学生。',
];
const longTexts = fc
  .array(fc.tuple(fc.constantFrom(...PIECES), fc.constantFrom(1, 1, 1, 1, 1, 2, 3, 41, 333, 901)), {
    maxLength: 16,
    size: 'max',
  })
  .map((runs) => runs.map(([piece, count]) => piece.repeat(piece.length > 2 ? count % 50 : count)).join(''));

test.each([
  ['Character', 'grapheme'],
  ['Word', 'word'],
  ['Sentence', 'sentence'],
])('%s boundaries found window by window are those of the whole text', (kind, granularity) => {
  const segmenter = new Intl.Segmenter('en', { granularity });
  fc.assert(
    fc.property(longTexts, (text) => {
      const whole = Array.from(segmenter.segment(text), ({ index }) => index);
      expect(Array.from(over(kind, text), ({ begin }) => begin).join()).toBe(whole.join());
    }),
  );
});
