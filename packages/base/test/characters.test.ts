import { digitShaper, digitValue, hashString, matchLoosely } from '@x/base';
import { expect, test } from 'vitest';

test('the digits of every decimal numbering system that Intl knows are read and written', () => {
  const systems = Intl.supportedValuesOf('numberingSystem')
    .map((numberingSystem) => [
      ...new Intl.NumberFormat('en', { numberingSystem, useGrouping: false }).format(9876543210),
    ])
    .map((digits) => digits.reverse())
    .filter((digits) => /\p{Nd}/u.test(digits[0]));
  expect(systems.length).toBeGreaterThan(50);
  for (const digits of systems) {
    expect(digits.map((digit) => digitValue(digit.codePointAt(0)))).toEqual([0, 1, 2, 3, 4, 5, 6, 7, 8, 9]);
    expect(digitShaper(digits.join(''))('-09')).toBe(`-${digits[0]}${digits[9]}`);
  }
});

test.each([0, 0x2f, 0x3a, 0xb2, 0x66a, 0x2160, NaN, undefined])('%s is no digit', (codePoint) => {
  expect(digitValue(codePoint)).toBe(-1);
});

test.each([
  ['8 PM', 1, '\u202fPM', 4],
  ['-8', 0, '\u200e\u2212', 1],
  ['\u061c-8', 0, '-', 2],
  ["12'500", 2, '\u2019', 3],
  ['8\tPM', 1, ' PM', -1],
  ['8 ', 1, ' PM', -1],
])('%j at %i, matched loosely with %j, ends at %i', (text, index, expected, end) => {
  expect(matchLoosely(text, index, expected)).toBe(end);
});

test('a hash is the sum of unit × 31^place, in 32 bits', () => {
  const text = 'a text long enough to overflow';
  const sum = [...text].reduce((hash, char) => hash * 31n + BigInt(char.charCodeAt(0)), 0n);
  expect(hashString(text)).toBe(Number(BigInt.asIntN(32, sum)));
});
