import type { Offering } from '@x/catalog-runtime/internal';
import { type Content, Imports, printEngines } from './engines.js';
import { VERSION } from './locale-module.js';
import type { LocalePlan } from '../plan/offers.js';
import { lines, literal } from './source-text.js';

/** What the index module of a bundle is made from. */
export interface IndexPlan {
  readonly baseName: string;
  readonly offering: Offering<LocalePlan>;
  /** What `locales` exports. */
  readonly locales: readonly string[];
  /** Of every locale's module. */
  readonly contents: readonly Content[];
  readonly hasData: boolean;
}

/** The module that loads the others when they are asked for, less its header. `specifierOf` says where each is. */
export function printIndexModule(index: IndexPlan, specifierOf: (plan: LocalePlan) => string): string {
  const imports = new Imports();
  const engines = printEngines(index.contents, index.hasData, imports);
  const restore = imports.use('restoreCatalog');
  const { offers, isFixed } = index.offering;
  const hasNoChoice = isFixed && offers.length === 1 && index.offering.default === 0;
  const load = imports.use(hasNoChoice ? 'loadOnlyOffer' : 'loadCatalog');
  return lines(
    imports.print(),
    hasNoChoice ? `import compiled from ${literal(specifierOf(offers[0]!))};` : printChoices(index, specifierOf),
    '',
    `export const locales = ${literal(index.locales)};`,
    `export const load = (locale, options) => ${load}(compiled, locale, options);`,
    `export const restore = (serialized, options) => ${restore}(${literal(index.baseName)}, serialized, options, ${engines});`,
  );
}

function printChoices({ baseName, offering }: IndexPlan, specifierOf: (plan: LocalePlan) => string): string[] {
  const offers = offering.offers.map((plan) => {
    const module = `() => import(${literal(specifierOf(plan))})`;
    return `{ locale: ${literal(plan.locale)}, file: ${literal(plan.file)}, module: ${module} }`;
  });
  return [
    '',
    'const compiled = {',
    `  version: ${VERSION},`,
    `  baseName: ${literal(baseName)},`,
    `  files: ${literal(offering.files)},`,
    '  offers: [',
    ...offers.map((offer) => `    ${offer},`),
    '  ],',
    `  nearest: ${literal(offering.nearest)},`,
    `  isFixed: ${offering.isFixed},`,
    ...(offering.default === undefined ? [] : [`  default: ${offering.default},`]),
    '};',
  ];
}
