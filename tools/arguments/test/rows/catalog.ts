import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import * as catalog from '@x/catalog';
import * as plugin from '@x/catalog/plugin';
import * as runtime from '@x/catalog/runtime';
import { dateType, parseMessage, storeMessage, loadMessage } from '@x/message-format';
import { afterAll } from 'vitest';
import {
  boolean,
  called,
  just,
  list,
  locale,
  localeOptions,
  OBJECTS,
  optional,
  options,
  string,
  taking,
  timeZone,
} from '../kinds.js';
import { functions, methods } from '../row.js';

const folder = mkdtempSync(join(tmpdir(), 'x-text-arguments-'));
writeFileSync(join(folder, 'M.properties'), 'a=b');
afterAll(() => rmSync(folder, { recursive: true }));

const text = string('a');
const encoding = just('utf-8');
const catalogOptions = {
  baseLocale: called('locale', locale),
  customTypes: list(text),
  encoding,
  exclude: list(text),
  off: list(just('week-year')),
  rawWithoutArguments: boolean,
  syntax: just('icu'),
  tags: boolean,
};
const compiled: runtime.CompiledLocale = {
  version: 1,
  baseName: 'M',
  locale: 'de',
  load: loadMessage as never,
  types: { date: dateType },
  messages: [['a', storeMessage(parseMessage('{0,date}'))]],
};
const messageOptions = { data: localeOptions.data, timeZone, types: just({}, ...OBJECTS) };
const bundle = {
  version: 1,
  baseName: 'M',
  modules: { '': () => Promise.resolve({ default: (given: object) => runtime.createMessages(compiled, given) }) },
};

export const catalogRows = [
  ...functions(catalog, {
    checkBundles: { paths: list(string(folder)), options: options(catalogOptions) },
    compileBundles: {
      folder: string(folder),
      outFolder: string(join(folder, 'out')),
      options: options(catalogOptions),
    },
  }),
  ...functions(plugin, {
    catalog: { options: options({ ...catalogOptions, declarations: taking(boolean, 'string') }) },
  }),
  // A message is bound when it is first used.
  ...functions(
    {
      createMessages: (...args: Parameters<typeof runtime.createMessages>) => runtime.createMessages(...args)('a', [0]),
      loadMessages: async (...args: Parameters<typeof runtime.loadMessages>) =>
        (await runtime.loadMessages(...args))('a', [0]),
    },
    {
      createMessages: { compiled: just(compiled), options: options({ ...messageOptions, locale }) },
      loadMessages: {
        bundle: just(bundle),
        locale: optional(locale),
        options: options({ ...messageOptions, fallbackLocale: called('locale', locale) }),
      },
    },
  ),
  ...methods('Messages', () => runtime.createMessages(compiled), {
    'call toParts': { key: text, args: just([0], 'array', 'null', 'undefined') },
    has: { key: text },
  }),
];
