import { attempt, isRefusal } from '@x-tools/oracle';
import { ParsePosition } from '@x/format';
import {
  compileMessage,
  loadMessage,
  MessageFormat,
  parseMessage,
  printMessage,
  storeMessage,
} from '@x/message-format';
import {
  compileIcuMessage,
  IcuMessageFormat,
  loadIcuMessage,
  parseIcuMessage,
  printIcuMessage,
} from '@x/message-format/icu';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { types } from './all-types.js';

const soup = (...tokens: string[]) => fc.array(fc.constantFrom(...tokens), { maxLength: 6 }).map((all) => all.join(''));
const text = soup('a', ' ', "''", "'", "'{'", "'}'", "'|'", "'#'", "'<'", '#', '<', '≤', '😀', "''''", "'{1}'");
const noise = soup('{', '}', "'", ',', '0', '|', '#', '<b>', '</b>', 'choice', 'plural', 'other', '=', '::', '\ud800');
const simple = fc.constantFrom('{0}', '{1}', '{0,number}', "{0,number,'#'0.0}", '{0,date,y}', '{7}');

/** Mostly sound patterns, as noise alone seldom gets past the first brace. */
function patterns(selectors: (inner: fc.Arbitrary<string>) => fc.Arbitrary<string>): fc.Arbitrary<string> {
  const level = (depth: number): fc.Arbitrary<string> => {
    const pieces = [text, simple, ...(depth > 0 ? [selectors(level(depth - 1))] : [])];
    return fc.array(fc.oneof(...pieces), { maxLength: 3 }).map((all) => all.join(''));
  };
  return fc.oneof(
    level(2),
    level(2),
    fc.tuple(level(1), noise, level(1)).map((all) => all.join('')),
    fc.string(),
  );
}

const javaPatterns = patterns((inner) => fc.tuple(inner, inner).map(([a, b]) => `{0,choice,-∞#${a}|1<${b}}`));
const icuPatterns = patterns((inner) =>
  fc
    .tuple(inner, inner, fc.nat(3))
    .map(
      ([a, b, kind]) =>
        [
          `{0,plural,offset:1 =2{${a}}other{${b}}}`,
          `{1,select,x{${a}}other{${b}}}`,
          `{0,choice,0#${a}|1<${b}}`,
          `<b>${a}</b>`,
        ][kind]!,
    ),
);
const argumentLists = fc.tuple(fc.constantFrom(0, 1, 2, 1234.5, -0.0005), fc.constantFrom('x', "{0}'", ''));

const withoutOffsets = (tree: unknown) =>
  JSON.stringify(tree, (key, value) =>
    /^(start|end|styleStart)$/.test(key) ? undefined : value === -Infinity ? '-∞' : value,
  );

/** The result, or `undefined` for a coded error. Any other error fails the test. */
function orRefusal<Result>(step: () => Result): Result | undefined {
  const result = attempt(step);
  expect(result).not.toHaveProperty('crashed');
  return isRefusal(result) ? undefined : (result as Result);
}

const options = { locale: 'en-US', types, tags: true };

describe.each([
  {
    syntax: 'java',
    arbitrary: javaPatterns,
    parse: parseMessage,
    print: printMessage,
    compile: compileMessage,
    load: loadMessage,
    create: (pattern: string) => new MessageFormat(pattern, 'en-US'),
    shape: (args: unknown[]) => args,
  },
  {
    syntax: 'icu',
    arbitrary: icuPatterns,
    parse: (pattern: string) => parseIcuMessage(pattern, options),
    print: (tree) => printIcuMessage(tree, options),
    compile: compileIcuMessage,
    load: loadIcuMessage,
    create: (pattern: string) => new IcuMessageFormat(pattern, 'en-US', { tags: true }),
    shape: (args: unknown[]) => ({ ...args, b: (chunks: unknown[]) => ['[', ...chunks, ']'] }),
  },
])('$syntax', ({ arbitrary, parse, print, compile, load, create, shape }) => {
  test('the function, the class, their parts and the stored form agree, or give a coded error', () => {
    fc.assert(
      fc.property(arbitrary, argumentLists, (pattern, list) => {
        const args = shape(list);
        const result = orRefusal(() => compile(pattern, options)(args));
        const tree = orRefusal(() => parse(pattern));
        const fromClass = orRefusal(() => create(pattern).format(args));
        if (result === undefined) return;
        expect(fromClass).toBe(result);
        const parts = compile(pattern, options).toParts(args);
        expect(parts.map(({ value }) => value).join('')).toBe(result);
        expect(create(pattern).formatToParts(args)).toEqual(parts);
        const loaded = tree && orRefusal(() => load(JSON.parse(JSON.stringify(storeMessage(tree))), options));
        if (loaded) expect(loaded.toParts(args)).toEqual(parts);
      }),
    );
  });

  test('what is printed parses to the same tree', () => {
    fc.assert(
      fc.property(arbitrary, (pattern) => {
        const tree = orRefusal(() => parse(pattern));
        if (tree) expect(withoutOffsets(parse(print(tree)))).toBe(withoutOffsets(tree));
      }),
    );
  });

  test('damaged stored data gives a text or a coded error', () => {
    const piece = fc.letrec((tie) => ({
      any: fc.oneof(
        { maxDepth: 4 },
        fc.constantFrom(0, '#', '<', 'choice', 'plural', 'select', 'other', '1<', '', null, {}),
        fc.array(tie('any'), { maxLength: 4 }),
      ),
    })).any;
    const [version, syntax] = storeMessage(parse(''));
    fc.assert(fc.property(piece, (node) => void orRefusal(() => load([version, syntax, node], options)(shape([1])))));
  });
});

test('toPattern gives an equal MessageFormat', () => {
  fc.assert(
    fc.property(javaPatterns, (pattern) => {
      const format = orRefusal(() => new MessageFormat(pattern));
      if (format) expect(new MessageFormat(format.toPattern()).equals(format)).toBe(true);
    }),
  );
});

test('parse reads any text from any position', () => {
  fc.assert(
    fc.property(javaPatterns, fc.oneof(text, fc.string()), fc.integer({ min: -1, max: 4 }), (pattern, input, start) => {
      const position = new ParsePosition(start);
      const values = orRefusal(() => new MessageFormat(pattern).parse(input, position) ?? 'none');
      if (values === 'none') expect(position.getIndex()).toBe(start);
    }),
  );
});

test('an ICU message reads any text, its own among them, or gives a coded error', () => {
  fc.assert(
    fc.property(icuPatterns, text, argumentLists, (pattern, input, args) => {
      const format = orRefusal(() => new IcuMessageFormat(pattern, 'en-US'));
      if (!format) return;
      const own = orRefusal(() => format.format(args)) ?? '';
      for (const each of [input, own, own + input]) orRefusal(() => format.parseObject(each));
    }),
  );
});

test('any skeleton gives a text or a coded error', () => {
  const skeleton = soup(
    '.',
    '0',
    '#',
    '@',
    '*',
    '/',
    'w',
    ' ',
    'E',
    'K',
    '%',
    '+!',
    'scale/',
    'precision-increment/',
    '5',
  );
  fc.assert(
    fc.property(
      skeleton,
      fc.double(),
      (stems, n) => void orRefusal(() => IcuMessageFormat.format(`{n,number,::${stems}}`, { n })),
    ),
  );
});
