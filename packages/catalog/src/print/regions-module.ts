import type { RegionPatch } from '@x/catalog-runtime/internal';
import { HEADER } from '../disk/header.js';
import type { BuiltInData } from '../plan/locale-data.js';
import type { Needs } from '../plan/needs.js';
import type { RegionalData } from '../plan/regions.js';
import { Imports, numberEngineFor, printEngines } from './engines.js';
import { lines, literal } from './source-text.js';

/**
 * The module with the formats of one language's regions. It has no text, so bundles with the same needs share it.
 * `ofTexts` is the data of the bundle's locale modules.
 */
export function printRegionsModule(
  regional: RegionalData,
  needs: Needs,
  ofTexts: readonly BuiltInData[],
  hasData: boolean,
): string {
  const imports = new Imports();
  const contents = regional.outcomes.map((data) => ({ needs, data, hasMarkup: false }));
  // Only a snapshot that was edited has a stock format with a multiplier or an exponent where other locales have none.
  const needsNumberEngine = numberEngineFor([...ofTexts, ...regional.outcomes]) !== numberEngineFor(ofTexts);
  const engines =
    needsNumberEngine || regional.outcomes.some(needsDateEngine) ? printEngines(contents, hasData, imports) : undefined;
  const head = lines(imports.print(), 'export default {', engines ? `  engines: ${engines},` : []);
  return HEADER + head + printMembers(regional) + lines('};');
}

/** A line that passes such a module on, for users who import a locale's module themselves. */
export function printRegionExport(name: string, specifier: string): string {
  return lines(`export { default as ${name} } from ${literal(specifier)};`);
}

export function printPatches(patches: readonly RegionPatch[], indent = ''): string {
  const items = patches.map((patch) => `${indent}  ${literal(patch)},\n`);
  return items.length === 0 ? '[]' : `[\n${items.join('')}${indent}]`;
}

/** Calendars and the names of zones come and go with a region's patterns. */
function needsDateEngine({ dates = {} }: BuiltInData): boolean {
  return Object.values(dates).some(({ calendar, system, zones }) => (calendar ?? system ?? zones) !== undefined);
}

const printed = /* @__PURE__ */ new WeakMap<RegionalData, string>();

function printMembers(regional: RegionalData): string {
  if (!printed.has(regional)) {
    const { data, patches } = regional;
    printed.set(regional, lines(`  data: ${literal(data)},`, `  patches: ${printPatches(patches, '  ')},`));
  }
  return printed.get(regional)!;
}
