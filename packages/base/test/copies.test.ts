import { checkInstance, isOtherCopy } from '@x/base';
import { expect, test } from 'vitest';

/** Each call stands for one installed copy, as a minifier leaves it. */
const install = (tag) =>
  class {
    get [Symbol.toStringTag]() {
      return tag;
    }
  };
const [Ours, Theirs, Unrelated] = [install('Currency'), install('Currency'), install('Measure')];

test.each([
  ['our own', new Ours(), false],
  ["the other copy's", new Theirs(), true],
  ["a subclass of the other copy's", new (class extends Theirs {})(), true],
  ["that of an older copy, which has only its class's name", new (class Currency {})(), true],
  ['another class', new Unrelated(), false],
  ['an object without a prototype', Object.create(null), false],
  ['null', null, false],
])('%s value', (_name, value, expected) => {
  expect(isOtherCopy(value, Ours)).toBe(expected);
});

test('the error tells a second copy from a wrong type', () => {
  const check = (value) => () => checkInstance('currency', value, Ours, 'a Currency');
  expect(check(new Ours())).not.toThrow();
  expect(check(new Theirs())).toThrow(expect.objectContaining({ code: 'TWO_COPIES' }));
  expect(check(new Unrelated())).toThrow(expect.objectContaining({ code: 'WRONG_TYPE' }));
});
