import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readLeniently, readMessage } from '../../src/read/message.js';
import { compile } from '../compile/compile.js';
import { bind } from './bind.js';

const options = { syntax: 'bean-validation', tags: false } as const;
const read = (pattern: string, keys = {}) => readMessage(pattern, options, (key) => keys[key]);

test('each use has the kind that its place calls for', () => {
  const { uses } = read("{value} ${inclusive == true ? '=' : ''}${days % 10 == 1 || open ? ' ' += days : unit}");
  expect(uses.map(({ name, kind, isShown }) => `${name} ${kind} ${isShown}`)).toEqual([
    'value value true',
    'inclusive boolean false',
    'days number false',
    'open boolean false',
    'days value true',
    'unit value true',
  ]);
});

test('what comes from another key lies at its reference', () => {
  const message = read('At {app.limit}, {no.key}', { 'app.limit': 'most {max}' });
  expect(message.uses).toMatchObject([{ name: 'max', offset: 3 }]);
  expect(message.unresolved).toEqual([{ name: 'no.key', offset: 16 }]);
});

test('an argument is never read as a message', () => {
  const value = "{min} ${1 == 1} \\$ '";
  expect(bind('bean-validation', '{regexp}|${validatedValue}')({ regexp: value, validatedValue: value, min: 1 })).toBe(
    `${value}|${value}`,
  );
});

test('a bigint keeps every digit', () => {
  expect(bind('bean-validation', '{max} ${max % 10 == 7}')({ max: 2n ** 63n - 1n })).toBe('9223372036854775807 true');
});

test.each([
  ["a ${formatter.format('%q', validatedValue)}", 21],
  ["${formatter.format('%s', 'text')}", 25],
  ['${formatter.format(min)}', 19],
  ['${validatedValue.length()}', 23],
  ['${validatedValue[min]}', 17],
  ['${min + 1}', 6],
  ["${min == 1 ? 'a'}", 16],
  ["${'open}", 2],
  ['${}', 2],
  ['a {min', 2],
  ['a } b', 2],
  ['{{min}}', 1],
])('%s is a fault, and text if read leniently', (pattern, offset) => {
  expect(read(pattern)).toMatchObject({ rule: 'invalid-pattern', offset });
  expect(bind('bean-validation', pattern, { lenient: true })({ min: 1, validatedValue: 'x' })).toBe(pattern);
});

test('a path reaches no prototype, and calls nothing', () => {
  const pattern = "${a.constructor} ${a.__proto__} ${a['__proto__'].x} ${a.call} ${a.toString} ${s.length} ${l.length}";
  const call = () => expect.unreachable();
  expect(bind('bean-validation', pattern)({ a: { call }, s: 'text', l: [] })).toBe(pattern);
});

test('the widths of all the calls in a message share one limit', () => {
  expect(read("${formatter.format('%6000d', min)}".repeat(2)).message).toMatch(/widths and precisions/);
});

describe.each([[{}], [{ data: 'cldr' }]])('compiled with %j', (more) => {
  test("properties are typed as nested objects, and the formatter has the catalog's locale", async () => {
    const text = "k=${validatedValue.name}: ${formatter.format('%,.2f', validatedValue.price)}";
    const { load, read } = compile({ 'M.properties': text, 'M_de.properties': '' }, { ...options, ...more });
    expect((await load('de'))('k', { validatedValue: { name: 'Tee', price: 1234.5 } })).toBe('Tee: 1.234,50');
    expect(read('M/index.d.ts')).toContain(
      '[args?: { readonly "validatedValue"?: { readonly "name"?: x.AnyArgument; readonly "price"?: Exclude<x.NumberArgument, bigint> } }]',
    );
  });
});

test.each([
  [
    "${a.b == min ? 'x' : 'y'} {min}",
    '{ readonly "min": x.AnyArgument; readonly "a"?: { readonly "b"?: x.AnyArgument } }',
  ],
  ["${formatter.format('%d', min)} {min}", '{ readonly "min": x.AnyArgument }'],
  ['${validatedValue.name} ${validatedValue}', '{ readonly "validatedValue": x.AnyArgument }'],
])('%s requires no more of a call than its other placeholders do', (text, type) => {
  expect(compile({ 'M.properties': `k=${text}` }, options).read('M/index.d.ts')).toContain(`[args: ${type}]`);
});

test('a message without the formatter ships none of printf', () => {
  expect(compile({ 'M.properties': 'k=${validatedValue.name}' }, options).read('M/root.js')).not.toContain('printf');
});

test('an expression that we do not support is not said to print what Java prints', () => {
  const { warnings, keptGoing } = compile(
    { 'M.properties': 'k=Give at least ${min + 1}' },
    { ...options, keepGoing: true },
  );
  expect(warnings[0].message).toMatch(/printed as it is written, where Java may well evaluate it$/);
  expect(keptGoing).toEqual({ asJava: 0, replaced: 1, leftOut: 0 });
});

test('a circle of references is named, and cannot be read leniently', () => {
  const keys = { a: '{b}', b: 'x {a}' };
  expect(read('see {a}', keys)).toMatchObject({ offset: 4, message: expect.stringContaining('"a" to "b" to "a"') });
  expect(readLeniently('{a}', options, (key) => keys[key])).toBeUndefined();
});

test('references that multiply stop at a limit', () => {
  const doubling = (leaf: string) => {
    const entries = Array.from({ length: 60 }, (_, level) => [`k${level}`, `{k${level + 1}}`.repeat(2)]);
    return { ...Object.fromEntries(entries), k60: leaf };
  };
  expect(read('{k0}', doubling('x'.repeat(1000))).message).toMatch(/texts that a message refers to/);
  expect(read('{k0}', doubling('')).message).toMatch(/texts that a message refers to/);
});

test.each(['(', '!', 'a ? b : ', 'a += '])('a long run of %s is a fault and no crash', (piece) => {
  expect(read(`\${${piece.repeat(20_000)}a}`)).toMatchObject({ rule: 'invalid-pattern' });
  expect(read(`\${${piece.repeat(200)}}`)).toMatchObject({ rule: 'invalid-pattern' });
});

test.each(['bean-validation', 'wicket'])(
  'any text in %s has a lenient reading, whose parts are its string',
  (syntax) => {
    const piece = fc.constantFrom('$', '{', '}', '${', '\\', "'", 'a', '.', ' ', '==', '?', ':', '1', '[', ']', '#');
    fc.assert(
      fc.property(fc.string({ unit: piece }), (pattern) => {
        const message = bind(syntax, pattern, { lenient: true });
        const parts = message.toParts({ a: 1 });
        expect(parts.map(({ value }) => value).join('')).toBe(message({ a: 1 }));
      }),
      { numRuns: 300 },
    );
  },
);
