import { MAX_OUTPUT_LENGTH, MAX_PATTERN_LENGTH } from '@x/format';
import { createListFormatter, ListFormat } from '@x/list-format';
import { expect, test } from 'vitest';

const overLimit = (code: string) => expect.objectContaining({ name: 'LimitError', code });

test('a pattern may have a million units and no more', () => {
  const between = "''".repeat((MAX_PATTERN_LENGTH - 6) / 2);
  const create = (text: string) => ListFormat.getInstance(['{0}{1}', '{0}{1}', `{0}${text}{1}`, '', '']);
  expect(create(between).format(['a', 'b'])).toHaveLength(between.length / 2 + 2);
  expect(() => create(`${between} `)).toThrow(overLimit('PATTERN_TOO_LONG'));
});

test('the class takes 10,000 items, as Java does, and the function any number', () => {
  const english = ListFormat.getInstance('en');
  const items = (count: number) => Array<string>(count).fill('a');
  expect(english.parse(english.format(items(10_000)))).toHaveLength(10_000);
  expect(() => english.format(items(10_001))).toThrow(overLimit('LIST_TOO_LONG'));
  expect(createListFormatter({ locale: 'und' })(items(200_000))).toHaveLength(599_998);
});

test.each([
  ['the class', (items: string[]) => ListFormat.getInstance('und').format(items)],
  ['the function', createListFormatter({ locale: 'und' })],
])('%s writes a hundred million units and no more', (_, format) => {
  // Each but the last is followed by ", ".
  const items = Array<string>(100).fill('a'.repeat(MAX_OUTPUT_LENGTH / 100 - 2));
  expect(format([...items, '']).length).toBe(MAX_OUTPUT_LENGTH);
  expect(() => format([...items, 'a'])).toThrow(overLimit('OUTPUT_TOO_LONG'));
});
