import { replay } from '@x-tools/oracle';
import { Annotation, Attribute, AttributedString } from '@x/attributed-string';

const KEYS = [Attribute.LANGUAGE, Attribute.READING, Attribute.INPUT_METHOD_SEGMENT];
const ANNOTATIONS = [0, 1, 2].map((value) => new Annotation(value));

function describe(iterator) {
  const run = (keys?) => `${iterator.getRunStart(keys)}-${iterator.getRunLimit(keys)}`;
  const lines: unknown[] = [[...iterator.getAllAttributeKeys()].map((key) => KEYS.indexOf(key)).sort()];
  for (let index = iterator.getBeginIndex(); index <= iterator.getEndIndex(); index++) {
    const character = iterator.setIndex(index);
    const perKey = KEYS.map((key) => {
      const value = iterator.getAttribute(key);
      const shown = value instanceof Annotation ? value.getValue() : value;
      return run(key) + (iterator.getAttributes().has(key) ? `=${shown}` : '');
    });
    lines.push([character, run(), run(new Set(KEYS.slice(0, 2))), ...perKey].join(' '));
  }
  return lines;
}

replay('attributed-text', ({ text, adds, range, part, kept }) => {
  const string = new AttributedString(text);
  for (const [key, value, begin, end] of adds) {
    string.addAttribute(KEYS[key], typeof value === 'number' ? ANNOTATIONS[value] : value, begin, end);
  }
  const iterator = string.getIterator(null, ...range);
  if (!part) return describe(iterator);
  const keys = kept?.map((key) => KEYS[key]);
  return describe(new AttributedString(iterator, part[0], part[1], keys).getIterator());
});
