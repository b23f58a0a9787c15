import { parsePropertiesXml, stringifyPropertiesXml } from '@x/resource-bundle';
import { expect, test } from 'vitest';

const DOCTYPE = '<!DOCTYPE properties SYSTEM "http://java.sun.com/dtd/properties.dtd">';
const documentOf = (body: string) => `${DOCTYPE}\n<properties>\n${body}</properties>`;
const declared = (encoding: string, value: string) =>
  `<?xml version="1.0" encoding="${encoding}"?>${documentOf(`<entry key="k">${value}</entry>`)}`;

test.each([
  ['UTF-8', Buffer.from(declared('UTF-8', 'é😀')), 'é😀'],
  ['UTF-8 with a mark', Buffer.from(`\uFEFF${declared('UTF-8', 'é')}`), 'é'],
  ['UTF-16 with a mark', Buffer.from(`\uFEFF${declared('UTF-16', 'é')}`, 'utf16le').swap16(), 'é'],
  ['UTF-16 without one', Buffer.from(declared('UTF-16LE', 'é'), 'utf16le'), 'é'],
  ['Latin-1', Buffer.from(declared('ISO-8859-1', '\xE9\x80'), 'latin1'), 'é\x80'],
  ['Windows-1252', Buffer.from(declared('windows-1252', '\xE9\x80'), 'latin1'), 'é€'],
  ['a string, whatever it declares', declared('nonsense', '€&#x1F600;'), '€😀'],
])('reads %s', (_, input, value) => {
  expect(parsePropertiesXml(input)).toEqual(new Map([['k', value]]));
});

test.each([
  ['<properties/>', 'WRONG_DOCTYPE', 1, 1],
  ['<!DOCTYPE properties SYSTEM "other.dtd"><properties/>', 'WRONG_DOCTYPE', 1, 1],
  [`${DOCTYPE}\n<entry key="a"/>`, 'UNEXPECTED_ELEMENT', 2, 1],
  [documentOf('<entry key="a">b<i>c</i></entry>'), 'UNEXPECTED_ELEMENT', 3, 17],
  [documentOf('<entry key="a"><entry key="b"/></entry>'), 'UNEXPECTED_ELEMENT', 3, 16],
  [documentOf('<entry>b</entry>'), 'MISSING_ENTRY_KEY', 3, 1],
  [documentOf('<entry key="a">&nbsp;</entry>'), 'UNKNOWN_XML_ENTITY', 3, 16],
  [documentOf('<entry key="a">&#x110000;</entry>'), 'MALFORMED_XML', 3, 16],
  [documentOf('<entry key="a">b'), 'MALFORMED_XML', 3, 17],
  [documentOf('<!-- open'), 'MALFORMED_XML', 3, 1],
  [`${documentOf('')}more`, 'MALFORMED_XML', 3, 14],
  [Buffer.from(documentOf('<entry key="\xE9"/>'), 'latin1'), 'WRONG_ENCODING', 3, 13],
])('places the fault of document %#', (input, code, line, column) => {
  expect(() => parsePropertiesXml(input)).toThrow(expect.objectContaining({ code, line, column }));
});

test.each([
  ['an external entity', `<!ENTITY e SYSTEM "${import.meta.url}">`],
  ['an external parameter entity', `<!ENTITY % p SYSTEM "${import.meta.url}"> %p;`],
  ['entities that multiply', '<!ENTITY a "aaaa"><!ENTITY e "&a;&a;&a;&a;">'],
])('refuses a document that declares %s', (_, subset) => {
  const xml = `${DOCTYPE.slice(0, -1)} [${subset}]><properties><entry key="k">&e;</entry></properties>`;
  expect(() => parsePropertiesXml(xml)).toThrow(expect.objectContaining({ code: 'WRONG_DOCTYPE' }));
});

test('writes the layout of storeToXML', () => {
  expect(stringifyPropertiesXml({ 'a"': '<é😀>' }, { comment: 'x & y' })).toBe(`<?xml version="1.0" encoding="UTF-8"?>
${DOCTYPE}
<properties>
<comment>x &amp; y</comment>
<entry key="a&quot;">&lt;é&#xd83d;&#xde00;&gt;</entry>
</properties>
`);
});

test('refuses to write U+FFFF, which Java cannot read in any spelling', () => {
  expect(() => stringifyPropertiesXml({ a: '\uFFFF' })).toThrow(
    expect.objectContaining({ code: 'UNWRITABLE_CHARACTER' }),
  );
});
