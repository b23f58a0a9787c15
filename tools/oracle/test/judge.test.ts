import { ParseError, PatternError } from '@x/format';
import { expect, test } from 'vitest';
import { refusal } from '../src/answers.js';
import { exceededCaps, judge } from '../src/judge.js';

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

test('skipped draws are capped as a share of all draws, and a suite with no cap may skip none', () => {
  const recording = { cases: new Array(6).fill({}), skipped: { crashes: 1, 'is unspecified': 1 } };
  const exceeded = (rules) => exceededCaps(recording, { excused: {} }, rules);
  expect(exceeded({ maxSkipped: 0.25 })).toEqual([]);
  expect(exceeded({})).toHaveLength(1);
  expect(exceeded({ maxSkipped: 0.2 })).toEqual([
    '2 of 8 exceed a maxSkipped of 0.2\n       1 crashes\n       1 is unspecified',
  ]);
});

test('excused cases are capped as a share of the cases', () => {
  const recording = { cases: new Array(4).fill({}), skipped: {} };
  const exceeded = (maxExcused) => exceededCaps(recording, { excused: { rounds: 1 } }, { maxExcused });
  expect([0.25, 0.2].map((cap) => exceeded(cap).length)).toEqual([0, 1]);
});
