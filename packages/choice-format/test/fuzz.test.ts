import { ChoiceFormat } from '@x/choice-format';
import { PatternError } from '@x/format';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const pieces = fc.constantFrom(..."#<≤|'∞-.eExp019 a{}", '|1#', '|2<', 'NaN', '0x', '\ud800');

test('any pattern gives choices or a PatternError inside it', () => {
  fc.assert(
    fc.property(fc.string({ unit: pieces, maxLength: 30 }), (pattern) => {
      let format;
      try {
        format = new ChoiceFormat(pattern);
      } catch (error) {
        expect(error).toBeInstanceOf(PatternError);
        expect(error.offset).toBeLessThan(pattern.length);
        return;
      }
      expect(format.getLimits()).toHaveLength(format.getFormats().length);
    }),
  );
});

test('toPattern reads back as the same choices', () => {
  const limits = fc.uniqueArray(fc.double({ noNaN: true }).map((limit) => limit + 0));
  fc.assert(
    fc.property(limits, fc.infiniteStream(fc.string({ unit: pieces })), (unsorted, texts) => {
      const sorted = unsorted.toSorted((a, b) => (a < b ? -1 : 1));
      const format = new ChoiceFormat(sorted, [...texts.take(sorted.length)]);
      const reread = new ChoiceFormat(format.toPattern());
      expect(reread.getFormats()).toEqual(format.getFormats());
      expect(reread.getLimits().map((limit) => limit + 0)).toEqual(sorted);
    }),
  );
});
