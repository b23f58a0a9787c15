import { VERSION } from '@x/catalog-runtime/internal';
import { HEADER } from '../disk/header.js';
import type { Gaps } from '../plan/keys.js';
import type { BuiltInData } from '../plan/locale-data.js';
import { Needs } from '../plan/needs.js';
import type { LocalePlan } from '../plan/offers.js';
import type { RegionalData } from '../plan/regions.js';
import { type Content, Imports, isServedBy, printEngines } from './engines.js';
import { listEntries } from './entries.js';
import { printPatches } from './regions-module.js';
import { lines, literal } from './source-text.js';

const LEFT_OUT = {
  usedIn: 'If usedIn left it out, add it to the option keys',
  keys: 'The option keys leaves some keys out',
};

/** The messages of one chain of files. All the locales that have that chain share them. */
interface CompiledText extends Pick<Content, 'needs' | 'hasMarkup'> {
  /** The source text of the module's members that hold them. */
  readonly code: string;
}

/** A locale's messages, with those of its parents filled in, and the data that they use. */
export interface LocaleModule extends CompiledText, ModuleData {
  readonly plan: LocalePlan;
}

/** It has patches only with the option `regions`. */
export type ModuleData = Pick<RegionalData, 'data'> & Partial<RegionalData>;

export function compileLocales(
  plans: readonly LocalePlan[],
  dataOf: (plan: LocalePlan, needs: Needs) => ModuleData,
): LocaleModule[] {
  const texts = new Map<string, CompiledText>();
  return plans.map((plan) => {
    const chain = `${plan.isPseudo} ${plan.chain.map(({ path }) => path).join()}`;
    const text = texts.get(chain) ?? compileText(plan);
    texts.set(chain, text);
    return { ...text, ...dataOf(plan, text.needs), plan };
  });
}

/** A module in each of the locales that it has data for. */
export function listContents({ needs, hasMarkup, data, outcomes = [] }: Content & ModuleData): Content[] {
  return [data, ...outcomes].map((each) => ({ needs, hasMarkup, data: each }));
}

/** What the modules of one bundle share. */
export interface BundleFacts {
  readonly baseName: string;
  readonly hasData: boolean;
  readonly gaps: Gaps;
  /** What the engines serve that an index with regions passes to `loadRegional`. */
  readonly held: readonly Content[];
}

export function printLocaleModule(module: LocaleModule, { baseName, hasData, gaps, held }: BundleFacts): string {
  const imports = new Imports();
  const contents = listContents(module);
  const engines = printEngines(contents, hasData, imports);
  const { patches } = module;
  const create = patches
    ? `${imports.use('createRegionalCatalog')}(compiled, usual, options, ${engines})`
    : `${imports.use('createCatalog')}(compiled, options, ${engines})`;
  const head = lines(
    imports.print(),
    '',
    'const compiled = {',
    `  version: ${VERSION},`,
    `  baseName: ${literal(baseName)},`,
    `  locale: ${literal(module.plan.locale)},`,
  );
  const printText = (usual: string): string[] => {
    const own = isServedBy(held, contents, hasData) ? '' : `, engines: () => (${engines})`;
    return [`const usual = ${usual};`, '', `export const text = { compiled, usual${own} };`];
  };
  const tail = lines(
    '};',
    '',
    patches ? printText(printPatches(patches)) : [],
    `export default (options) => ${create};`,
  );
  return HEADER + head + module.code + printHints(gaps, module.plan) + printData(module.data) + tail;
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

/** What to say of a key that is missing. The words are here, so that a page without such gaps does not ship them. */
function printHints({ leftOutBy, onlyTranslated }: Gaps, { chain }: LocalePlan): string {
  const lacking = onlyTranslated.filter((key) => !chain.some(({ texts }) => texts.has(key)));
  const hints = [
    ...(lacking.length > 0 ? [['Only other translations have it: add it to the base file', lacking]] : []),
    ...(leftOutBy ? [[LEFT_OUT[leftOutBy]]] : []),
  ];
  return hints.length > 0 ? `  hints: ${literal(hints)},\n` : '';
}

function printList(name: string, items: readonly string[]): string {
  return `  ${name}: [\n${items.map((item) => `    ${item},\n`).join('')}  ],\n`;
}

/** Most bundles of a project need the same data, and `dataOfLocale` gives them one object. */
const printedData = /* @__PURE__ */ new WeakMap<BuiltInData, string>();

function printData(data: BuiltInData): string {
  if (!printedData.has(data)) {
    const members = Object.entries(data).map(([name, value]) => `  ${name}: ${literal(value)},\n`);
    printedData.set(data, members.join(''));
  }
  return printedData.get(data)!;
}
