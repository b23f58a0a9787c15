import { checkBundles } from '@x/catalog';
import { truncateSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { check, folderOf } from './check.js';

describe('places', () => {
  test('count the escapes and continuations of the file', () => {
    expect(check({ 'M.properties': "# c\r\nkey = \\u00e9\\t one \\\r\n    \\u00e9 l'a {0}\rb=\\u00e9{" })).toEqual([
      'M.properties:3:13 swallowed-placeholder',
      'M.properties:4:9 invalid-pattern',
    ]);
  });

  test.each([
    ["k=l'a", "k=l'a\n   ^"],
    ["k=\t日本'", "k= 日本'\n       ^"],
    ["k=\x1B[2J'", "k=\uFFFD[2J'\n      ^"],
    [`k=${'a'.repeat(99)}'${'b'.repeat(99)}`, `…${'a'.repeat(50)}'${'b'.repeat(49)}…\n${' '.repeat(51)}^`],
  ])('are shown by a caret under the line (%#)', (text, frame) => {
    expect(checkBundles([folderOf({ 'M.properties': text })]).findings).toMatchObject([{ frame }]);
  });
});

describe('files', () => {
  test.each([
    ['a=C:\\users\nb={', ['1:5 malformed-escape', '2:3 invalid-pattern']],
    ['a=1\nb=2\n a=3', ['3:2 duplicate-key']],
    ['\uFEFFa=1', ['1:1 byte-order-mark']],
    [Buffer.from('\uFEFFa=1', 'utf16le'), ['1:1 byte-order-mark']],
    [Buffer.from('a=1\nb=\xE9', 'latin1'), ['2:3 legacy-encoding']],
    [Buffer.from('#\xC3\xA9\n#\xE9', 'latin1'), ['2:2 legacy-encoding']],
    [Buffer.from('a=1', 'utf16le'), ['1:1 unreadable-file']],
    ['a=\\u00C3\\u00A9', ['1:3 garbled-text']],
  ])('%j', (content, findings) => {
    expect(check({ 'M.properties': content })).toEqual(findings.map((finding) => `M.properties:${finding}`));
  });

  test('an encoding that is given is no guess', () => {
    expect(check({ 'M.properties': Buffer.from('a=\xE9', 'latin1') }, { encoding: 'windows-1252' })).toEqual([]);
  });

  test('a base file past the limit is one error, and its translations get no blame', () => {
    const folder = folderOf({ 'M.properties': '', 'M_de.properties': 'a=1' });
    truncateSync(join(folder, 'M.properties'), 64 * 1024 * 1024 + 1);
    expect(checkBundles([folder]).findings).toMatchObject([{ rule: 'unreadable-file' }]);
  });
});

describe('keys', () => {
  const BASE = { 'M.properties': 'a=1\nb=2\nc=3' };

  test('missing ones are one finding, and each surplus one is its own', () => {
    expect(checkBundles([folderOf({ ...BASE, 'M_de.properties': 'b=2\nz=9' })]).findings).toMatchObject([
      { rule: 'missing-key', keys: ['a', 'c'], message: 'Lacks 2 keys of M.properties: "a", "c"' },
      { rule: 'surplus-key', keys: ['z'], line: 2 },
    ]);
  });

  test.each([
    ['a sentence', 'No\\ workspace=Kein Arbeitsbereich', {}, []],
    ['a word among sentences', 'No\\ workspace=x\nor=oder\nsaveAs=x\nold.key=x', {}, [3, 4]],
    ['a word with a capital', 'Save=Speichern\nLoading...=Lädt', {}, []],
    ['a word in a view of Stapler', 'or=oder', { 'M.jelly': '' }, []],
    ['a word alone', 'or=oder', {}, [1]],
    ["a word like the base's keys", 'Titel=x', { 'M.properties': 'Title=x' }, [1]],
    ['a line that lost its continuation', 'No\\ workspace=Kein\n  Platz mehr', {}, [2]],
  ])('where the English text may be the key, %s', (_, translation, others, lines) => {
    const found = check({ ...BASE, 'M_de.properties': translation, ...others }, { off: ['missing-key'] });
    expect(found).toEqual(lines.map((line) => expect.stringMatching(`^M_de.properties:${line}:. surplus-key`)));
  });

  test('an empty translation is one finding, unless there was nothing to translate', () => {
    const files = { 'M.properties': 'a={0} left\nb=', 'M_de.properties': 'a=\nb=\nLog\\ in=\\ ' };
    expect(check(files)).toEqual(['M_de.properties:1:3 empty-translation', 'M_de.properties:3:9 empty-translation']);
  });

  test('a regional file need only say what differs, if its language is complete elsewhere', () => {
    const regional = { 'M_en_GB.properties': 'a=1', 'M_de_AT.properties': 'a=1', 'M_pt_BR.properties': 'a=1' };
    expect(check({ ...BASE, ...regional, 'M_de.properties': 'a=1\nb=2\nc=3' })).toEqual([
      'M_pt_BR.properties:1:1 missing-key',
    ]);
  });

  test('without a base file, the file of the base locale takes its place', () => {
    const files = { 'M_en.properties': 'a={0}', 'M_de.properties': 'a=1' };
    expect(check(files)).toEqual(['M_de.properties:1:3 dropped-argument']);
    expect(check(files, { baseLocale: 'de' })).toEqual(['M_en.properties:1:3 unknown-argument']);
    expect(check(files, { baseLocale: 'fr' })).toEqual([]);
  });
});

test('a rule can be switched off', () => {
  expect(check({ 'M.properties': "a=It's\na=It's" }, { off: ['duplicate-key'] })).toEqual([
    'M.properties:2:5 lost-apostrophe',
  ]);
});

test.each([
  [(folder: string) => checkBundles([join(folder, 'none')]), 'NO_SUCH_PATH'],
  [(folder: string) => checkBundles([folder]), 'NO_BUNDLES'],
  [(folder: string) => checkBundles([join(folder, 'notes.txt')]), 'NO_BUNDLES'],
  [(folder: string) => checkBundles(folder as never), 'WRONG_TYPE'],
  [(folder: string) => checkBundles([folder], { off: ['nope' as never] }), 'UNKNOWN_RULE'],
  [(folder: string) => checkBundles([folder], { syntax: 'nope' as never }), 'OUT_OF_RANGE'],
  [(folder: string) => checkBundles([folder], { encoding: 'nope' }), 'UNKNOWN_ENCODING'],
])('a wrong call is a coded error (%#)', (call, code) => {
  expect(() => call(folderOf({ 'notes.txt': '' }))).toThrow(expect.objectContaining({ code }));
});
