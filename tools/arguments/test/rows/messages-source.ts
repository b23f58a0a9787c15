import { createCatalog, createMessageSource } from '@x/catalog/runtime';
import { boolean, just, list, made, nullable, OBJECTS, optional, options, string, taking } from '../kinds.js';
import { functions, methods } from '../row.js';

const load = () => createCatalog({ version: 2, baseName: 'M', locale: 'en', messages: [['key', 'text']] });

export const messageSourceRows = [
  ...functions(
    { createMessageSource },
    { createMessageSource: { messages: list(made(load)), options: options({ useCodeAsDefaultMessage: boolean }) } },
  ),
  ...methods('MessageSource', () => createMessageSource(load(), { useCodeAsDefaultMessage: true }), {
    getMessage: {
      // An object is a resolvable, which may lack every member.
      code: taking(string('key'), 'object', 'bareObject', 'invalidDate'),
      args: optional(nullable(just([1], ...OBJECTS.filter((sort) => sort !== 'function')))),
      defaultMessage: optional(nullable(string('text'))),
    },
  }),
];
