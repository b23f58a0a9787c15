import { describe } from './describe.js';
import { type CodedError, rangeError, typeError } from './errors.js';

/** `wrongType('value', 'a number', null)` reads "value must be a number, but is null". */
export function wrongType(name: string, expected: string, found: unknown, code = 'WRONG_TYPE'): CodedError<TypeError> {
  return typeError(mustBe(name, expected, found), code);
}

/** `outOfRange('size', 'from 0 to 127', -1)` reads "size must be from 0 to 127, but is -1". */
export function outOfRange(
  name: string,
  expected: string,
  found: unknown,
  code = 'OUT_OF_RANGE',
): CodedError<RangeError> {
  return rangeError(mustBe(name, expected, found), code);
}

/** Throws {@link wrongType}, unless `valid`. */
export function checkType(valid: unknown, name: string, expected: string, found: unknown): asserts valid {
  if (!valid) throw wrongType(name, expected, found);
}

/** Throws {@link outOfRange}, unless `valid`. */
export function checkValue(valid: unknown, name: string, expected: string, found: unknown, code?: string): void {
  if (!valid) throw outOfRange(name, expected, found, code);
}

export function checkString(name: string, value: unknown): asserts value is string {
  if (typeof value !== 'string') throw wrongType(name, 'a string', value);
}

/** {@link checkString}, for use inside an expression. */
export function checkedString(name: string, value: unknown): string {
  checkString(name, value);
  return value;
}

export function checkBoolean(name: string, value: unknown): asserts value is boolean {
  if (typeof value !== 'boolean') throw wrongType(name, 'a boolean', value);
}

export function checkFunction(name: string, value: unknown): void {
  if (typeof value !== 'function') throw wrongType(name, 'a function', value);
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

/** {@link checkInteger}, for use inside an expression. Both ends are included. */
export function checkIndex(name: string, index: unknown, min: number, max: number): number {
  checkInteger(name, index, min, max);
  return index;
}

export function checkOptions(options: unknown, name = 'options'): asserts options is object {
  if (Object(options) !== options) throw wrongType(name, 'an object', options);
}

/** A new array of `items`. A string is refused: it is iterable, but never what the caller meant. */
export function checkList<Item>(name: string, items: Iterable<Item>): Item[] {
  checkType(Object(items) === items && items[Symbol.iterator], name, 'a list', items);
  return [...items];
}

/** Holds `value` to one of the keys of `constants`. */
export function checkConstant(name: string, value: unknown, constants: object): void {
  checkString(name, value);
  const names = Object.keys(constants);
  if (!names.includes(value)) throw outOfRange(name, names.join(' or '), value);
}

export function mustBe(name: string, expected: string, found: unknown): string {
  return `${name} must be ${expected}, but is ${describe(found)}`;
}

/** By shape, so that a bundle holds the class only if the application makes one. */
export function checkFieldPosition(position: unknown): void {
  const hasShape = (position as { getFieldAttribute?: unknown } | null | undefined)?.getFieldAttribute;
  checkType(hasShape, 'fieldPosition', 'a FieldPosition', position);
}
