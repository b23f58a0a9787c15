import { FieldPosition, ParsePosition } from '@x/format';
import { expect, test } from 'vitest';
import { ComplexFormat, IMAGINARY } from '../src/complex-format.js';
import { impedanceMessage, rootMessage } from '../src/messages.js';

const args = [2000, { re: 1200, im: -79.5 }];

test.each([
  ['en-US', 'Z(2,000 Hz) = 1,200 - 79.5i Ω'],
  ['de-DE', 'Z(2.000 Hz) = 1.200 - 79,5i Ω'],
])('a message in %s writes a complex number and reads it back', (locale, text) => {
  const message = impedanceMessage(locale);
  expect(message.format(args)).toBe(text);
  expect(message.parse(text)).toEqual(args);
  expect(message.clone().format(args)).toBe(text);
});

test('a failure leaves the index alone and says where it is', () => {
  const position = new ParsePosition(2);
  expect(new ComplexFormat('en-US').parseObject('z=1 + 2j', position)).toBeNull();
  expect([position.getIndex(), position.getErrorIndex()]).toEqual([2, 7]);
  expect(() => impedanceMessage('en-US').parse('Z(50 Hz) = 3 Ω')).toThrow(
    expect.objectContaining({ code: 'UNPARSEABLE', offset: 11 }),
  );
});

test('the parts, the position and the iterator come from the one writer', () => {
  const format = new ComplexFormat('en-US');
  const value = { re: 1200, im: -7 };
  const types = ['integer', 'group', 'integer', 'literal', 'integer', 'imaginaryUnit'];
  expect(format.formatToParts(value).map(({ type }) => type)).toEqual(types);
  const position = new FieldPosition(IMAGINARY);
  expect(format.format(value, position).slice(position.getBeginIndex(), position.getEndIndex())).toBe('7i');
  expect(format.formatToCharacterIterator(value).getRunLimit(IMAGINARY)).toBe('1,200 - '.length);
});

test('the message type takes its style as a pattern', () => {
  expect(rootMessage('de')([{ re: -0.5, im: 0.866 }])).toBe('z = -0,50 + 0,87i');
});
