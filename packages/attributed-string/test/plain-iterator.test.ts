import { Attribute, AttributedString } from '@x/attributed-string';
import { PlainIterator } from '@x/attributed-string/internal';
import { expect, test } from 'vitest';

test.each(['', 'a', 'abc'])('over "%s" it answers as an AttributedString without attributes does', (text) => {
  for (let index = 0; index <= text.length; index++) {
    const [plain, attributed] = [new PlainIterator(text), new AttributedString(text).getIterator()].map((iterator) => {
      iterator.setIndex(index);
      return [
        [iterator.getRunStart(), iterator.getRunLimit(), iterator.getRunStart(Attribute.LANGUAGE)],
        [iterator.getAttribute(Attribute.LANGUAGE), iterator.getAttributes(), iterator.getAllAttributeKeys()],
        [...iterator.runs()],
        iterator.clone().current(),
      ];
    });
    expect(plain).toEqual(attributed);
  }
});
