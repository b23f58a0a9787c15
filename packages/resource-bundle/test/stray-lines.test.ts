import { editProperties, parseProperties, ResourceBundle } from '@x/resource-bundle';
import fc from 'fast-check';
import { isUtf8 } from 'node:buffer';
import { expect, test } from 'vitest';

const utf8 = (text: string) => Buffer.from(text);
const latin1 = (text: string) => Buffer.from(text, 'latin1');
const join = (...pieces: Buffer[]) => new Uint8Array(Buffer.concat(pieces));

const MIXED = join(utf8('a=Grüße 😀\r\n'), latin1("b=l'\xE9t\xE9 \x80\r\n"), utf8("c=日本 l'été\n"));

test('only the line with a stray byte is read as Windows-1252, and is named', () => {
  const guesses: unknown[] = [];
  const entries = parseProperties(MIXED, { fileName: 'M', onEncodingGuess: (guess) => guesses.push(guess) });
  expect([...entries.values()]).toEqual(['Grüße 😀', "l'été €", "日本 l'été"]);
  expect(guesses).toEqual([{ encoding: 'windows-1252', fileName: 'M', lines: [2] }]);
});

test('a bundle reads its files so too', () => {
  expect(ResourceBundle.getBundle('M', 'de', (name) => (name === 'M' ? MIXED : undefined)).getString('a')).toBe(
    'Grüße 😀',
  );
});

test('a line of a legacy file that is UTF-8 by chance is read as the others are', () => {
  expect(parseProperties(latin1('a=CAF\xC9\x85\nb=\xE9\nc=\xE8')).get('a')).toBe('CAFÉ…');
});

test('an encoding that is named still refuses the byte', () => {
  expect(() => parseProperties(MIXED, { encoding: 'utf-8' })).toThrow(
    expect.objectContaining({ code: 'WRONG_ENCODING', line: 2 }),
  );
});

test('a line is stray just where Node finds it no UTF-8', () => {
  const byte = fc.constantFrom(
    0x41,
    0x80,
    0x8f,
    0x90,
    0x9f,
    0xa0,
    0xbf,
    0xc0,
    0xc2,
    0xdf,
    0xe0,
    0xed,
    0xef,
    0xf0,
    0xf4,
    0xf5,
  );
  fc.assert(
    fc.property(fc.array(byte, { maxLength: 4 }), (bytes) => {
      let lines;
      parseProperties(join(utf8('é\né\n'), latin1('\xE9\n'), Buffer.from(bytes)), {
        onEncodingGuess: (guess) => (lines = guess.lines),
      });
      expect(lines).toEqual(isUtf8(Buffer.from(bytes)) ? [3] : [3, 4]);
    }),
    { numRuns: 3000 },
  );
});

test.each([[''], ['\uFEFF']])('an edit changes no other byte, behind the mark %j', (mark) => {
  const edits = [
    { key: 'a', start: 8, end: 8, text: '?' },
    { key: 'b', start: 2, end: 3, text: 'è' },
    { key: 'c', start: 4, end: 4, text: "'" },
    { key: 'd', value: 'ü' },
  ];
  expect(editProperties(join(utf8(mark), Buffer.from(MIXED)), edits)).toEqual(
    join(utf8(`${mark}a=Grüße 😀?\r\n`), latin1("b=l'\\u00E8t\xE9 \x80\r\n"), utf8("c=日本 l''été\nd=\\u00FC\r\n")),
  );
});

test('an edit after which other lines would read otherwise is refused', () => {
  const bytes = join(utf8('a=é\nb=é\n'), latin1('c=\xE9\nd=\xE9\n'));
  expect(() => editProperties(bytes, [{ key: 'a', value: null }])).toThrow(
    expect.objectContaining({ code: 'WRONG_ENCODING' }),
  );
});
