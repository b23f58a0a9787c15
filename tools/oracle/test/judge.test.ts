import { ParseError, PatternError } from '@x/format';
import { expect, test } from 'vitest';
import { refusal } from '../src/answers.js';
import { judge } from '../src/judge.js';

const faultsOf = (answer, run, rules = {}) => judge([{ expect: answer }], run, rules).faults.length;
const throwing = (error) => () => {
  throw error;
};

test('a difference excuses only the result that it states', () => {
  const rules = { maxExcused: 1, differences: [{ reason: 'case', gives: ({ expect }) => expect.toUpperCase() }] };
  expect(['a', 'A', 'garbage', undefined].map((got) => faultsOf('a', () => got, rules))).toEqual([0, 0, 1, 1]);
});

test('a difference that states an error excuses only that code', () => {
  const rules = { maxExcused: 1, differences: [{ reason: 'refused', gives: () => refusal('ONE') }] };
  const errors = ['ONE', 'TWO'].map((code) => new ParseError(code, '', '', 0));
  expect(errors.map((error) => faultsOf('a', throwing(error), rules))).toEqual([0, 1]);
});

test("Java's exception matches only the corresponding error", () => {
  const errors = [new ParseError('A', '', '', 0), new PatternError('A', '', '', 0), new Error('uncoded')];
  expect(errors.map((error) => faultsOf({ throws: 'ParseException' }, throwing(error)))).toEqual([0, 1, 1]);
});
