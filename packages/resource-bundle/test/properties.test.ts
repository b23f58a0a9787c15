import { ParseError } from '@x/format';
import { parseProperties, PropertiesError, stringifyProperties } from '@x/resource-bundle';
import { runInNewContext } from 'node:vm';
import { describe, expect, test } from 'vitest';

const latin1 = (text: string) => Buffer.from(text, 'latin1');
const utf16le = (text: string) => Buffer.from(text, 'utf16le');

describe('parseProperties', () => {
  test('keeps the order of the file, and the last value of a key', () => {
    expect([...parseProperties('b=1\n2=x\na=3\nb=4')].flat()).toEqual(['b', '4', '2', 'x', 'a', '3']);
  });

  test.each([
    ['UTF-8', Buffer.from('k=é€😀'), 'é€😀'],
    ['UTF-8 with a byte-order mark', Buffer.from('\uFEFFk=é'), 'é'],
    ['a string with a byte-order mark', '\uFEFFk=é', 'é'],
    ['UTF-16LE', utf16le('\uFEFFk=é€😀'), 'é€😀'],
    ['UTF-16BE', utf16le('\uFEFFk=é€😀').swap16(), 'é€😀'],
    ['Windows-1252', latin1('k=\xE9\x80\x92\x81\x9F'), 'é€’\x81Ÿ'],
    ['Windows-1252 behind the mark of UTF-8', latin1('\xEF\xBB\xBFk=\xE9'), 'é'],
    ['an ArrayBuffer', new TextEncoder().encode('k=é').buffer, 'é'],
    ['an ArrayBuffer of another realm', runInNewContext('new Uint8Array([107, 61, 49]).buffer'), '1'],
    ['a view of part of a buffer', new DataView(new TextEncoder().encode('ak=éb').buffer, 1, 4), 'é'],
  ])('reads %s', (_, input, value) => {
    expect(parseProperties(input)).toEqual(new Map([['k', value]]));
  });

  test.each([
    ['ISO-8859-1', latin1('k=\xC3\xA9\x80'), 'Ã©\x80'],
    ['windows-1252', latin1('k=\xC3\xA9\x80'), 'Ã©€'],
    ['windows-1251', latin1('k=\xE4\xE0'), 'да'],
    ['utf-16le', utf16le('k=é'), 'é'],
    ['windows-1251', Buffer.from('\uFEFFk=é'), 'é'],
  ])('takes the encoding %s, unless the bytes have a mark', (encoding, input, value) => {
    expect(parseProperties(input, { encoding }).get('k')).toBe(value);
  });

  test.each([
    ['UTF-16LE without a mark', utf16le('k=v'), undefined, /utf-16le/],
    ['UTF-16BE without a mark', utf16le('k=v').swap16(), undefined, /utf-16be/],
    ['UTF-32LE', latin1('\xFF\xFE\0\0k\0\0\0'), undefined, /UTF-32/],
    ['UTF-32BE', latin1('\0\0\xFE\xFF\0\0\0k'), undefined, /UTF-32/],
    ['UTF-16 that is cut off', utf16le('\uFEFFk=v').subarray(0, -1), undefined, /not utf-16le \(line 1, column 3\)/],
    ['bytes outside the given encoding', latin1('a=b\nk=\xE9'), 'utf-8', /not utf-8 \(line 2, column 3\)/],
  ])('refuses %s', (_, input, encoding, message) => {
    expect(() => parseProperties(input, { encoding })).toThrow(
      expect.objectContaining({ code: 'WRONG_ENCODING', message: expect.stringMatching(message) }),
    );
  });

  test.each([
    ['path=C:\\users', 1, 8],
    ['# \\u\r\na=1\rb=\\u12', 3, 3],
    ['a=one \\\n   two \\\r\n  \\u00G0', 3, 3],
    ['a=\\\\\\\n\\u', 2, 1],
    ['\n\nk\\u00=41', 3, 2],
  ])('places the malformed escape of %j', (text, line, column) => {
    expect(() => parseProperties(text)).toThrow(
      expect.objectContaining({ code: 'MALFORMED_UNICODE_ESCAPE', line, column }),
    );
  });

  test('names the file and what it found', () => {
    const read = () => parseProperties('path=C:\\users', { fileName: 'app.properties' });
    expect(read).toThrow('Expected four hex digits after \\u, but found "sers" (line 1, column 8 of app.properties)');
    expect(read).toThrow(PropertiesError);
    expect(read).toThrow(ParseError);
  });
});

describe('stringifyProperties', () => {
  test('writes each line of the comment as a comment', () => {
    expect(stringifyProperties({ a: 'b' }, { comment: 'é\r\n!two\rc=d\\' })).toBe('#\\u00E9\n!two\n#c=d\\\na=b\n');
  });

  test('without ascii, escapes only what UTF-8 would not carry', () => {
    expect(stringifyProperties({ '\uFEFFé': '😀\uD83D\0' }, { ascii: false })).toBe('\\uFEFFé=😀\\uD83D\\u0000\n');
  });
});

test.each([
  [() => parseProperties(null as never), 'WRONG_TYPE', /^input must/],
  [() => parseProperties([1] as never), 'WRONG_TYPE', /^input must/],
  [() => parseProperties('', 'utf-8' as never), 'WRONG_TYPE', /^options must/],
  [() => parseProperties(latin1('a'), { encoding: 'klingon' }), 'UNKNOWN_ENCODING', /^encoding must/],
  [() => stringifyProperties(undefined as never), 'WRONG_TYPE', /^entries must/],
  [() => stringifyProperties({ port: 80 } as never), 'WRONG_TYPE', /^The value of "port" in entries must/],
  [() => stringifyProperties(['ab'] as never), 'WRONG_TYPE', /^Each item of entries must/],
  [() => stringifyProperties({}, { comment: 1 as never }), 'WRONG_TYPE', /^comment must/],
])('names a wrong argument (%#)', (call, code, message) => {
  expect(call).toThrow(expect.objectContaining({ code, message: expect.stringMatching(message) }));
});
