import {
  createFormatFunction,
  FieldPosition,
  FormatField,
  locateField,
  toCharacterIterator,
  writeField,
  writeSpans,
} from '@x/format';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

/** Writes a tree in which a string is text and `[type, ...children]` is a field. */
function writeTree(nodes, sink) {
  for (const node of nodes) {
    if (typeof node === 'string') {
      sink.text(node);
    } else {
      sink.open(node[0]);
      writeTree(node.slice(1), sink);
      sink.close();
    }
  }
}

const format = createFormatFunction(writeTree);
const amount = ['~', ' ', ['integer', '1', ['group', ','], '234', ['group', ','], '567'], ['fraction']];

test('a part takes the name of its innermost field, and adjoining text is one part', () => {
  expect(format.toParts(amount).map(({ type, value }) => `${type} ${value}`)).toEqual([
    'literal ~ ',
    'integer 1',
    'group ,',
    'integer 234',
    'group ,',
    'integer 567',
  ]);
});

test('a span carries the detail that its writer gave', () => {
  expect(writeSpans((text, sink) => writeField(sink, 'hour', text, 'H'), '23').spans).toEqual([
    { type: 'hour', detail: 'H', begin: 0, end: 2 },
  ]);
});

test('the string, the parts and the spans of any writer hold the same text', () => {
  const { node } = fc.letrec((tie) => ({
    node: fc.oneof({ maxDepth: 4 }, fc.string(), tie('field')),
    field: fc.array(tie('node'), { maxLength: 3 }).map((children) => ['field', ...children]),
  }));
  fc.assert(
    fc.property(fc.array(node), (tree) => {
      const values = format.toParts(tree).map((part) => part.value);
      expect(values).not.toContain('');
      expect(values.join('')).toBe(format(tree));
      expect(writeSpans(writeTree, tree).text).toBe(format(tree));
    }),
  );
});

describe("Java's view of the spans", () => {
  const [INTEGER, GROUP, FRACTION, SIGN] = ['integer', 'group', 'fraction', 'sign'].map((n) => new FormatField(n));
  const fields = {
    integer: [{ attribute: INTEGER, id: 0 }],
    fraction: [{ attribute: FRACTION, id: 1 }],
    group: [{ attribute: GROUP }],
  };
  const fieldsOf = (span) => fields[span.type];

  test.each([
    ['by number', new FieldPosition(0), [2, 11]],
    ['the first of several', new FieldPosition(GROUP), [3, 4]],
    ['an empty one', new FieldPosition(FRACTION), [11, 11]],
    ['by attribute when it has a number too', new FieldPosition(GROUP, 0), [3, 4]],
    ['nothing when the field is absent', new FieldPosition(SIGN), [0, 0]],
  ])('a FieldPosition finds %s', (_, position, range) => {
    expect(locateField(writeSpans(writeTree, amount), position, fieldsOf)).toBe('~ 1,234,567');
    expect([position.getBeginIndex(), position.getEndIndex()]).toEqual(range);
  });

  test('a group separator carries the attribute of the integer around it too', () => {
    const iterator = toCharacterIterator(writeSpans(writeTree, amount), fieldsOf);
    iterator.setIndex(3);
    expect(new Set(iterator.getAttributes().keys())).toEqual(new Set([INTEGER, GROUP]));
    expect([iterator.getRunStart(INTEGER), iterator.getRunLimit(INTEGER)]).toEqual([2, 11]);
  });
});

test("a format function's write refuses what is no sink", () => {
  expect(() => format.write([], null)).toThrow(expect.objectContaining({ code: 'WRONG_TYPE' }));
});
