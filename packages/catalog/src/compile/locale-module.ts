import type { LocaleSource } from '../data/source.js';
import { type Content, Imports, printEngines } from './engines.js';
import { type Entry, listEntries } from './entries.js';
import { buildInData, supplementHost } from './locale-data.js';
import { Needs } from './needs.js';
import type { LocalePlan } from './offers.js';
import { HEADER, lines, literal } from './source-text.js';

/** The version of the compiled format that the compiler writes. */
export const VERSION = 2;

/** A locale's messages, with those of its parents filled in, and the data that they use. */
export interface LocaleModule extends Content {
  readonly plan: LocalePlan;
  readonly entries: readonly Entry[];
}

/** Without a `source`, formats are left to the host. */
export function compileLocale(plan: LocalePlan, source: LocaleSource | undefined): LocaleModule {
  const entries = listEntries(plan);
  const needs = new Needs();
  for (const entry of entries) if (entry.needs) needs.add(entry.needs);
  const data = source ? buildInData(needs, source) : supplementHost(needs, plan.dataLocale);
  return { plan, entries, needs, data, hasMarkup: entries.some(({ markupCode }) => markupCode) };
}

export function printLocaleModule(module: LocaleModule, baseName: string, hasData: boolean): string {
  const { plan, entries, data } = module;
  const imports = new Imports();
  const engines = printEngines([module], hasData, imports);
  const create = imports.use('createCatalog');
  const messages = entries.map(({ code }) => code);
  const markup = entries.flatMap(({ markupCode }) => markupCode ?? []);
  const raw = entries.filter(({ isRaw }) => isRaw).map(({ key }) => key);
  const patterns = entries.flatMap(({ key, pattern }) => (pattern === undefined ? [] : literal([key, pattern])));
  return (
    HEADER +
    lines(
      imports.print(),
      '',
      'const compiled = {',
      `  version: ${VERSION},`,
      `  baseName: ${literal(baseName)},`,
      `  locale: ${literal(plan.locale)},`,
      printList('messages', messages),
      markup.length > 0 ? printList('markup', markup) : [],
      raw.length > 0 ? `  raw: ${literal(raw)},` : [],
      patterns.length > 0 ? printList('patterns', patterns) : [],
      Object.entries(data).map(([name, value]) => `  ${name}: ${literal(value)},`),
      '};',
      '',
      `export default (options) => ${create}(compiled, options, ${engines});`,
    )
  );
}

function printList(name: string, items: readonly string[]): string[] {
  return [`  ${name}: [`, ...items.map((item) => `    ${item},`), '  ],'];
}
