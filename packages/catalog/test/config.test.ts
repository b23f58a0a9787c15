import { type CatalogOptions, checkBundles, resolveConfig, RULES } from '@x/catalog';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import schema from '../config.schema.json' with { type: 'json' };
import { CONFIG_MEMBERS, MARKUP_MEMBERS, OVERRIDE_MEMBERS } from '../src/config/members.js';
import { pathMatcherOf } from '../src/options/globs.js';
import { keyChoiceOf } from '../src/options/key-choice.js';
import { SYNTAXES } from '../src/options/options.js';
import { folderOf } from './check.js';

const project = (config: unknown, files = {}) =>
  folderOf({ 'x-text.config.json': typeof config === 'string' ? config : JSON.stringify(config), ...files });

describe('the file', () => {
  test('is found from a folder below it, and its paths start at its own', () => {
    const root = project({ source: 'src\\i18n', out: 'gen', data: 'jvm.json', keepGoing: true });
    expect(resolveConfig({}, join(root, 'a/b'))).toMatchObject({
      file: join(root, 'x-text.config.json'),
      source: join(root, 'src/i18n'),
      out: join(root, 'gen'),
      options: { data: join(root, 'jvm.json'), keepGoing: true, root },
    });
    expect(resolveConfig({ config: false }, root).file).toBeUndefined();
  });

  test('may have a byte-order mark, comments and trailing commas', () => {
    expect(resolveConfig({}, project('\uFEFF{ // Why\n"syntax": "icu", }')).options.syntax).toBe('icu');
  });

  test('yields to given options, in its overrides too, but keeps its exceptions', () => {
    const overrides = [{ files: 'M', syntax: 'text', off: ['week-year'] }];
    const root = project({ locales: ['de'], keepGoing: true, off: ['missing-key'], overrides });
    const given = { syntax: 'icu', locales: ['fr'], keepGoing: false, off: ['surplus-key'], tags: undefined } as const;
    const { options } = resolveConfig(given, root);
    expect(options).toMatchObject({ locales: ['fr'], keepGoing: false, off: ['missing-key', 'surplus-key'] });
    expect(options.overrides).toEqual([{ files: 'M', off: ['week-year'] }]);
  });

  test.each([
    [{ keepgoing: true }, 'UNKNOWN_CONFIG_MEMBER', 'no member "keepgoing". Did you mean "keepGoing"?'],
    [{ 'base-locale': 'de' }, 'UNKNOWN_CONFIG_MEMBER', '"baseLocale"?'],
    [{ spring: true }, 'UNKNOWN_CONFIG_MEMBER', '"rawWithoutArguments"?'],
    [{ overrides: [{ file: 'M' }] }, 'UNKNOWN_CONFIG_MEMBER', 'in overrides[0]. Did you mean "files"?'],
    [{ overrides: [{ files: 'M', data: 'cldr' }] }, 'UNKNOWN_CONFIG_MEMBER', 'move it to the top level'],
    [{ markup: { element: [] } }, 'UNKNOWN_CONFIG_MEMBER', 'in markup. Did you mean "elements"?'],
    [{ overrides: [{ syntax: 'icu' }] }, 'INVALID_CONFIG', 'In overrides, files must be'],
    [{ overrides: [{ files: 'M', syntax: 'nope' }] }, 'INVALID_CONFIG', 'syntax must be one of'],
    [{ locales: 'de' }, 'INVALID_CONFIG', 'locales must be an array'],
    [{ source: 1 }, 'INVALID_CONFIG', 'source must be a string'],
    ['{\n"tags": true\n"off": []}', 'INVALID_CONFIG', 'json:3:1: This is not JSON: comma expected'],
    [[], 'INVALID_CONFIG', 'Expected an object'],
  ])('%j is refused', (config, code, message) => {
    expect(() => resolveConfig({}, project(config))).toThrow(
      expect.objectContaining({ code, message: expect.stringContaining(message) }),
    );
  });

  test('has findings for a repeated member and a control character in a path, and still opens', () => {
    const text =
      '{\n"out": "gen\\texts",\n"overrides": [{ "files": ["a\\new"], "tags": true, "tags": false }],\n"keys": ["a\\tb"]}';
    const { findings, options } = resolveConfig({}, project(text));
    expect(findings).toMatchObject([
      { rule: 'config-mistake', line: 2, column: 8, mend: expect.stringContaining('"gen/texts"') },
      { line: 3, column: 27 },
      { line: 3, column: 51, message: expect.stringContaining('"tags" stands above too') },
    ]);
    expect(options.keys).toEqual(['a\tb']);
    expect(resolveConfig({ off: ['config-mistake'] }, project(text)).findings).toBeUndefined();
  });

  test.each([
    ['NFC', 'NFD'],
    ['NFD', 'NFC'],
  ])('in %s names files in %s', (typed, stored) => {
    const config = {
      source: 'bücher',
      exclude: ['prüf*', 'bücher/älter'],
      overrides: [{ files: 'Menü', syntax: 'text' }],
    };
    const names = ['bücher/Menü', 'bücher/prüfung', 'bücher/älter/M'];
    const files = Object.fromEntries(names.map((name) => [`${name}.properties`.normalize(stored), 'k=Some {']));
    const { source, options } = resolveConfig({}, project(JSON.stringify(config).normalize(typed), files));
    expect(checkBundles([source!], options)).toMatchObject({ findings: [], files: 1 });
  });

  test('has a schema with the same members, syntaxes and rules', () => {
    const { properties, definitions } = schema;
    const namesOf = (members: object) => Object.keys(members).sort();
    expect(namesOf(properties)).toEqual(namesOf(CONFIG_MEMBERS));
    expect(namesOf(properties.overrides.items.properties)).toEqual(namesOf(OVERRIDE_MEMBERS));
    expect(namesOf(definitions.markup.properties)).toEqual(namesOf(MARKUP_MEMBERS));
    expect(definitions.syntax.enum).toEqual(SYNTAXES);
    expect(definitions.off.items.enum).toEqual(Object.keys(RULES));
  });
});

describe('an override', () => {
  const FILES = { 'a/M.properties': 'k={', 'a/M_de.properties': 'k={', 'b/M.properties': 'k={' };
  const faultyWith = (overrides: CatalogOptions['overrides']) => {
    const root = folderOf(FILES);
    return checkBundles([root], { root, overrides }).findings.map(({ file }) => file.slice(root.length + 1, -11));
  };

  test.each([
    ['a', ['b/M']],
    ['a/M', ['b/M']],
    ['a/M.properties', ['b/M']],
    ['.\\a\\*.properties', ['b/M']],
    ['*_de.properties', ['a/M', 'b/M']],
    ['**/{a,b}/M*', []],
    ['./M', ['a/M', 'a/M_de', 'b/M']],
  ])('of the syntax for %s leaves faults in %j', (files, faulty) => {
    expect(faultyWith([{ files, syntax: 'text' }])).toEqual(faulty);
  });

  test('of a rule for a base file does not reach its translations', () => {
    expect(faultyWith([{ files: 'a/M.properties', off: ['invalid-pattern'] }])).toEqual(['a/M_de', 'b/M']);
  });

  test('wins over an earlier one', () => {
    const overrides = [{ files: '**', syntax: 'text' } as const, { files: 'b', syntax: 'java' } as const];
    expect(faultyWith(overrides)).toEqual(['b/M']);
  });
});

test.each([
  ['**/i18n/M*', '/repo/back/i18n/M.properties', true],
  ['../back', '/repo/back/i18n/M.properties', true],
  ['../back/**/M.properties', '/repo/back/i18n/M.properties', true],
  ['/repo/back/i18n', '/repo/back/i18n/M.properties', true],
  ['i18n/M.properties', '/repo/back/i18n/M.properties', false],
  ['repo', '/repo/front/M.properties', false],
])('from /repo/front, whether %s matches %s is %s', (glob, path, matches) => {
  expect(pathMatcherOf([glob], '/repo/front')(path)).toBe(matches);
});

test.each([
  [[], ['a.b', 'a.c', 'a/b c']],
  [['a.*'], ['a.b', 'a.c']],
  [
    ['a*', '!*.c'],
    ['a.b', 'a/b c'],
  ],
  [
    ['!a.?', '!a.b'],
    ['a.c', 'a/b c'],
  ],
])('the keys %j are %j', (globs, keys) => {
  expect(['a.b', 'a.c', 'a/b c'].filter(keyChoiceOf(globs, undefined))).toEqual(keys);
});
