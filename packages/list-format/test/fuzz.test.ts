import { PatternError } from '@x/format';
import { ListFormat } from '@x/list-format';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const text = fc.string({ unit: fc.constantFrom(..."a, '{}", 'and', '{0}', '{1}', '{2}', '\ud800'), maxLength: 3 });
const pattern = fc.oneof({ weight: 9, arbitrary: text.map((between) => `{0}${between}{1}`) }, text);
const optional = fc.oneof(fc.constant(''), pattern);

test('any patterns give a PatternError, or a format that reads any text as at least one item', () => {
  const patterns = fc.tuple(pattern, pattern, pattern, optional, optional);
  fc.assert(
    fc.property(patterns, fc.array(text, { minLength: 1 }), (drawn, items) => {
      let format;
      try {
        format = ListFormat.getInstance(drawn);
      } catch (error) {
        expect(error).toBeInstanceOf(PatternError);
        return;
      }
      for (const each of [format.format(items), items.join('')]) expect(format.parse(each)).not.toHaveLength(0);
    }),
  );
});
