import { rangeError, typeError } from './errors.js';

/** Throws a TypeError that names the argument, unless `valid`. */
export function checkType(valid: unknown, name: string, expected: string, found: unknown): asserts valid {
  if (!valid) throw typeError(mustBe(name, expected, found));
}

/** Throws a RangeError that names the argument, unless `valid`. */
export function checkValue(
  valid: unknown,
  name: string,
  expected: string,
  found: unknown,
  code = 'OUT_OF_RANGE',
): void {
  if (!valid) throw rangeError(mustBe(name, expected, found), code);
}

export function checkString(name: string, value: unknown): string {
  checkType(typeof value === 'string', name, 'a string', value);
  return value;
}

/** A new array of `items`. A string is refused: it is iterable, but never what the caller meant. */
export function checkList<Item>(name: string, items: Iterable<Item>): Item[] {
  checkType(Object(items) === items && items[Symbol.iterator], name, 'a list', items);
  return [...items];
}

/** Holds `value` to one of `constants`, an object whose values are its keys. */
export function checkConstant(name: string, value: unknown, constants: object): void {
  checkValue(Object.hasOwn(constants, checkString(name, value)), name, Object.keys(constants).join(' or '), value);
}

/** "name must be expected, but is found". A long string is cut. */
export function mustBe(name: string, expected: string, found: unknown): string {
  const shown =
    typeof found === 'string'
      ? JSON.stringify(found.length > 60 ? found.slice(0, 60) + '…' : found)
      : Object(found) === found
        ? {}.toString.call(found)
        : String(found);
  return `${name} must be ${expected}, but is ${shown}`;
}
