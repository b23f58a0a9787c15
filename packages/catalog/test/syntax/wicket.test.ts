import { expect, test } from 'vitest';
import { readMessage } from '../../src/read/message.js';
import { findingsFor } from '../check.js';
import { compile } from '../compile/compile.js';
import { bind } from './bind.js';

class User {
  get name() {
    return 'Ana';
  }
}

test.each([
  ["'${label}' is {0} required", { label: 'Age' }, "'Age' is {0} required"],
  ['${user.name}', { user: new User() }, 'Ana'],
  ['${user.name}', { 'user.name': 'flat' }, 'flat'],
  ['${a[1].b} ${a.0}', { a: ['x', new Map([['b', 'y']])] }, 'y x'],
  ['${0} ${1}', ['a', 'b'], 'a b'],
  ['$${a} $$${a} $5 $', { a: '1' }, '${a} $1 $5 $'],
  ['$$5', {}, '$$5'],
  [
    "${a}'s {0} isn't {1,number,0.0} {1,choice,0#few|9<many}",
    { a: 'Ana', 0: 1234, 1: 10 },
    "Ana's 1.234 isn't 10,0 many",
  ],
  ['{0} of {1}', [1], '1 of {1}'],
  ['\\d{2,3} {0 {name} {0,choice,0#${a}}', { 0: 'x', 2: 'y', a: 'z' }, '\\d{2,3} {0 {name} {0,choice,0#z}'],
  ['${a}', { a: '${b}', b: 'no' }, '${b}'],
  [
    '${whole} ${big} ${decimal}',
    { whole: 12345, big: 10n ** 21n, decimal: 1234.5 },
    `12345 1${'0'.repeat(21)} 1.234,5`,
  ],
  ['${day}', { day: new Date(0) }, '01.01.70, 00:00'],
  ['${no} ${zero} ${empty}.', { no: false, zero: 0, empty: '' }, 'false 0 .'],
])('%s', (pattern, args, text) => {
  const message = bind('wicket', pattern);
  expect(message(args)).toBe(text);
  const parts = message.toParts(args);
  expect(parts.map(({ value }) => value).join('')).toBe(text);
});

test('a placeholder without a value stays as it is written', () => {
  const pattern = '${a} ${b.c} ${d[0]} ${constructor} ${e.__proto__} ${e.trim}';
  expect(bind('wicket', pattern)({ a: null, d: [], e: 'text' })).toBe(pattern);
});

test('an element reaches the parts, and is refused in a string', () => {
  const icon = { $$typeof: Symbol('element') };
  const message = bind('wicket', 'See ${page.icon}');
  expect(message.toParts({ page: { icon } })[1]).toMatchObject({ type: 'object', argument: 'page.icon', object: icon });
  expect(() => message({ page: { icon } })).toThrow(expect.objectContaining({ code: 'ELEMENT_IN_TEXT' }));
});

test.each([
  ['a ${b', 2],
  ['a ${}', 2],
  ['${a} ${list.size()}', 5],
])('%s is a fault, and text if read leniently', (pattern, offset) => {
  expect(readMessage(pattern, { syntax: 'wicket', tags: false })).toMatchObject({ rule: 'invalid-pattern', offset });
  expect(bind('wicket', pattern, { lenient: true })()).toBe(pattern);
});

// The JDK's NumberFormat.getIntegerInstance, with grouping off, gives these.
test.each([
  ['sv', '−1234567'],
  ['mr', '-१२३४५६७'],
  ['fr', '-1234567'],
])('a whole number has the digits and the minus of %s, and no groups', (locale, text) => {
  expect(bind('wicket', '${n}', { locale })({ n: -1234567 })).toBe(text);
});

test('a parameter is optional, and is compiled with its format', async () => {
  const files = { 'M.properties': 'a=${who} has {0,number,percent}\nb={0}\nc=${0}' };
  const { load, read } = compile(files, { syntax: 'wicket', data: 'cldr' });
  expect((await load('en'))('a', { who: 'Ana', 0: 0.5 })).toBe('Ana has 50%');
  expect(read('M/index.d.ts').match(/\[args.*/g)).toEqual([
    '[args: { readonly "who": x.AnyArgument; readonly "0"?: x.NumberArgument }];',
    '[args?: readonly [(x.AnyArgument)?]];',
    '[args: { readonly [index: number]: x.AnyArgument }];',
  ]);
});

test('a parameter that the base lacks is a warning, as Wicket prints it', () => {
  expect(findingsFor('{0}', ['de', '{0} {1}'], { syntax: 'wicket' })).toMatchObject([{ rule: 'unknown-reference' }]);
});
