import fc from 'fast-check';
import { expect, test } from 'vitest';
import { mergeWithParents } from '../../../packages/locale/src/data/merge.js';
import { difference } from '../src/difference.js';

const { members } = fc.letrec((tie) => ({
  members: fc.dictionary(fc.constantFrom('a', 'b', 'c'), tie('value'), { noNullPrototype: true }),
  value: fc.oneof({ maxDepth: 3 }, fc.constantFrom('x', 'y', 1), fc.array(fc.constantFrom('x', 'y')), tie('members')),
}));

test("a difference laid over its parent gives the child's data", () => {
  fc.assert(
    fc.property(members, members, (inherited, data) => {
      expect(mergeWithParents({ parent: { data: inherited }, data: difference(inherited, data) })).toEqual(data);
    }),
  );
});

test('a difference repeats nothing that is inherited', () => {
  const inherited = { same: { list: ['x'] }, changed: { same: 1, changed: 1, gone: 1 } };
  const data = { same: { list: ['x'] }, changed: { same: 1, changed: 2, gone: undefined } };
  expect(difference(inherited, data)).toEqual({ changed: { changed: 2, gone: null } });
});
