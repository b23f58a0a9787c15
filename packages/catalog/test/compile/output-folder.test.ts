import { compileBundles } from '@x/catalog';
import { existsSync, readdirSync, renameSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { HEADER } from '../../src/disk/header.js';
import { folderOf } from '../check.js';

const refusal = (code: string, message = /./) =>
  expect.objectContaining({ code, message: expect.stringMatching(message) });

function projectOf(files: Record<string, string>) {
  const root = folderOf(files);
  const path = (name: string) => join(root, name);
  return {
    path,
    compile: (source: string, out = 'gen') => compileBundles(path(source), path(out)),
    list: (name: string) => readdirSync(path(name)).sort(),
  };
}

test.each(['messages', 'Messages'])('a second source with a bundle %s is refused, and the first stays', (name) => {
  const { compile, list } = projectOf({
    'a/messages.properties': 'k=a',
    'a/messages_de.properties': 'k=A',
    [`b/${name}.properties`]: 'k=b',
  });
  compile('a');
  const before = list('gen/messages');
  expect(() => compile('b')).toThrow(refusal('OUTPUT_CONFLICT', /a.messages and .*b.messages/i));
  expect([list('gen'), list('gen/messages')]).toEqual([['messages'], before]);
});

test('a link to the source or to the output is the same folder', () => {
  const { compile, path } = projectOf({ 'a/M.properties': 'k=a', 'b/M.properties': 'k=b', 'deep/er/gen/x': '' });
  symlinkSync(path('deep/er/gen'), path('gen'));
  symlinkSync(path('a'), path('alias'));
  compile('a');
  expect(compile('alias', 'deep/er/gen').errors).toEqual([]);
  expect(() => compile('b', 'deep/er/gen')).toThrow(refusal('OUTPUT_CONFLICT'));
});

test.runIf(process.platform === 'linux')(
  'a bundle whose name changes case keeps its output where case does not count',
  () => {
    const { compile, path, list } = projectOf({ 'a/messages.properties': 'k=a' });
    compile('a');
    renameSync(path('a/messages.properties'), path('a/Messages.properties'));
    symlinkSync('messages', path('gen/Messages'));
    expect(compile('a').removed).toEqual([]);
    expect(list('gen/Messages')).toContain('index.js');
  },
);

test('a source that has moved takes its output along', () => {
  const { compile, path } = projectOf({ 'a/M.properties': 'k=a' });
  compile('a');
  renameSync(path('a'), path('b'));
  expect(compile('b').written).toContain(path('gen/M/index.js'));
});

test.runIf(process.platform === 'linux').each([
  ['M.properties', 'm.properties'],
  ['x/M.properties', 'X/M.properties'],
  ['é.properties', 'e\u0301.properties'],
  ['M_de_DE_a.properties', 'M_de_DE_A.properties'],
  ['M.properties', 'M/index.js.properties'],
])('%s beside %s is refused, and nothing is written', (first, second) => {
  const { compile, path } = projectOf({ [`a/${first}`]: 'k=One', [`a/${second}`]: 'k=Two' });
  expect(() => compile('a')).toThrow(refusal('OUTPUT_CONFLICT'));
  expect(existsSync(path('gen'))).toBe(false);
});

test.each(['...properties', '..properties', '.._de.properties'])('%s writes nothing', (name) => {
  const { compile, list } = projectOf({ [`a/${name}`]: 'k=a' });
  expect(() => compile(`a/${name}`, 'out/gen')).toThrow(refusal('BAD_BUNDLE_NAME'));
  expect(list('.')).toEqual(['a']);
});

test("what an interrupted run has left goes, and the user's own files stay", () => {
  const { compile, list, path } = projectOf({ 'a/M.properties': 'k=a', 'gen/Gone/.x-text-0123456789abcdef.tmp': '' });
  compile('a');
  const before = list('gen/M');
  writeFileSync(path('gen/M/.x-text-0123456789abcdef.tmp'), '');
  writeFileSync(path('gen/M/root.js.4711.tmp'), HEADER);
  writeFileSync(path('gen/M/own.js.1.tmp'), 'mine');
  compile('a');
  expect([list('gen/M'), list('gen/Gone')]).toEqual([[...before, 'own.js.1.tmp'].sort(), []]);
});
