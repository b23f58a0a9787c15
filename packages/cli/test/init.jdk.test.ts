import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { enter, xText } from './x-text.js';

test('with a JDK, init takes a snapshot that serves every locale, even one that the JDK does not list', async () => {
  const folder = enter({
    'M.properties': 'n={0,number}',
    'M_de_US.properties': 'n=de {0,number}',
    'x-text.jvm.json': 'earlier',
  });
  expect(await xText('init')).toMatchObject({ exitCode: 0, stdout: expect.stringContaining('x-text.jvm-2.json') });
  expect(readFileSync('x-text.jvm.json', 'utf8')).toBe('earlier');
  expect(await xText('compile')).toMatchObject({ exitCode: 0 });
  const { load } = await import(join(folder, 'generated/messages/M/index.js'));
  expect((await load('de-US'))('n', [1234.5])).toBe('de 1.234,5');
}, 120_000);
