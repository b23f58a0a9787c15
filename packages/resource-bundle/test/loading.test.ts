import { Locale } from '@x/locale';
import { parseProperties, ResourceBundle } from '@x/resource-bundle';
import { describe, expect, test, vi } from 'vitest';

const file = (hex) => Buffer.from(`613d${hex}`, 'hex');
const coded = (code, message = /./) => expect.objectContaining({ code, message: expect.stringMatching(message) });

// The bytes are those of String.getBytes on JDK 17.
test.each([
  ['MS949', 'c7d18c6394eec6528141', '한똠뷁힣갂'],
  ['x-windows-949', 'b1db8c63', '글똠'],
  ['EUC_KR', 'c7d1b1dba2e6', '한글€'],
  ['EUC_JP', 'c6fccbdc', '日本'],
  ['SJIS', '93fa967b', '日本'],
  ['MS932', '93fa967b', '日本'],
  ['MS936', 'd6d0cec4', '中文'],
  ['EUC_CN', 'd6d0cec4', '中文'],
  ['MS950', 'a4a4a4e5', '中文'],
  ['Cp1251', 'c4e0', 'Да'],
  ['KOI8_U', 'a7', 'ї'],
  ['ISO8859_2', 'b3', 'ł'],
  ['8859_15', 'a4', '€'],
  ['ISO8859_1', '80', '\x80'],
  ['MS874', 'a1', 'ก'],
  ['UTF8', 'c3a9', 'é'],
])("takes Java's charset name %s", (encoding, hex, text) => {
  expect(parseProperties(file(hex), { encoding }).get('a')).toBe(text);
});

test.each(['Cp037', 'constructor', ''])('refuses the encoding "%s"', (encoding) => {
  expect(() => parseProperties('', { encoding })).toThrow(coded('UNKNOWN_ENCODING'));
});

describe('a guess of the encoding', () => {
  test.each([
    ['e9', undefined, 1],
    ['e9', 'Cp1252', 0],
    ['c3a9', undefined, 0],
  ])('of %s as %s is told %i times', (hex, encoding, times) => {
    const onEncodingGuess = vi.fn();
    expect(parseProperties(file(hex), { encoding, onEncodingGuess }).get('a')).toBe('é');
    expect(onEncodingGuess).toHaveBeenCalledTimes(times);
  });

  test('reaches each caller of a cached bundle, also when the loader parsed the file', async () => {
    const source = { M: file('e9'), M_de: parseProperties(file('e4'), { fileName: 'de.properties' }) };
    ResourceBundle.getBundle('M', 'de', source);
    const guesses = [];
    await ResourceBundle.loadBundle('M', 'de', source, { onEncodingGuess: (guess) => guesses.push(guess) });
    expect(guesses).toEqual(['de.properties', 'M'].map((fileName) => ({ encoding: 'windows-1252', fileName })));
  });
});

describe('a response', () => {
  const load = async (hex, charset, options = {}) => {
    const server = () => new Response(file(hex), { headers: { 'content-type': `text/plain; charset=${charset}` } });
    return (await ResourceBundle.loadBundle('M', '', server, options)).getString('a');
  };

  test.each([
    ['93fa967b', 'Shift_JIS', '日本'],
    ['c4e0', '"windows-1251"', 'Да'],
    ['c3a9', 'ISO-8859-1', 'é'],
    ['e9', 'utf-8', 'é'],
    ['e697a5', 'EUC-JP', '日'],
    ['c3a9', 'binary', 'é'],
  ])('of %s with the charset %s reads %s', async (hex, charset, text) => {
    expect(await load(hex, charset)).toBe(text);
  });

  test("yields to the caller's encoding, and refuses bytes that break its own", async () => {
    expect(await load('c4e0', 'Shift_JIS', { encoding: 'Cp1251' })).toBe('Да');
    await expect(load('93', 'Shift_JIS')).rejects.toThrow(coded('WRONG_ENCODING'));
  });

  test('that is not read is cancelled', async () => {
    const cancel = vi.fn();
    const inits = { M_de_AT: { status: 404 }, M_de: { headers: { 'content-type': 'text/html' } }, M: { status: 500 } };
    const server = (name) => new Response(new ReadableStream({ cancel }), inits[name]);
    await expect(ResourceBundle.loadBundle('M', 'de-AT', server)).rejects.toThrow(coded('BUNDLE_LOAD_FAILED'));
    expect(cancel).toHaveBeenCalledTimes(3);
  });

  test('means no file by the statuses that the caller names', async () => {
    const server = (name) => new Response('a=b', { status: name === 'M' ? 200 : 403 });
    await expect(ResourceBundle.loadBundle('M', 'de', server)).rejects.toThrow(/absentStatuses: \[404, 403]/);
    const bundle = await ResourceBundle.loadBundle('M', 'de', server, { absentStatuses: [403, 404] });
    expect(bundle.getString('a')).toBe('b');
  });
});

test('a lookup that is asked again follows its options and the default locale', () => {
  const source = { M: file('c4'), M_de: 'a=de', M_fr: 'a=fr' };
  const text = (locale, options = {}) => ResourceBundle.getBundle('M', locale, source, options).getString('a');
  const locales = ['de'];
  expect([text('fr'), text('fr', { locales }), text('fr', { locales, fallbackLocale: 'de' })]).toEqual([
    'fr',
    'Ä',
    'de',
  ]);
  locales.push('fr');
  expect(text('fr', { locales, fallbackLocale: 'de' })).toBe('fr');
  expect([text('it'), text('it', { encoding: 'Cp1251' })]).toEqual(['Ä', 'Д']);
  expect([text(Locale.FRENCH), text(Locale.GERMAN), text(undefined)]).toEqual(['fr', 'de', 'Ä']);
  Locale.setDefault('de');
  expect(text(undefined)).toBe('de');
  Locale.setDefault('en-US');
});

test('a bundle that is made in code holds values of any type', () => {
  const source = { M: { days: ['Mon'], size: 3, mixed: ['a', 1] }, M_de: { days: ['Mo'], title: 'Tage' } };
  const bundle = ResourceBundle.getBundle('M', 'de', source);
  expect([bundle.getStringArray('days'), bundle.getObject('size'), bundle.getObject('title')]).toEqual([
    ['Mo'],
    3,
    'Tage',
  ]);
  expect(() => bundle.getString('size')).toThrow(coded('WRONG_TYPE', /"size" must be a string/));
  expect(() => bundle.getStringArray('mixed')).toThrow(coded('WRONG_TYPE'));
  expect(() => bundle.getObject('none')).toThrow(coded('MISSING_KEY'));
});
