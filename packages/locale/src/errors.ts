// Errors of the built-in classes, with the stable `code` that every x-text error has.

export function typeError(message: string, code = 'WRONG_TYPE'): TypeError {
  return Object.assign(new TypeError(message), { code });
}

export function rangeError(message: string, code: string): RangeError {
  return Object.assign(new RangeError(message), { code });
}
