/** Throws a TypeError that names the argument, unless `valid`. */
export function checkType(valid: unknown, name: string, expected: string, found: unknown): asserts valid {
  if (!valid) {
    const error = new TypeError(`${name} must be ${expected}, but is ${found === null ? found : typeof found}`);
    throw Object.assign(error, { code: 'WRONG_TYPE' });
  }
}

/** Returns `index` if it is an integer from `min` to `max`, both included. */
export function checkIndex(name: string, index: number | undefined, min: number, max: number): number {
  checkType(typeof index === 'number', name, 'a number', index);
  if (index >= min && index <= max && index % 1 === 0) return index;
  const error = new RangeError(`${name} must be an integer from ${min} to ${max}, but is ${index}`);
  throw Object.assign(error, { code: 'OUT_OF_RANGE' });
}
