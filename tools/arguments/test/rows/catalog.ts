import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import * as catalog from '@x/catalog';
import * as runtime from '@x/catalog/runtime';
import { createRegionalCatalog, javaSyntax, loadRegional, patternEngine } from '@x/catalog/runtime/engines';
import { dateType, parseMessage, storeMessage, loadMessage, numberType } from '@x/message-format';
import { afterAll } from 'vitest';
import { called, just, locale, localeOptions, made, OBJECTS, optional, options, string, timeZone } from '../kinds.js';
import { catalogOptions } from '../options/catalog.js';
import { functions, methods } from '../row.js';

const folder = mkdtempSync(join(tmpdir(), 'x-text-arguments-'));
writeFileSync(join(folder, 'M.properties'), 'a=b');
afterAll(() => rmSync(folder, { recursive: true }));

const text = string('a');
const callback = just(() => 'a', 'function');
const messageOptions = { data: localeOptions.data, timeZone, types: just({}, ...OBJECTS), onMissing: callback };
const loadOptions = { ...messageOptions, fallbackLocale: called('locale', locale) };

const compiled: runtime.CompiledLocale = {
  version: 1,
  baseName: 'M',
  locale: 'de',
  load: loadMessage as never,
  types: { date: dateType, number: numberType },
  messages: [['a', storeMessage(parseMessage('{0,date} {0,number,currency}'))]],
};
const bundle = {
  version: 1,
  baseName: 'M',
  modules: { '': () => Promise.resolve({ default: (given: object) => runtime.createMessages(compiled, given) }) },
};

// What the compiler writes in version 2.
const content: runtime.CompiledCatalog = {
  version: 2,
  baseName: 'M',
  locale: 'de',
  messages: [['a', ['java', [0, 'date'], [0, 'number', 'currency']]]],
};
const types = { date: dateType, number: numberType };
const engines = { patterns: patternEngine({ syntaxes: { java: javaSyntax }, nodes: {}, types }) };
const create = (given?: object) => runtime.createCatalog(content, given, engines);
const index: runtime.CompiledIndex = {
  version: 2,
  baseName: 'M',
  files: [''],
  offers: [{ locale: 'de', file: '', module: () => Promise.resolve({ default: create }) }],
  nearest: {},
  isFixed: false,
  default: 0,
};

const createRegional = (given?: object) => createRegionalCatalog(content, [], given, engines);
const regionalIndex: runtime.RegionalIndex = {
  version: 2,
  baseName: 'M',
  offers: [{ tag: 'de', text: () => Promise.resolve({ compiled: content, usual: [], engines: () => engines }) }],
  chain: {},
  nearest: {},
  regions: {},
  default: 0,
};

export const catalogRows = [
  ...functions(catalog, {
    compileBundles: {
      folder: string(folder),
      outFolder: string(join(folder, 'out')),
      options: options(catalogOptions),
    },
  }),
  // A message is bound when it is first used.
  ...functions(
    {
      createMessages: (...args: Parameters<typeof runtime.createMessages>) => runtime.createMessages(...args)('a', [0]),
      loadMessages: async (...args: Parameters<typeof runtime.loadMessages>) =>
        (await runtime.loadMessages(...args))('a', [0]),
      createCatalog: (given) => create(given)('a', [0]),
      load: async (request, given) => (await runtime.loadCatalog(index, request, given))('a', [0]),
      createRegional: (given) => createRegional(given)('a', [0]),
      loadRegional: async (request, given) => (await loadRegional(regionalIndex, request, given))('a', [0]),
      restore: (serialized, given) => runtime.restoreCatalog('M', serialized, given, engines)('a', [0]),
      serializeMessages: runtime.serializeMessages,
      stringifyMessages: runtime.stringifyMessages,
    },
    {
      createMessages: {
        compiled: just(compiled),
        options: options({ ...messageOptions, locale, currency: just('EUR') }),
      },
      loadMessages: { bundle: just(bundle), locale: optional(locale), options: options(loadOptions) },
      createCatalog: { options: options({ ...messageOptions, locale }) },
      createRegional: { options: options({ ...messageOptions, locale, regions: just({ patches: [] }) }) },
      'load loadRegional': {
        locale: just('de', 'string', 'array', 'undefined'),
        options: options({ ...loadOptions, currency: just('EUR') }),
      },
      restore: {
        serialized: made(() => runtime.serializeMessages(create())),
        options: options({ onMissing: callback, types: messageOptions.types }),
      },
      'serializeMessages stringifyMessages': { messages: made(() => create()), keys: optional(just(['a'], 'array')) },
    },
  ),
  ...methods('Messages', () => create(), {
    'call toParts toHtml': { key: text, args: just([0], 'array', 'null', 'undefined') },
    toNodes: { key: text, args: just([0], 'array', 'null', 'undefined'), createNode: callback },
    has: { key: text },
  }),
];
