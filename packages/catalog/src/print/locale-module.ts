import type { LocaleSource } from '../data/source.js';
import { type Content, Imports, printEngines } from './engines.js';
import { listEntries } from './entries.js';
import { type BuiltInData, buildInData, supplementHost } from '../plan/locale-data.js';
import { Needs } from '../plan/needs.js';
import type { LocalePlan } from '../plan/offers.js';
import { HEADER, lines, literal } from './source-text.js';

/** The version of the compiled format that the compiler writes. */
export const VERSION = 2;

/** The messages of one chain of files. All the locales that have that chain share them. */
interface CompiledText extends Pick<Content, 'needs' | 'hasMarkup'> {
  /** The source text of the module's members that hold them. */
  readonly code: string;
}

/** A locale's messages, with those of its parents filled in, and the data that they use. */
export interface LocaleModule extends CompiledText, Content {
  readonly plan: LocalePlan;
}

/** Without `sourceOf`, formats are left to the host. */
export function compileLocales(
  plans: readonly LocalePlan[],
  sourceOf: ((tag: string) => LocaleSource) | undefined,
  fields: boolean,
): LocaleModule[] {
  const texts = new Map<string, CompiledText>();
  return plans.map((plan) => {
    const chain = `${plan.isPseudo} ${plan.chain.map(({ path }) => path).join()}`;
    const text = texts.get(chain) ?? compileText(plan);
    texts.set(chain, text);
    const { needs } = text;
    const data = sourceOf
      ? buildInData(needs, sourceOf(plan.dataLocale), fields)
      : supplementHost(needs, plan.dataLocale);
    return { ...text, plan, data };
  });
}

export function printLocaleModule(module: LocaleModule, baseName: string, hasData: boolean): string {
  const imports = new Imports();
  const engines = printEngines([module], hasData, imports);
  const create = imports.use('createCatalog');
  const head = lines(
    imports.print(),
    '',
    'const compiled = {',
    `  version: ${VERSION},`,
    `  baseName: ${literal(baseName)},`,
    `  locale: ${literal(module.plan.locale)},`,
  );
  const tail = lines('};', '', `export default (options) => ${create}(compiled, options, ${engines});`);
  return HEADER + head + module.code + printData(module.data) + tail;
}

function compileText(plan: LocalePlan): CompiledText {
  const entries = listEntries(plan);
  const needs = new Needs();
  for (const entry of entries) if (entry.needs) needs.add(entry.needs);
  const messages = entries.map(({ code }) => code);
  const markup = entries.flatMap(({ markupCode }) => markupCode ?? []);
  const raw = entries.filter(({ isRaw }) => isRaw).map(({ key }) => key);
  const patterns = entries.flatMap(({ key, pattern }) => (pattern === undefined ? [] : literal([key, pattern])));
  const code = [
    printList('messages', messages),
    markup.length > 0 ? printList('markup', markup) : '',
    raw.length > 0 ? `  raw: ${literal(raw)},\n` : '',
    patterns.length > 0 ? printList('patterns', patterns) : '',
  ];
  return { code: code.join(''), needs, hasMarkup: markup.length > 0 };
}

function printList(name: string, items: readonly string[]): string {
  return `  ${name}: [\n${items.map((item) => `    ${item},\n`).join('')}  ],\n`;
}

/** Most bundles of a project need the same data, and `buildInData` gives them one object. */
const printedData = /* @__PURE__ */ new WeakMap<BuiltInData, string>();

function printData(data: BuiltInData): string {
  if (!printedData.has(data)) {
    const members = Object.entries(data).map(([name, value]) => `  ${name}: ${literal(value)},\n`);
    printedData.set(data, members.join(''));
  }
  return printedData.get(data)!;
}
