import {
  parseProperties,
  parsePropertiesXml,
  PropertiesError,
  stringifyProperties,
  stringifyPropertiesXml,
} from '@x/resource-bundle';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyEntries, anyText } from './draws.js';

const utf8 = (text: string) => new TextEncoder().encode(text);
const pieces = (...units: string[]) => fc.string({ unit: fc.constantFrom(...units), maxLength: 30, size: 'max' });

function expectMapOrCodedError(read: () => unknown) {
  let result;
  try {
    result = read();
  } catch (error) {
    expect(error).toBeInstanceOf(PropertiesError);
    expect(error).toMatchObject({ code: expect.stringMatching(/^[A-Z_]+$/), line: expect.any(Number) });
    return;
  }
  expect(result).toBeInstanceOf(Map);
}

test('any .properties input gives a map or a coded error', () => {
  const marked = fc
    .tuple(fc.constantFrom([], [0xff, 0xfe], [0xfe, 0xff], [0xef, 0xbb, 0xbf]), fc.uint8Array())
    .map(([mark, bytes]) => Uint8Array.of(...mark, ...bytes));
  const input = fc.oneof(marked, anyText, pieces('\\', '\\u', '0', '\n', '\r', ' ', '=', '#'));
  fc.assert(fc.property(input, (drawn) => expectMapOrCodedError(() => parseProperties(drawn))));
});

test('any damage to an XML document gives a map or a coded error', () => {
  const junk = pieces(...'<>/&;"\'= -?', '<!--', '-->', '<![CDATA[', ']]>', '<entry', '</entry>', '&#', '99999');
  fc.assert(
    fc.property(anyEntries, fc.nat(), fc.nat(20), junk, (entries, position, dropped, inserted) => {
      const xml = stringifyPropertiesXml(entries);
      const at = position % xml.length;
      expectMapOrCodedError(() => parsePropertiesXml(xml.slice(0, at) + inserted + xml.slice(at + dropped)));
    }),
  );
});

test('what is written as .properties reads back the same', () => {
  fc.assert(
    fc.property(anyEntries, fc.option(anyText, { nil: undefined }), fc.boolean(), (entries, comment, ascii) => {
      expect([...parseProperties(utf8(stringifyProperties(entries, { comment, ascii })))]).toEqual([...entries]);
    }),
  );
});

test('what is written as XML reads back the same', () => {
  fc.assert(
    fc.property(anyEntries, anyText, (entries, comment) => {
      expect([...parsePropertiesXml(utf8(stringifyPropertiesXml(entries, { comment })))]).toEqual([...entries]);
    }),
  );
});
