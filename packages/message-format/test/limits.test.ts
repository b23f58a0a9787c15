import { MAX_ARGUMENT_INDEX, MAX_DIGITS, MAX_NESTING, MAX_OUTPUT_LENGTH, MAX_PATTERN_LENGTH } from '@x/format';
import { compileMessage, loadMessage, MessageFormat, parseMessage, storeMessage } from '@x/message-format';
import { compileIcuMessage, IcuMessageFormat, loadIcuMessage, parseIcuMessage } from '@x/message-format/icu';
import { describe, expect, test } from 'vitest';
import { types } from './all-types.js';

const overLimit = (code: string) => expect.objectContaining({ name: 'LimitError', code });

const faces = {
  compileMessage: (pattern: string, args: unknown[]) => compileMessage(pattern, { types })(args),
  MessageFormat: (pattern: string, args: unknown[]) => new MessageFormat(pattern).format(args),
  loadMessage: (pattern: string, args: unknown[]) => loadMessage(storeMessage(parseMessage(pattern)), { types })(args),
  compileIcuMessage: (pattern: string, args: unknown[]) => compileIcuMessage(pattern, { types })(args),
  loadIcuMessage: (pattern: string, args: unknown[]) =>
    loadIcuMessage(storeMessage(parseIcuMessage(pattern)), { types })(args),
  IcuMessageFormat: (pattern: string, args: unknown[]) => new IcuMessageFormat(pattern).format(args),
};

describe.each(Object.entries(faces))('%s', (_, format) => {
  test('takes the longest pattern, and no longer one', () => {
    const pattern = "{0}'' and so on and on, ".padEnd(25).repeat(MAX_PATTERN_LENGTH / 25);
    expect(format(pattern, ['a'])).toBe("a' and so on and on,  ".repeat(MAX_PATTERN_LENGTH / 25));
    expect(() => format(`${pattern}x`, [])).toThrow(overLimit('PATTERN_TOO_LONG'));
  });

  test('writes the longest output, and no longer one', () => {
    const args = ['a'.repeat(MAX_OUTPUT_LENGTH / 100)];
    expect(format('{0}'.repeat(100), args).length).toBe(MAX_OUTPUT_LENGTH);
    expect(() => format(`${'{0}'.repeat(100)}a`, args)).toThrow(overLimit('OUTPUT_TOO_LONG'));
  });

  test('takes the highest index, and no higher one', () => {
    expect(format(`{${MAX_ARGUMENT_INDEX}}`, [])).toBe('{9999}');
    expect(() => format(`{${MAX_ARGUMENT_INDEX + 1}}`, [])).toThrow(overLimit('ARGUMENT_INDEX_TOO_LARGE'));
    expect(() => format(`{${'9'.repeat(1000)}}`, [])).toThrow(overLimit('ARGUMENT_INDEX_TOO_LARGE'));
  });

  test('takes the deepest nesting, and no deeper one', () => {
    const nest = (depth: number) => `${'{0,choice,0#'.repeat(depth)}{1}${'}'.repeat(depth)}`;
    expect(format(nest(MAX_NESTING), [0, 'deep'])).toBe('deep');
    expect(() => format(nest(MAX_NESTING + 1), [0, 'deep'])).toThrow(overLimit('NESTING_TOO_DEEP'));
    expect(() => format(nest(5000), [0, 'deep'])).toThrow(overLimit('NESTING_TOO_DEEP'));
  });
});

test('tags count as nesting', () => {
  const nest = (depth: number) => compileIcuMessage('<b>'.repeat(depth) + '</b>'.repeat(depth), { tags: true });
  expect(nest(MAX_NESTING)({ b: () => 'x' })).toBe('x');
  expect(() => nest(MAX_NESTING + 1)).toThrow(overLimit('NESTING_TOO_DEEP'));
});

test('a message that is its own subformat stops, and leaves others unharmed', () => {
  const format = new MessageFormat('{0}');
  format.setFormat(0, format);
  const args: unknown[] = [];
  args.push(args);
  expect(() => format.format(args)).toThrow(overLimit('NESTING_TOO_DEEP'));
  expect(() => format.parse('x')).toThrow(overLimit('NESTING_TOO_DEEP'));
  expect(format.format([[[null]]])).toBe('null');
});

test.each(['plural', 'select', 'selectordinal'])('a %s counts as nesting', (type) => {
  const nest = (depth: number) => `${`{n,${type},other{`.repeat(depth)}deep${'}}'.repeat(depth)}`;
  expect(IcuMessageFormat.format(nest(MAX_NESTING), { n: 1 })).toBe('deep');
  expect(() => IcuMessageFormat.format(nest(MAX_NESTING + 1), { n: 1 })).toThrow(overLimit('NESTING_TOO_DEEP'));
});

test('a stored message is held to the same nesting', () => {
  const nest = (depth: number): unknown => (depth ? [0, 'choice', [['0#', nest(depth - 1)]]] : 'deep');
  expect(loadMessage([1, 'java', nest(MAX_NESTING)])([0])).toBe('deep');
  expect(() => loadMessage([1, 'java', nest(MAX_NESTING + 1)])).toThrow(overLimit('NESTING_TOO_DEEP'));
});

test.each([
  ['integer', (count: number) => `{n,number,::${'0'.repeat(count)}}`],
  ['fraction', (count: number) => `{n,number,::.${'0'.repeat(count - 1)}}`],
])('the %s of a number skeleton may ask for 10,000 digits and no more', (_, patternOf) => {
  const digits = (count: number) => IcuMessageFormat.format(patternOf(count), { n: 1 }).replace(/\D/g, '');
  expect(digits(MAX_DIGITS)).toHaveLength(MAX_DIGITS);
  expect(() => digits(MAX_DIGITS + 1)).toThrow(overLimit('TOO_MANY_DIGITS'));
});

test.each(['y', 'v', 'S'])('a date skeleton of %s may fill a pattern', (letter) => {
  const pattern = `${'{d,date,::'.padEnd(MAX_PATTERN_LENGTH - 1, letter)}}`;
  expect(IcuMessageFormat.format(pattern, { d: 0 })).not.toBe('');
});
