import { editProperties, parseProperties, type PropertiesEdit } from '@x/resource-bundle';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

const insert = (start: number, text = "'") => ({ key: 'k', start, end: start, text });

describe('text', () => {
  test.each<[string, PropertiesEdit[], string]>([
    ["# l'a\r\nk : \\u00e9'a \\\r\n   l'b\r\n", [insert(1), insert(5)], "# l'a\r\nk : \\u00e9''a \\\r\n   l''b\r\n"],
    ["k=a\\'\\'b", [{ key: 'k', start: 1, end: 2, text: '' }], "k=a\\'b"],
    ['k=old\nk = last\nz=1', [{ key: 'k', value: 'new' }], 'k=old\nk = new\nz=1'],
    ['k=\\u0061', [{ key: 'k', value: 'a' }], 'k=\\u0061'],
    ['a=1\n  k=1\\\n 2\r\n#c\nk=3', [{ key: 'k', value: null }], 'a=1\n#c\n'],
    ['a=1', [{ key: 'k', value: null }], 'a=1'],
    ['a=1\r\nb=2', [{ key: 'a k', value: 'é\n' }], 'a=1\r\nb=2\r\na\\ k=\\u00E9\\n\r\n'],
    ['a=1\\', [{ key: 'k', value: '2' }], 'a=1\\\n\nk=2\n'],
    ['k=ü', [insert(1, 'é')], 'k=üé'],
    ['\uFEFFk=a', [insert(0)], "\uFEFFk='a"],
    ['k', [insert(0)], "k='"],
    ['k=a b', [{ key: 'k', start: 0, end: 1, text: '' }], 'k=\\ b'],
  ])('%j with %j', (before, edits, after) => {
    expect(editProperties(before, edits)).toBe(after);
  });

  test('any edit changes its own value and no other', () => {
    const piece = fc.constantFrom(...'k k= j: a = # é \\\\ \\t \\u0041'.split(' '), ' ', '\n', '\r\n', '\r', '\\\n ');
    const text = fc.string({ unit: fc.constantFrom(...'a =\\\né#'), maxLength: 3 });
    const file = fc.string({ unit: piece, maxLength: 14, size: 'max' }).map((rest) => `k=${rest}`);
    const kind = fc.constantFrom('splice', 'set', 'add', 'remove');
    fc.assert(
      fc.property(file, kind, text, fc.nat(), fc.nat(), (before, kind, text, a, b) => {
        const expected = parseProperties(before);
        const old = expected.get('k')!;
        const [start, end] = [a % (old.length + 1), b % (old.length + 1)].sort((x, y) => x - y) as [number, number];
        const key = kind === 'add' ? 'new' : 'k';
        if (kind === 'remove') expected.delete(key);
        else expected.set(key, kind === 'splice' ? old.slice(0, start) + text + old.slice(end) : text);
        const edit = kind === 'splice' ? { key, start, end, text } : { key, value: kind === 'remove' ? null : text };
        expect(parseProperties(editProperties(before, [edit]))).toEqual(expected);
      }),
      { numRuns: 500 },
    );
  });
});

describe('bytes keep their encoding', () => {
  const latin1 = (text: string) => Buffer.from(text, 'latin1');
  const utf16be = (text: string) => Buffer.from(text, 'utf16le').swap16();

  test.each([
    ['UTF-8', Buffer.from("\uFEFF#😀é\nk=日'a"), Buffer.from("\uFEFF#😀é\nk=日é'a"), undefined],
    ['Windows-1252', latin1("#\x80\x81\nk=\xE9'a"), latin1("#\x80\x81\nk=\xE9\\u00E9'a"), undefined],
    ['UTF-16', utf16be("\uFEFF#😀\nk=日'a"), utf16be("\uFEFF#😀\nk=日é'a"), undefined],
    // The second byte of this letter is that of a backslash.
    ['Shift_JIS', latin1("#\x95\x5C\nk=\x95\x5C'a"), latin1("#\x95\x5C\nk=\x95\x5C\\u00E9'a"), 'shift_jis'],
    ['MS949', latin1("k=\x8C\x63'a"), latin1("k=\x8C\x63\\u00E9'a"), 'MS949'],
  ])('%s', (_, before, after, encoding) => {
    expect(Buffer.from(editProperties(before, [insert(1, 'é')], { encoding }))).toEqual(after);
  });

  test('or the edit is refused', () => {
    const twoKanji = latin1('k=\x1B$BF|K\\\x1B(B');
    expect(() => editProperties(twoKanji, [insert(1, 'ab')], { encoding: 'iso-2022-jp' })).toThrow(
      expect.objectContaining({ code: 'WRONG_ENCODING' }),
    );
  });
});

test.each<[unknown, string]>([
  [[insert(9)], 'OUT_OF_RANGE'],
  [[insert(2)], 'OUT_OF_RANGE'],
  [[{ ...insert(1), end: 0 }], 'OUT_OF_RANGE'],
  [[{ ...insert(0), end: 3 }, insert(1)], 'OUT_OF_RANGE'],
  [[{ ...insert(0), key: 'absent' }], 'OUT_OF_RANGE'],
  [[insert(0), { key: 'k', value: '' }], 'OUT_OF_RANGE'],
  [[{ key: 'k', value: 1 }], 'WRONG_TYPE'],
  [[{ key: 'k', text: '' }], 'WRONG_TYPE'],
  [{ k: 'v' }, 'WRONG_TYPE'],
])('%j is refused', (edits, code) => {
  expect(() => editProperties('k=a😀', edits as never)).toThrow(expect.objectContaining({ code }));
});
