import { DateTimeFormatter } from '@x/date-format/date-time-formatter';
import { MAX_NESTING, MAX_PATTERN_LENGTH } from '@x/format';
import { expect, test } from 'vitest';

const coded = (code) => expect.objectContaining({ name: 'LimitError', code });

test.each([
  ['fields', 'd-', '1-'],
  ['sections', '[d-]', '1-'],
  ['quotes', "'a'-", 'a-'],
])('a pattern of %s works up to the limit', (_name, piece, text) => {
  const count = MAX_PATTERN_LENGTH / piece.length;
  const formatter = DateTimeFormatter.ofPattern(piece.repeat(count));
  expect(formatter.format(0) === text.repeat(count)).toBe(true);
  expect(formatter.parse(text.repeat(count))).toEqual(piece.includes('d') ? { day: 1 } : {});
  expect(() => DateTimeFormatter.ofPattern(`${piece.repeat(count)}-`)).toThrow(coded('PATTERN_TOO_LONG'));
});

test('optional sections nest up to the limit', () => {
  const formatter = DateTimeFormatter.ofPattern(`${'['.repeat(MAX_NESTING)}d`);
  expect(formatter.parse(formatter.format(0))).toEqual({ day: 1 });
  expect(() => DateTimeFormatter.ofPattern('['.repeat(MAX_NESTING + 1))).toThrow(coded('NESTING_TOO_DEEP'));
});

test('a template may be as long as a pattern', () => {
  const template = 'y'.repeat(MAX_PATTERN_LENGTH);
  expect(`${DateTimeFormatter.ofLocalizedPattern(template)}` === `Localized(${template})`).toBe(true);
  expect(() => DateTimeFormatter.ofLocalizedPattern(`${template}y`)).toThrow(coded('PATTERN_TOO_LONG'));
});
