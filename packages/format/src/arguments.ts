import { describe } from './describe.js';
import type { CodedError } from './errors.js';

/** `wrongType('value', 'a number', null)` reads "value must be a number, but is null". */
export function wrongType(name: string, expected: string, found: unknown, code = 'WRONG_TYPE'): CodedError<TypeError> {
  return Object.assign(new TypeError(mustBe(name, expected, found)), { code });
}

/** `outOfRange('size', 'from 0 to 127', -1)` reads "size must be from 0 to 127, but is -1". */
export function outOfRange(
  name: string,
  expected: string,
  found: unknown,
  code = 'OUT_OF_RANGE',
): CodedError<RangeError> {
  return Object.assign(new RangeError(mustBe(name, expected, found)), { code });
}

export function checkString(name: string, value: unknown): asserts value is string {
  if (typeof value !== 'string') throw wrongType(name, 'a string', value);
}

export function checkBoolean(name: string, value: unknown): asserts value is boolean {
  if (typeof value !== 'boolean') throw wrongType(name, 'a boolean', value);
}

/** The default range is that of Java's `int`. */
export function checkInteger(
  name: string,
  value: unknown,
  min = -0x80000000,
  max = 0x7fffffff,
): asserts value is number {
  if (typeof value !== 'number') throw wrongType(name, 'a number', value);
  if (!Number.isInteger(value) || value < min || value > max) {
    throw outOfRange(name, `an integer from ${min} to ${max}`, value);
  }
}

function mustBe(name: string, expected: string, found: unknown): string {
  return `${name} must be ${expected}, but is ${describe(found)}`;
}
