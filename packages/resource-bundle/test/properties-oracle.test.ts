import { parseProperties, parsePropertiesXml, stringifyProperties } from '@x/resource-bundle';
import { isRefusal, replayLoosely } from '@x-tools/oracle';

const refusedWith = (got: unknown, code: string) => (got as { throws?: string }).throws === code;

replayLoosely('properties-read', ({ text }) => Object.fromEntries(parseProperties(new TextEncoder().encode(text))));

replayLoosely('properties-write', ({ key, value }) => stringifyProperties([[key, value]]));

replayLoosely('properties-xml', ({ text }) => Object.fromEntries(parsePropertiesXml(new TextEncoder().encode(text))), [
  {
    reason: 'An entity that is not declared is an error; Java drops it',
    explains: ({ text }, got) => refusedWith(got, 'UNKNOWN_XML_ENTITY') && /&(?!(lt|gt|amp|quot|apos);)\w*;/.test(text),
  },
  {
    reason: 'An unknown empty element is an error; Java skips it, and with it a misspelt entry',
    explains: ({ text }, got) => refusedWith(got, 'UNEXPECTED_ELEMENT') && /<(?!entry\s)\w+\s[^<]*\/>/.test(text),
  },
  {
    reason: 'A reference to a character past U+FFFF is read; Java 17 refuses it',
    explains: ({ text, expect }) => isRefusal(expect) && /&#x[\da-f]{5};/i.test(text),
  },
]);
