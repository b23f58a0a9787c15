import { type Offering, VERSION } from '@x/catalog-runtime/internal';
import type { ChoiceTables } from '../plan/choices.js';
import type { LocalePlan } from '../plan/offers.js';
import { usualTagsOf } from '../plan/regions.js';
import { type Content, Imports, printEngines } from './engines.js';
import { lines, literal } from './source-text.js';

/** In this form, bundlers see that the module's other exports are not used. */
const TAKE_TEXT = '.then(({ text }) => text)';

/** What the index module of a bundle is made from. */
export interface IndexPlan {
  readonly baseName: string;
  readonly offering: Offering<LocalePlan>;
  /** What `locales` exports. */
  readonly locales: readonly string[];
  /** Of every locale's module. */
  readonly contents: readonly Content[];
  readonly hasData: boolean;
  /** With the option `regions`. */
  readonly regions: RegionsOfIndex | undefined;
}

interface RegionsOfIndex {
  readonly choices: ChoiceTables;
  /** Those whose regions `load` may import. */
  readonly languages: readonly string[];
  /** Those of the base text. The index holds their engines, so that most texts are data alone. */
  readonly held: readonly Content[];
}

/** Where the modules are that an index imports. */
export interface Specifiers {
  ofLocale(plan: LocalePlan): string;
  ofRegions(language: string): string;
}

/** The module that loads the others when they are asked for, less its header. */
export function printIndexModule(index: IndexPlan, specifiers: Specifiers): string {
  const imports = new Imports();
  const engines = printEngines(index.contents, index.hasData, imports);
  const restore = imports.use('restoreCatalog');
  const { loader, code } = printLoading(index, specifiers, imports);
  const load = imports.use(loader);
  const held = index.regions ? `, ${printEngines(index.regions.held, index.hasData, imports)}` : '';
  return lines(
    imports.print(),
    code,
    '',
    `export const locales = ${literal(index.locales)};`,
    `export const load = (locale, options) => ${load}(compiled, locale, options${held});`,
    `export const restore = (serialized, options) => ${restore}(${literal(index.baseName)}, serialized, options, ${engines});`,
  );
}

/** The runtime's function that loads a locale, and the code that defines `compiled` for it. */
function printLoading(index: IndexPlan, specifiers: Specifiers, imports: Imports): { loader: string; code: string[] } {
  const { offering, regions } = index;
  if (regions) {
    const members = printRegional(offering, regions, specifiers);
    if (offering.default === undefined) members.push(`otherwise: ${imports.use('withoutBaseFile')},`);
    return { loader: 'loadRegional', code: printTable(index, members) };
  }
  if (offering.isFixed && offering.offers.length === 1 && offering.default === 0) {
    const specifier = specifiers.ofLocale(offering.offers[0]!);
    return { loader: 'loadOnlyOffer', code: [`import compiled from ${literal(specifier)};`] };
  }
  return { loader: 'loadCatalog', code: printTable(index, printChoices(offering, specifiers)) };
}

function printTable({ baseName, offering }: IndexPlan, members: readonly string[]): string[] {
  return [
    '',
    'const compiled = {',
    `  version: ${VERSION},`,
    `  baseName: ${literal(baseName)},`,
    ...members.map((line) => `  ${line}`),
    ...(offering.default === undefined ? [] : [`  default: ${offering.default},`]),
    '};',
  ];
}

function printChoices(offering: Offering<LocalePlan>, specifiers: Specifiers): string[] {
  const offers = offering.offers.map((plan) => {
    const module = printImport(specifiers.ofLocale(plan));
    return `  { locale: ${literal(plan.locale)}, file: ${literal(plan.file)}, module: ${module} },`;
  });
  return [
    `files: ${literal(offering.files)},`,
    'offers: [',
    ...offers,
    '],',
    `nearest: ${literal(offering.nearest)},`,
    `isFixed: ${offering.isFixed},`,
  ];
}

function printRegional(
  offering: Offering<LocalePlan>,
  { choices, languages }: RegionsOfIndex,
  specifiers: Specifiers,
): string[] {
  const { tags, chain, nearest } = choices;
  const offers = offering.offers.map((plan, index) => {
    const tag = tags[index]!;
    const usual = languages.includes(tag.split('-')[0]!) ? `usual: ${literal(usualTagsOf(plan))}, ` : '';
    return `  { tag: ${literal(tag)}, ${usual}text: ${printImport(specifiers.ofLocale(plan))}${TAKE_TEXT} },`;
  });
  return [
    'offers: [',
    ...offers,
    '],',
    `chain: ${literal(chain)},`,
    `nearest: ${literal(nearest)},`,
    'regions: {',
    ...languages.map((language) => `  ${literal(language)}: ${printImport(specifiers.ofRegions(language))},`),
    '},',
  ];
}

function printImport(specifier: string): string {
  return `() => import(${literal(specifier)})`;
}
