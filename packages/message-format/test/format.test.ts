import { PatternError } from '@x/format';
import { Locale, LocaleData } from '@x/locale';
import french from '@x/locale-data/dates/fr';
import { compileMessage, MessageFormat, numberType, type MessageType } from '@x/message-format';
import { compileIcuMessage, IcuMessageFormat } from '@x/message-format/icu';
import { Temporal } from 'temporal-polyfill';
import { describe, expect, onTestFinished, test } from 'vitest';
import { types } from './all-types.js';

const coded = (code: string, more = {}) => expect.objectContaining({ code, ...more });

const faces = {
  compileMessage: (pattern: string, options = {}) => compileMessage(pattern, { locale: 'en-US', types, ...options }),
  MessageFormat(pattern: string, options = {}) {
    const format = new MessageFormat(pattern, 'en-US', options);
    return Object.assign((args?) => format.format(args), { toParts: (args) => format.formatToParts(args) });
  },
};

describe.each(Object.entries(faces))('%s', (_, compile) => {
  test('never reads an argument as pattern text', () => {
    expect(compile('{0,choice,0#{1}} {1}')([0, "{0} it's $&"])).toBe("{0} it's $& {0} it's $&");
  });

  test('leaves an undefined argument as it is, and takes no arguments at all', () => {
    expect(compile('{0,number} {1}')([undefined, null])).toBe('{0} null');
    expect(compile('{0}')()).toBe('{0}');
  });

  test('shows a plain date in the zone of the message', () => {
    const message = compile('{0} / {1,list}', { timeZone: 'Asia/Tokyo' });
    const text = message([new Date(0), [Temporal.Instant.fromEpochMilliseconds(0), 1234]]);
    expect(text.replace(/\s/g, ' ')).toBe('1/1/70, 9:00 AM / 1/1/70, 9:00 AM and 1,234');
  });

  test('keeps every digit of a bigint and of a decimal object', () => {
    const decimal = { toExponential: () => '1.234567890123456789012e+20' };
    expect(compile('{0} {1}')([12345678901234567891n, decimal])).toBe(
      '12,345,678,901,234,567,891 123,456,789,012,345,678,901.2',
    );
  });

  test('gives parts with their argument and field', () => {
    expect(compile('{1} has {0,choice,0#no|1#{0} in all}').toParts([1200, 'Ana'])).toEqual([
      { type: 'argument', value: 'Ana', argument: 1 },
      { type: 'literal', value: ' has ' },
      { type: 'integer', value: '1', argument: 0 },
      { type: 'group', value: ',', argument: 0 },
      { type: 'integer', value: '200', argument: 0 },
      { type: 'literal', value: ' in all' },
    ]);
  });

  test("calls only the pattern's own text literal", () => {
    const parts = compile('{0,date,d/M}').toParts([0]);
    expect(parts.map(({ type }) => type)).toEqual(['day', 'argument', 'month']);
  });

  test('hands objects through to the parts, even in a list and without any text', () => {
    const [link, bare] = [{ toString: () => '' }, Object.create(null)];
    const parts = compile('{0}: {1,list}').toParts([link, [bare, 'b']]);
    expect(parts.map(({ type }) => type)).toEqual(['object', 'literal', 'object', 'argument', 'element']);
    expect(parts[0]!.object).toBe(link);
    expect(parts[2]!.object).toBe(bare);
  });

  test.each([
    ['{1,number}', '12', 'WRONG_TYPE'],
    ['{1,number}', new Date(0), 'WRONG_TYPE'],
    ['{1,choice,0#a}', '1', 'WRONG_TYPE'],
    ['{1,date}', 'today', 'WRONG_TYPE'],
    ['{1,list}', 'ab', 'WRONG_TYPE'],
    ['{1,time}', new Date(NaN), 'INVALID_DATE'],
    ['{1}', new Date(NaN), 'INVALID_DATE'],
  ])('names the argument that %s refuses', (pattern, value, code) => {
    expect(() => compile(pattern)([0, value])).toThrow(coded(code, { message: expect.stringMatching(/^Argument 1 /) }));
  });

  test.each([
    ['React', { $$typeof: Symbol.for('react.element'), type: 'a' }],
    ['Vue', { __v_isVNode: true }],
    ['DOM', { nodeType: 1, cloneNode() {}, toString: () => 'https://example.com/' }],
  ])('refuses a %s element in a string, wherever it stands, and gives it in parts', (_, element) => {
    const refused = coded('ELEMENT_IN_TEXT', { message: expect.stringMatching(/^Argument 1 .*Message of @x\/react/) });
    expect(() => compile('{1}')([0, element])).toThrow(refused);
    expect(() => compile('{1}')([0, ['a', element]])).toThrow(refused);
    expect(() => compile('{1,list}')([0, ['a', element]])).toThrow(refused);
    expect(() => compile('{0,choice,0#{1}}')([0, element])).toThrow(refused);
    expect(compile('{1}').toParts([0, element])[0]!.object).toBe(element);
  });

  test('refuses a pattern that is no string, and arguments that are no array', () => {
    expect(() => compile(null as never)).toThrow(coded('WRONG_TYPE'));
    expect(() => compile('{0}')('Ana' as never)).toThrow(/args must be an array/);
  });

  test('places a fault of a style in the whole pattern', () => {
    const pattern = 'On {0,date,yyyy-jj}';
    expect(() => compile(pattern)).toThrow(expect.objectContaining({ name: 'PatternError', pattern, offset: 16 }));
  });

  test("takes a caller's type, which sees its style", () => {
    const repeat: MessageType<string> = ({ style }) => {
      if (!/^\d$/.test(style)) throw new PatternError('BAD_COUNT', 'Expected a digit', style, 0);
      return (value) => value.repeat(+style);
    };
    expect(compile('{0,Repeat,3}!', { types: { repeat } })(['ho'])).toBe('hohoho!');
    expect(() => compile('{0,repeat,x}', { types: { repeat } })).toThrow(coded('BAD_COUNT', { offset: 10 }));
  });
});

test.each([
  ['{0} {1}', [['a', 1234]], 'a 1,234'],
  ['{0}', [[]], '{0}'],
  ['{0} {1}', [['a'], 'b'], 'a b'],
  ['{0,list}', [['a', 'b']], 'a and b'],
  ['{0}: {1,list}', [['a', ['b', 'c']]], 'a: b and c'],
])('the static format of %s with %j gives %s', (pattern, args, text) => {
  expect(MessageFormat.format(pattern, ...args)).toBe(text);
});

test('the static formats follow a change of the default locale', () => {
  const formats = () => [MessageFormat.format('{0}', 1.5), IcuMessageFormat.format('{0}', [1.5])];
  expect(formats()).toEqual(['1.5', '1.5']);
  const before = Locale.getDefault();
  onTestFinished(() => Locale.setDefault(before));
  Locale.setDefault(Locale.GERMANY);
  expect(formats()).toEqual(['1,5', '1,5']);
});

test("the currency option takes the place of the country's, with its digits", () => {
  const money = (currency?: string) =>
    compileMessage('{0,number,currency} {0,number,¤0.0}', { locale: 'de-DE', currency, types })([1234.5]);
  expect([money(), money('JPY')]).toEqual(['1.234,50\u00a0€ €1234,5', '1.234\u00a0¥ ¥1234,5']);
  expect(() => money('euro')).toThrow(coded('UNKNOWN_CURRENCY'));
});

test('a shared format is shared only by arguments that ask for the same', () => {
  const data = new LocaleData({ ...french, locale: 'de' });
  const format = (options) =>
    compileMessage('{0,date,MMMM H} {0,dtf_date,MMMM}', { locale: 'de', types, ...options })([0]);
  const texts = [{ timeZone: 'UTC' }, { timeZone: 'Asia/Tokyo' }, { timeZone: 'UTC', data }].map(format);
  expect(texts).toEqual(['Januar 0 Januar', 'Januar 9 Januar', 'janvier 0 janvier']);
  expect(() => compileMessage('{0,date}{1,date}', { types })([0, 'x'])).toThrow(/^Argument 1 /);
});

describe('a type that was not passed', () => {
  test('is refused at its place when the pattern names it', () => {
    expect(() => compileMessage('a {0,number}')).toThrow(coded('MISSING_TYPE', { offset: 2 }));
    expect(() => compileMessage('{0,constructor}', { types: {} })).toThrow(coded('MISSING_TYPE'));
    expect(() => compileMessage("{0,choice,0#'|'{1,date}}", { types: { choice: types.choice } })).toThrow(
      coded('MISSING_TYPE', { offset: 15 }),
    );
    expect(() => new MessageFormat('{0,dtf_date}')).toThrow(/javaTimeTypes/);
    expect(() => new MessageFormat('{0,money}')).toThrow(coded('UNKNOWN_TYPE'));
  });

  test('is named when a value or a style needs it', () => {
    const number = { types: { number: numberType } };
    expect(() => compileMessage('{0}')([1 as never])).toThrow(/types.number must be numberType/);
    expect(() => compileMessage('{0}', number)([new Date(0)])).toThrow(/types.date must be dateType/);
    expect(() => compileMessage('{0,number,compact_long}', number)).toThrow(/types.compact must be compactType/);
    expect(() => compileIcuMessage('{n,number,::.00}', number)).toThrow(/types.skeleton must be skeletonType/);
    expect(() => compileIcuMessage('{n,plural,other{#}}')).toThrow(/types.number must be numberType/);
  });

  test('is said to be unsupported when it is one of ICU’s', () => {
    expect(() => new IcuMessageFormat('a {n,spellout}')).toThrow(coded('UNSUPPORTED_TYPE', { offset: 2 }));
    expect(
      new IcuMessageFormat('{n,spellout}', 'en', { types: { spellout: () => () => 'one' } }).format({ n: 1 }),
    ).toBe('one');
  });
});
