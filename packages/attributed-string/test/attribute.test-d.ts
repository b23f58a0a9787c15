import { Attribute, AttributedString, StyledStringIterator } from '@x/attributed-string';
import { expectTypeOf, test } from 'vitest';

test('a key carries the type of its values', () => {
  const size = new Attribute<number>('size');
  const text = new AttributedString('abc');
  text.addAttribute(size, 12);
  // @ts-expect-error -- not a number
  text.addAttribute(size, '12');
  expectTypeOf(text.getIterator().getAttribute(size)).toEqualTypeOf<number | null>();
  expectTypeOf(new StyledStringIterator(text).getAttribute(size)).toEqualTypeOf<number | null>();
});
