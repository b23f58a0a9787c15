import { enumOf } from '@x/base';
import { expect, test } from 'vitest';

const Side = enumOf({ LEFT: 'LEFT', RIGHT: 'RIGHT' });

test("has Java's methods", () => {
  expect([Side.values(), Side.valueOf('RIGHT')]).toEqual([['LEFT', 'RIGHT'], 'RIGHT']);
  for (const name of ['left', 'values', 'toString']) {
    expect(() => Side.valueOf(name)).toThrow(expect.objectContaining({ code: 'OUT_OF_RANGE' }));
  }
});

test('is still a plain object of its constants', () => {
  expect(Object.keys(Side)).toEqual(['LEFT', 'RIGHT']);
  expect('' + Side).toBe('[object Object]');
});
