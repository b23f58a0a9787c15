import { parseProperties, parsePropertiesXml, stringifyProperties, stringifyPropertiesXml } from '@x/resource-bundle';
import { expect, test } from 'vitest';

const LIMIT = 64 * 1024 * 1024;
const tooLarge = expect.objectContaining({ name: 'LimitError', code: 'PROPERTIES_TOO_LARGE', limit: LIMIT });

test('a file of 64 MiB is read, and one byte more is refused', () => {
  const bytes = Buffer.alloc(LIMIT + 1, 'a');
  bytes.write('k=');
  expect(parseProperties(bytes.subarray(0, LIMIT)).get('k')).toHaveLength(LIMIT - 2);
  expect(() => parseProperties(bytes)).toThrow(tooLarge);
  expect(() => parsePropertiesXml(bytes)).toThrow(tooLarge);
});

test('a string past the limit is refused', () => {
  expect(() => parseProperties('a'.repeat(LIMIT + 1))).toThrow(tooLarge);
});

test('a value on twenty million continuation lines is read', () => {
  expect(parseProperties(`k=${'a\\\n'.repeat(2e7)}`).get('k')).toHaveLength(2e7);
});

test.each([
  ['empty continuation lines', ' \\\r\n', 0],
  ['escapes', '\\u0041', 1],
  ['backslashes', '\\\\', 1],
])('a value of a million %s is read', (_, piece, length) => {
  expect(parseProperties(`k=${piece.repeat(1e6)}`).get('k')).toHaveLength(length * 1e6);
});

test('deeply nested XML is refused without recursion', () => {
  const xml = stringifyPropertiesXml({}).replace('</properties>', '<entry key="a">'.repeat(1e5));
  expect(() => parsePropertiesXml(xml)).toThrow(expect.objectContaining({ code: 'UNEXPECTED_ELEMENT' }));
});

test.each([
  ['.properties', stringifyProperties, parseProperties],
  ['XML', stringifyPropertiesXml, parsePropertiesXml],
])('%s is written and read up to 64 MiB, and no further', (_, write, read) => {
  const value = 'a'.repeat(LIMIT - write({ k: '' }).length);
  expect(read(write({ k: value })).get('k')).toHaveLength(value.length);
  expect(() => write({ k: `${value}a` })).toThrow(tooLarge);
  // Its escapes would pass the longest string of V8.
  expect(() => write({ k: '\0'.repeat(1.1e8) })).toThrow(tooLarge);
});
