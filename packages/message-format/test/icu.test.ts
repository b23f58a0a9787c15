import { LocaleData } from '@x/locale';
import { compileIcuMessage, IcuMessageFormat } from '@x/message-format/icu';
import { describe, expect, test } from 'vitest';
import { types } from './all-types.js';

const compile = (pattern: string, options = {}) => compileIcuMessage(pattern, { locale: 'en-US', types, ...options });

describe('arguments', () => {
  test("may have the names of Object's members", () => {
    const message = compile('{__proto__} {constructor} {g,select,__proto__{p}other{o}}');
    expect(message({ g: 'toString' })).toBe('{__proto__} {constructor} o');
    expect(message(JSON.parse('{"__proto__":"a","constructor":"b","g":"__proto__"}'))).toBe('a b p');
  });

  test('come in an object, a Map or an array', () => {
    const given = [{ 0: 'a' }, new Map([[0, 'a']]), new Map([['0', 'a']]), ['a']];
    expect(given.map((args) => compile('{0}')(args))).toEqual(['a', 'a', 'a', 'a']);
    expect(IcuMessageFormat.format('{who}', new Map([['who', 'Ana']]))).toBe('Ana');
    expect(() => compile('{length}')(['a'])).toThrow(/args must be an object with "length"/);
    expect(() => compile('{who}')('Ana' as never)).toThrow(expect.objectContaining({ code: 'WRONG_TYPE' }));
  });
});

describe('a plural', () => {
  test.each([
    ['#', 1.0004, '1 star'],
    ['{n,number,0.0}', 1, '1.0 stars'],
    ['{n,number,::.0}', 1, '1.0 stars'],
    ['{n,number,integer}', 1.2, '1 star'],
    ['{n,number,::precision-integer}', 1.2, '1 star'],
    ['{n,number,::compact-short}', 1000, '1K stars'],
  ])('sees the digits that %s shows for %d', (shown, n, text) => {
    expect(compile(`{n,plural,one{${shown} star}other{${shown} stars}}`)({ n })).toBe(text);
  });

  test('is exact on a bigint', () => {
    const message = compile('{n,plural,offset:1 one{one #}other{other #}}', { locale: 'ru' });
    expect(message({ n: 10n ** 20n + 22n }).replace(/\s/g, '')).toBe('one100000000000000000021');
  });

  test('needs no type unless it shows the number', () => {
    expect(compileIcuMessage('{n,plural,one{a}other{b}}', { locale: 'en' })({ n: 1 })).toBe('a');
  });

  test('takes its rules from the data that it is given', () => {
    const record = { schema: 1, domain: 'plurals', locale: 'en', source: 'test', data: { cardinal: { one: 'n = 7' } } };
    expect(compile('{n,plural,one{a}other{b}}', { data: new LocaleData(record as never) })({ n: 7 })).toBe('a');
  });
});

describe('tags', () => {
  const b = (chunks: unknown[]) => `*${chunks.join('')}*`;

  test('are text unless they are turned on', () => {
    expect(compile('<b>{n}</i>')({ b, n: 1 })).toBe('<b>1</i>');
  });

  test('wrap their content, # included', () => {
    const message = compile('{n,plural,other{<b># <b>new</b></b>}}', { tags: true });
    expect(message({ b, n: 1200 })).toBe('*1,200 *new**');
  });

  test('leave as text what is quoted, empty, no tag, or without a function', () => {
    expect(compile("'<b>' <br/> 1 < 2 <i>x</i>", { tags: true })({ b })).toBe('<b> <br/> 1 < 2 <i>x</i>');
  });

  test('get strings and objects in turn, and give their result to the parts', () => {
    const icon = { icon: true };
    const parts = compile('See <a>{n} of {icon}!</a>', { tags: true }).toParts({
      n: 1200,
      icon,
      a: (children: unknown[]) => ({ children }),
    });
    expect(parts).toMatchObject([
      { type: 'literal', value: 'See ' },
      { type: 'object', argument: 'a', object: { children: ['1,200 of ', icon, '!'] } },
    ]);
  });

  test('refuse an argument that is no function', () => {
    expect(() => compile('<b>x</b>', { tags: true })({ b: 'x' })).toThrow(/Argument b must be a function/);
  });
});

test.each([
  ['{n,number,::.00 fast}', 'BAD_SKELETON', 16],
  ['{n,number,::.00 .0}', 'BAD_SKELETON', 16],
  ['{n,number,::unit/meter}', 'UNSUPPORTED_STYLE', 12],
  ['{n,number,#.05}', 'UNSUPPORTED_STYLE', 13],
  ['{n,number,@@}', 'UNSUPPORTED_STYLE', 10],
])('refuses %s at its place', (pattern, code, offset) => {
  expect(() => compile(pattern)).toThrow(expect.objectContaining({ code, offset, pattern }));
});

test('zero keeps its integer digit when that is a significant one', () => {
  expect(new IcuMessageFormat('{v,number,::integer-width/* @@@*}', 'en-US').format({ v: 0 })).toBe('0.00');
});

// ICU4J 72's answers.
test.each([
  ['', 1186e6, 'канадских долларов'],
  ['', 1001, 'канадский доллар'],
  ['.00', 1186e6, 'канадского доллара'],
])("a compact amount with the precision %j gives %d the currency's name %s", (precision, v, name) => {
  const message = compile(`{v,number,::K currency/CAD unit-width-full-name ${precision}}`, { locale: 'ru' });
  expect(message({ v }).slice(-name.length)).toBe(name);
});

test('an accounting sign has parentheses only where no compact form applies', () => {
  const format = new IcuMessageFormat('{v,number,::currency/USD K sign-accounting}', 'en-US');
  expect([-5, -5000].map((v) => format.format({ v }))).toEqual(['($5)', '-$5K']);
});

// The texts are ICU4J's. For a currency's name in en-DE, pt-CV and tr-TR, where it goes astray, they follow from CLDR's data.
test.each([
  ['agq', '::currency/USD', '-1 234 567,00 US$'],
  ['en-IN', '::currency/USD', '-$12,34,567.00'],
  ['en-IN', '::currency/USD sign-accounting', '($1,234,567.00)'],
  ['en-IN', '#.00¤¤', '-1234567.00 INR'],
  ['sw', '::compact-long', 'milioni -1.2'],
  ['sw', '::currency/USD unit-width-full-name', 'dola za Marekani -1,234,567.00'],
  ['en-DE', '::currency/XOF unit-width-full-name', '-1.234.567 West African CFA francs'],
  ['pt-CV', '::currency/USD unit-width-full-name', '-1 234 567,00 dólares dos Estados Unidos'],
  ['tr-TR', '::currency/USD unit-width-full-name', '-1.234.567,00 ABD doları'],
])('in %s, the number style %s gives %s', (locale, style, text) => {
  expect(compile(`{n,number,${style}}`, { locale })({ n: -1_234_567 }).replace(/\s/g, ' ')).toBe(text);
});

test.each([
  ['{d,time,::H:mm}', '15:04'],
  ['{d,date,::d MMM y}', 'Sep 22, 2023'],
  ['{d, date, :: yyyy-MM-dd }', '09/22/2023'],
])('a date skeleton may have punctuation: %s', (pattern, text) => {
  const d = Date.UTC(2023, 8, 22, 15, 4);
  expect(new IcuMessageFormat(pattern, 'en-US', { timeZone: 'UTC' }).format({ d })).toBe(text);
});

test('a plural sees every digit of a huge number', () => {
  // In Latvian a multiple of ten is `zero`, and a number that ends in 1 but not in 11 is `one`.
  const format = new IcuMessageFormat('{n,plural,zero{zero}one{one}other{other}}', 'lv');
  expect([1e21, 10n ** 21n + 1n].map((n) => format.format({ n }))).toEqual(['zero', 'one']);
  expect(new IcuMessageFormat('{n,plural,one{one}other{other}}', 'fr').format({ n: 1e21 })).toBe('other');
});

test('a tag whose function gives an element is refused in a string', () => {
  const message = compileIcuMessage('<b>x</b>', { tags: true });
  const b = () => ({ $$typeof: Symbol.for('react.element') });
  expect(() => message({ b })).toThrow(expect.objectContaining({ code: 'ELEMENT_IN_TEXT' }));
});
