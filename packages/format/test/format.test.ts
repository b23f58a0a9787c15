import { FieldPosition, Format, FormatField, ParseError, ParsePosition, parseWith } from '@x/format';
import { describe, expect, test } from 'vitest';

class YesFormat extends Format {
  constructor(word) {
    super();
    this.word = word;
  }
  format() {
    return this.word;
  }
  parseObject(text, position) {
    return parseWith(text, position, `"${this.word}"`, (source, at) => {
      if (!source.startsWith(this.word, at.getIndex())) {
        at.setErrorIndex(at.getIndex());
        return null;
      }
      at.setIndex(at.getIndex() + this.word.length);
      return true;
    });
  }
}

describe('a subclass with only format and parseObject', () => {
  const format = new YesFormat('yes');

  test('has parts and a character iterator', () => {
    expect(format.formatToParts(true)).toEqual([{ type: 'literal', value: 'yes' }]);
    const iterator = format.formatToCharacterIterator(true);
    expect([iterator.first(), iterator.getEndIndex(), iterator.getAllAttributeKeys().size]).toEqual(['y', 3, 0]);
  });

  test('is cloned with its class and fields, without its constructor being run', () => {
    const clone = format.clone();
    expect(clone).toBeInstanceOf(YesFormat);
    expect(clone).not.toBe(format);
    expect(clone.format(true)).toBe('yes');
  });

  test('reports through a position when it has one', () => {
    const position = new ParsePosition(1);
    expect(format.parseObject('-yes-', position)).toBe(true);
    expect(format.parseObject('-yes-', position)).toBeNull();
    expect([position.getIndex(), position.getErrorIndex()]).toEqual([4, 4]);
  });

  test('throws a ParseError when it has none', () => {
    expect(() => format.parseObject('no')).toThrow(ParseError);
    expect(() => format.parseObject('no')).toThrow('Expected "yes", found "no" (at offset 0 of "no")');
  });
});

test('positions are equal when all their state is', () => {
  const field = new FormatField('field');
  expect(new ParsePosition(2).equals(new ParsePosition(2))).toBe(true);
  expect(new ParsePosition(2).equals(new ParsePosition(3))).toBe(false);
  expect(new FieldPosition(field, 1).equals(new FieldPosition(field, 1))).toBe(true);
  expect(new FieldPosition(field, 1).equals(new FieldPosition(1))).toBe(false);
});

test.each([
  [() => new ParsePosition(1.5), RangeError, 'index must be an integer from -2147483648 to 2147483647, but is 1.5'],
  [() => new ParsePosition(null), TypeError, 'index must be a number, but is null'],
  [() => new FieldPosition('year'), TypeError, 'field must be a number, but is "year"'],
  [() => new YesFormat('yes').parseObject(new Date()), TypeError, 'text must be a string, but is [object Date]'],
  [() => new YesFormat('yes').parseObject('yes', 0), TypeError, 'position must be a ParsePosition, but is 0'],
])('a wrong argument is named: %#', (call, type, message) => {
  expect(call).toThrow(type);
  expect(call).toThrow(message);
});

test('an error about a huge text quotes only the surroundings of the fault', () => {
  const error = new ParseError('UNPARSEABLE', 'Found x', `${'a'.repeat(1e5)}x${'b'.repeat(1e5)}`, 1e5);
  expect(error.message).toBe(`Found x (at offset 100000 of "…${'a'.repeat(30)}x${'b'.repeat(29)}…")`);
  expect(error.getErrorOffset()).toBe(1e5);
});
