import { describe, expect, test } from 'vitest';
import { syntaxOf } from '../../src/read/message.js';
import { findingsFor, pointed } from '../check.js';
import { compile } from '../compile/compile.js';
import { bind } from './bind.js';

const printf = { syntax: 'printf' } as const;

test.each([
  ['%s of %d', 'printf'],
  ['%,.2f', 'printf'],
  ['%1$tB', 'printf'],
  ['Page 1%s', 'printf'],
  ['100%% sure', 'printf'],
  ['50% done', 'text'],
  ['100%-os', 'text'],
  ['See https://example.org/a%20b', 'text'],
  ['Set %HOME%', 'text'],
])('%s is read as %s', (text, syntax) => {
  expect(syntaxOf(text, undefined, { fileSyntax: 'printf', tags: false, rawWithoutArguments: false })).toBe(syntax);
});

test('a text without arguments keeps its %% where the project formats only those with some', () => {
  expect(syntaxOf('100%%', undefined, { fileSyntax: 'printf', tags: false, rawWithoutArguments: true })).toBe('text');
});

test('an absent argument stays as it is written, and each value is a part', () => {
  const message = bind('printf', '%s has %,d and %3$.1f');
  expect(message(['Ana', 1234])).toBe('Ana has 1.234 and %3$.1f');
  expect(message.toParts(['Ana', 1234, 0.25]).map(({ argument, value }) => [argument, value])).toEqual([
    [0, 'Ana'],
    [undefined, ' has '],
    [1, '1.234'],
    [undefined, ' and '],
    [2, '0,3'],
  ]);
});

test('a bare %s passes an element on, and refuses a date', () => {
  const icon = { $$typeof: Symbol('element') };
  expect(bind('printf', '%s').toParts([icon])).toMatchObject([{ type: 'object', object: icon }]);
  expect(() => bind('printf', '%s')([new Date()])).toThrow(expect.objectContaining({ code: 'WRONG_TYPE' }));
});

test.each(['%99999999s', '%.99999999f', '%9000s%9000s', '%9000%%9000%', '%20000$s', '%<s', '%#s'])(
  '%s is refused',
  (text) => {
    expect(findingsFor(text, undefined, printf)).toMatchObject([{ rule: 'invalid-pattern' }]);
  },
);

test.each([
  ['%s has %d', '%2$d hat %1$s', []],
  ['%d files', '%s Dateien', []],
  ['%s has %d', '%d hat %s', ['argument-type %d h']],
  ['%d files', '%f Dateien', ['argument-type %f D']],
  ['%d files', '%d von %d', ['unknown-argument %d']],
  ['%d files', 'Dateien', ['dropped-argument Date']],
  ['%d%% done', '%d% ', ['invalid-pattern % ']],
])('%s, translated as %s, has %j', (base, translation, findings) => {
  expect(pointed(base, ['de', translation], printf)).toEqual(findings);
});

test('a finding names an argument by its specifier', () => {
  expect(findingsFor('%s has %d', ['de', '%s hat'], printf)[0].message).toContain('shows %2$d');
});

describe.each([[{}], [{ data: 'cldr' }]])('compiled with %j', (options) => {
  test('each locale has its digits, signs and names', async () => {
    const files = {
      'M.properties': "sum=%s's sum: %,.2f\nday=%tB %<te\nraw=50% done\nbold=<b>%5d</b>",
      'M_de.properties': 'sum=%2$,.2f für %1$S\nday=%te. %<tB',
    };
    const t = await compile(files, { ...printf, ...options }).load('de', { timeZone: 'UTC' });
    expect(t('sum', ['maß', 1234.5])).toBe('1.234,50 für MASS');
    expect(t('day', [new Date('2025-03-05T12:00Z')])).toBe('5. März');
    expect(t('raw')).toBe('50% done');
    expect(t.toHtml('bold', [42])).toBe('<b>   42</b>');
  });
});

test('a module imports only the code of its own conversions', () => {
  const importsOf = (text: string) =>
    compile({ 'M.properties': `k=${text}` }, printf)
      .read('M/root.js')
      .match(/\w+Type\b(?=[,\s].* from)/g);
  expect(importsOf('%s')).toEqual(['textType']);
  expect(importsOf('%d')).toEqual(['numberType', 'printfType']);
  expect(importsOf('%tY')).toEqual(['numberType', 'printfDateType']);
});

test('the arguments have the types of their conversions', () => {
  expect(compile({ 'M.properties': 'k=%s %d %f %tY' }, printf).read('M/index.d.ts')).toContain(
    'readonly [x.PlainArgument, (number | bigint), Exclude<x.NumberArgument, bigint>, x.DateArgument]',
  );
});
