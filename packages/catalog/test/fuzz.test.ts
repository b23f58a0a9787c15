import { checkBundles } from '@x/catalog';
import fc from 'fast-check';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderOf } from './check.js';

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
