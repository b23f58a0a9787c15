import { parseProperties, parsePropertiesXml, stringifyProperties } from '@x/resource-bundle';
import { refusal, replay } from '@x-tools/oracle';

replay(
  'properties-read',
  ({ text }) => [...parseProperties(new TextEncoder().encode(text))].sort(([a], [b]) => (a < b ? -1 : 1)),
  {
    refusals: { IllegalArgumentException: ['MALFORMED_UNICODE_ESCAPE'] },
  },
);

replay('properties-write', ({ key, value }) => stringifyProperties([[key, value]]));

replay('properties-xml', ({ text }) => Object.fromEntries(parsePropertiesXml(new TextEncoder().encode(text))), {
  maxExcused: 0.02,
  differences: [
    {
      reason: 'An entity that is not declared is an error; Java drops it',
      gives: ({ text }) => (/&(?!(lt|gt|amp|quot|apos);)\w*;/.test(text) ? refusal('UNKNOWN_XML_ENTITY') : undefined),
    },
    {
      reason: 'An unknown empty element is an error; Java skips it, and with it a misspelt entry',
      gives: ({ text }) => (/<(?!entry\s)\w+\s[^<]*\/>/.test(text) ? refusal('UNEXPECTED_ELEMENT') : undefined),
    },
    { reason: 'A reference to a character past U+FFFF is read; Java 17 refuses it', gives: ({ mended }) => mended },
  ],
});
