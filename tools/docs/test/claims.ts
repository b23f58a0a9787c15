import { expect } from 'vitest';

// A page cannot show which space is a no-break one.
function withPlainSpaces(value) {
  if (typeof value === 'string') return value.replace(/[\u00a0\u202f]/g, ' ');
  if (Array.isArray(value)) return value.map(withPlainSpaces);
  if (value?.constructor !== Object) return value;
  return Object.fromEntries(Object.entries(value).map(([key, member]) => [key, withPlainSpaces(member)]));
}

export const claims = {
  gives(actual, expected) {
    expect(withPlainSpaces(actual)).toEqual(withPlainSpaces(expected));
    return actual;
  },
  throws: (run, code) => expect(run()).rejects.toMatchObject({ code }),
};
