import { LimitError, MAX_DIGITS, MAX_OUTPUT_LENGTH, MAX_PATTERN_LENGTH } from '@x/format';
import { sprintf } from '@x/printf';
import { expect, test } from 'vitest';

test('a pattern may have a million units and no more', () => {
  const pattern = '%1$d'.repeat(MAX_PATTERN_LENGTH / 4);
  expect(sprintf(pattern, 7)).toBe('7'.repeat(MAX_PATTERN_LENGTH / 4));
  expect(() => sprintf(`${pattern} `, 7)).toThrow(LimitError);
});

test.each([
  ['%Ns', 0],
  ['%0Nd', 0],
  ['%.Nf', 2],
  ['%.Ne', 6],
  ['%.Na', 6],
])('N in %s may be 10,000 and no more', (pattern, others) => {
  expect(sprintf(pattern.replace('N', `${MAX_DIGITS}`), 1)).toHaveLength(MAX_DIGITS + others);
  expect(() => sprintf(pattern.replace('N', `${MAX_DIGITS + 1}`), 1)).toThrow(LimitError);
});

test('a number may have 10,000 digits and no more', () => {
  expect(sprintf('%.0f', '1e9999')).toBe(sprintf('%d', 10n ** 9999n));
  expect(() => sprintf('%.0f', '1e10000')).toThrow(LimitError);
  expect(() => sprintf('%d', 10n ** 10_000n)).toThrow(LimitError);
  expect(sprintf('%.1e %.1f', '1e999999999', '1e-999999999')).toBe('1.0e+999999999 0.0');
});

test.each([
  ['0', 'DUPLICATE_FLAG'],
  ['1', 'TOO_MANY_DIGITS'],
])('a specifier with a million of "%s" is refused', (digit, code) => {
  expect(() => sprintf(`%${digit.repeat(MAX_PATTERN_LENGTH - 2)}d`, 1)).toThrow(expect.objectContaining({ code }));
});

test('the output may have a hundred million units and no more', () => {
  const tooLong = expect.objectContaining({ name: 'LimitError', code: 'OUTPUT_TOO_LONG' });
  const pattern = '%1$.9998f'.repeat(MAX_OUTPUT_LENGTH / 10_000);
  expect(sprintf(pattern, 1).length).toBe(MAX_OUTPUT_LENGTH);
  expect(() => sprintf(`${pattern} `, 1)).toThrow(tooLong);
  // Past the longest string of V8.
  expect(() => sprintf('%1$10000s'.repeat(100_000), 1)).toThrow(tooLong);
});
