import { ChoiceFormat } from '@x/choice-format';
import { LimitError, MAX_PATTERN_LENGTH } from '@x/format';
import { expect, test } from 'vitest';

test('a pattern may have a million units and no more', () => {
  const pattern = '0#'.padEnd(MAX_PATTERN_LENGTH, "''");
  expect(new ChoiceFormat(pattern).format(0)).toHaveLength(MAX_PATTERN_LENGTH / 2 - 1);
  expect(() => new ChoiceFormat(`${pattern}x`)).toThrow(LimitError);
});

test('a hundred thousand choices parse, print and select', () => {
  const format = new ChoiceFormat(Array.from({ length: 100_000 }, (_, index) => `${index}#${index % 10}`).join('|'));
  expect(format.format(99_997.5)).toBe('7');
  expect(format.toPattern().endsWith('|99999.0#9')).toBe(true);
});

test.each(['1', ' ', '1.', '0x1'])('a limit of a million units of "%s" is refused', (piece) => {
  const pattern = `${piece.padEnd(MAX_PATTERN_LENGTH - 3, piece.at(-1))}z#a`;
  expect(() => new ChoiceFormat(pattern)).toThrow(expect.objectContaining({ code: 'BAD_CHOICE_LIMIT' }));
});
