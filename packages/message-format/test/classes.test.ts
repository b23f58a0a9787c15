import { ChoiceFormat } from '@x/choice-format';
import { TimeZone } from '@x/date-format';
import { FieldPosition, Format, ParsePosition, parseWith } from '@x/format';
import { javaTimeTypes, MessageFormat } from '@x/message-format';
import { IcuMessageFormat } from '@x/message-format/icu';
import { DecimalFormat, type NumberFormat } from '@x/number-format';
import { describe, expect, test } from 'vitest';

const coded = (code: string) => expect.objectContaining({ code });

class YesNoFormat extends Format {
  format(value: unknown) {
    return value ? 'yes' : 'no';
  }
  parseObject(text: string, position?: ParsePosition) {
    return parseWith(text, position, 'yes or no', (source, at) => {
      const word = ['yes', 'no'].find((each) => source.startsWith(each, at.getIndex()));
      at.setIndex(at.getIndex() + (word?.length ?? 0));
      return word ? word === 'yes' : null;
    });
  }
}

describe('MessageFormat', () => {
  test('formats once with the static method', () => {
    expect(MessageFormat.format("It's {0}", 'late')).toBe('Its {0}');
    expect(MessageFormat.format('{1} {0}', 1234, 'a')).toBe('a 1,234');
  });

  test("formats and parses with a user's Format", () => {
    const format = new MessageFormat('Paid: {0}.');
    format.setFormat(0, new YesNoFormat());
    expect(format.format([false])).toBe('Paid: no.');
    expect(format.formatToParts([true])[1]).toEqual({ type: 'argument', value: 'yes', argument: 0 });
    expect(format.parse('Paid: no.')).toEqual([false]);
    expect(format.toPattern()).toBe('Paid: {0}.');
  });

  test('follows a change to a subformat, which a clone does not', () => {
    const format = new MessageFormat('{0,number} {0,choice,0#a}');
    const copy = format.clone();
    expect(format.format([1])).toBe('1 a');
    const [number, choice] = format.getFormats() as [NumberFormat, ChoiceFormat];
    number.setMinimumFractionDigits(2);
    choice.applyPattern('0#b{0}');
    expect([format.format([1]), copy.format([1])]).toEqual(['1.00 b1', '1 a']);
    expect(format.equals(copy)).toBe(false);
  });

  test('is left as it was by a call that fails', () => {
    const format = new MessageFormat('{0} {1}');
    expect(() => format.applyPattern('{0,number} {')).toThrow(coded('UNCLOSED_ARGUMENT'));
    expect(() => format.setFormats([new YesNoFormat(), {} as never])).toThrow(/formats\[1\] must be a Format/);
    expect(() => format.setFormat(2, null)).toThrow(coded('OUT_OF_RANGE'));
    expect(() => format.setLocale(undefined as never)).toThrow(coded('WRONG_TYPE'));
    expect(format.equals(new MessageFormat('{0} {1}'))).toBe(true);
  });

  test('shows a plain date in the default zone of the moment, as Java does', () => {
    const format = new MessageFormat('{0}', 'de-DE');
    expect(format.format([new Date(0)])).toBe('01.01.70, 00:00');
    TimeZone.setDefault(TimeZone.getTimeZone('Asia/Tokyo'));
    try {
      expect(format.format([new Date(0)])).toBe('01.01.70, 09:00');
    } finally {
      TimeZone.setDefault(null);
    }
  });

  test('prints and parses a type that was passed', () => {
    const format = new MessageFormat('{0,dtf_date,d/M/uuuu} {1,ISO_LOCAL_DATE}!', 'en-US', { types: javaTimeTypes });
    expect(format.toPattern()).toBe('{0,dtf_date,d/M/uuuu} {1,iso_local_date}!');
    expect(format.parse('2/3/2024 2025-04-30!')).toMatchObject([
      { year: 2024, month: 3, day: 2 },
      { year: 2025, month: 4, day: 30 },
    ]);
  });

  test('describes itself as JDK 23 does', () => {
    expect(String(new MessageFormat('a {0}', 'en-US'))).toBe(
      'MessageFormat [locale: "English (United States)", pattern: "a {0}"]\n',
    );
  });
});

describe('IcuMessageFormat', () => {
  const pattern = '{who} has {n, plural, one {# file} other {{n} files}}';

  test('lists its arguments', () => {
    expect([...new IcuMessageFormat(pattern).getArgumentNames()]).toEqual(['who', 'n']);
    expect(new IcuMessageFormat(pattern).usesNamedArguments()).toBe(true);
    expect(new IcuMessageFormat('{0,select,other{{1}}}').usesNamedArguments()).toBe(false);
  });

  test('takes a new locale and pattern as a whole, or not at all', () => {
    const format = new IcuMessageFormat('{n,number}', 'en');
    format.setLocale('de');
    expect(() => format.applyPattern('{n,spellout}')).toThrow(coded('UNSUPPORTED_TYPE'));
    expect([format.toPattern(), format.format({ n: 1234.5 })]).toEqual(['{n,number}', '1.234,5']);
    expect(format.getLocale().toLanguageTag()).toBe('de');
  });

  test('uses a format that was set, and compares it', () => {
    const format = new IcuMessageFormat(pattern, 'en');
    const before = format.clone();
    format.setFormatByArgumentName('n', new DecimalFormat('000'));
    expect(format.format({ who: 'Ana', n: 7 })).toBe('Ana has 007');
    expect([format.equals(before), format.equals(format.clone())]).toEqual([false, true]);
    format.setFormatByArgumentName('n', null);
    expect([format.getFormatByArgumentName('n'), format.equals(before)]).toEqual([null, true]);
  });

  test('counts what stands in a tag as top-level, and what stands in a branch not', () => {
    const format = new IcuMessageFormat('<b>{n}</b> {s,select,other{{n} {m}}}', 'en', { tags: true });
    format.setFormatByArgumentName('n', new DecimalFormat('000'));
    expect([...format.getArgumentNames()]).toEqual(['b', 'n', 's']);
    expect(format.format({ n: 7, m: 8, s: '' })).toBe('<b>007</b> 7 8');
  });

  test('marks its arguments', () => {
    const format = new IcuMessageFormat(`> ${pattern}`, 'en');
    const position = new FieldPosition(IcuMessageFormat.Field.ARGUMENT);
    format.format({ who: 'Ana', n: 1 }, position);
    expect([position.getBeginIndex(), position.getEndIndex()]).toEqual([2, 5]);
    const runs = [...format.formatToCharacterIterator({ who: 'Ana', n: 1 }).runs(IcuMessageFormat.Field.ARGUMENT)];
    expect(runs.map(({ text, attributes }) => [text, attributes.get(IcuMessageFormat.Field.ARGUMENT) ?? null])).toEqual(
      [
        ['> ', null],
        ['Ana', 'who'],
        [' has ', null],
        ['1', 'n'],
        [' file', null],
      ],
    );
  });

  test('parses simple arguments and choices, and says what it cannot parse', () => {
    const format = new IcuMessageFormat("{who}'s {n,number} {c,choice,0#cats|1#dogs}", 'en');
    expect(Object.fromEntries(format.parseToMap("Ana's 1,200 dogs"))).toEqual({ who: 'Ana', n: 1200, c: 1 });
    expect(new IcuMessageFormat('{1}!').parseObject('a!')).toEqual([null, 'a']);
    expect(() => new IcuMessageFormat(pattern).parseToMap('x')).toThrow(coded('CANNOT_PARSE'));
  });
});
