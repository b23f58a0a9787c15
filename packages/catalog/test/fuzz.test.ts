import { checkBundles, compileBundles, resolveConfig } from '@x/catalog';
import fc from 'fast-check';
import { statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { folderOf } from './check.js';
import { READINGS } from './readings.js';

const PIECES = [
  ...`{ } ' '' {0} {1 {n} , | # < 0# 1< a Ã © \\ \\u \\u007B YYYY MM hh <b> </b> = k= ::`.split(' '),
  ...['{0,choice,0#', '{0,number,', '{0,date,', '{n,plural,', 'other{', 'one{', '\n', '\r', '\\\n ', ' '],
];
const text = fc.string({ unit: fc.constantFrom(...PIECES), maxLength: 12, size: 'max' }).map((value) => `k=${value}`);

test('any files give findings that point into them', () => {
  const folder = folderOf({});
  const syntaxes = fc.constantFrom({}, { rawWithoutArguments: true }, { syntax: 'icu', tags: true } as const);
  fc.assert(
    fc.property(text, text, syntaxes, (base, translation, options) => {
      const files = { [join(folder, 'M.properties')]: base, [join(folder, 'M_ru.properties')]: translation };
      for (const [path, content] of Object.entries(files)) writeFileSync(path, content);
      for (const { file, line, column } of checkBundles([folder], options).findings) {
        expect(column).toBeGreaterThan(0);
        expect(column - 1).toBeLessThanOrEqual(files[file]!.split(/\r\n?|\n/)[line - 1]!.length);
      }
    }),
  );
});

const LANGUAGES = {
  expressions: "${~}~'~\\\\~(~)~!~a~1~.~[~]~?~:~==~+=~%~ ~{k}~{other}~formatter.format(",
  paths: '${~}~$~a~.~[~]~0~{0}~ ',
  markup:
    "<~>~</~/~<b~<p>~<a href=~<table>~<td>~<svg>~ a~=~\"~''~&~#~;~<!--~-~{0}~{0,choice,0#~|1#~}~{n,select,other{~{n,plural,other{",
  conversions: '%~s~d~1~$~<~.~-~t~{~}~0~{{',
};

/** More than the arguments that V8 can spread into one call. */
const LONG = 140_000;

const textsOf = (pieces: string, length: number) => {
  const some = (minLength: number) =>
    fc.string({ unit: fc.constantFrom(...pieces.split('~')), minLength, maxLength: 4 });
  return fc
    .tuple(some(0), some(1), some(0))
    .map(([start, piece, end]) => start + piece.repeat(Math.max(length / piece.length, 1)) + end);
};

describe.each(Object.entries(LANGUAGES))('texts made of the pieces of %s', (_name, pieces) => {
  const runs = fc.readConfigureGlobal().numRuns!;

  test.each([
    ['short', 0, 20, runs / 10],
    ['long', LONG, 1, runs / 50],
  ])('are checked and compiled when they are %s', (_size, length, count, numRuns) => {
    const folder = folderOf({});
    const values = fc.array(textsOf(pieces, length), { minLength: count, maxLength: count });
    fc.assert(
      fc.property(values, fc.constantFrom(...READINGS), (texts, reading) => {
        const file = ['other=x', ...texts.map((text, index) => `k${index || ''}=${text}`)].join('\n');
        const path = join(folder, 'M.properties');
        writeFileSync(path, file);
        expect(checkBundles([path], reading).files).toBe(1);
        const { errors, written } = compileBundles(path, join(folder, 'out'), { ...reading, keepGoing: true });
        expect(errors).toEqual([]);
        for (const each of written) expect(statSync(each).size).toBeLessThan(50_000 + file.length * 50);
      }),
      { numRuns: Math.ceil(numRuns) },
    );
  });
});

const CONFIG_PLACES = ['§', '{§}', '{"keys":["§"]}', '{"overrides":[{"files":"a/§"}]}', '{"locales":["de-§"]}'];

test.each([0, LONG])('a config in which any piece fills %d units gives options or a coded error', (length) => {
  const folder = folderOf({});
  const pieces =
    '{~}~[~]~"~,~:~//~/*~\\~*~**/~{a,b}~+(~"keys":["~"exclude":["~"overrides":[{"files":"~"markup":~"]}~"}]}~a';
  fc.assert(
    fc.property(fc.constantFrom(...CONFIG_PLACES), textsOf(pieces, length), (place, text) => {
      writeFileSync(
        join(folder, 'x-text.config.json'),
        place.replace('§', () => text),
      );
      try {
        resolveConfig({}, folder);
      } catch (error) {
        expect(error.code, error.stack).toMatch(/^[A-Z_]+$/);
      }
    }),
    { numRuns: Math.ceil(fc.readConfigureGlobal().numRuns! / (length ? 5 : 1)) },
  );
});
