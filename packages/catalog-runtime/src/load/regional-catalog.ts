import { checkOptions, checkType } from '@x/base';
import { createCatalog, type Engines } from '../messages/catalog.js';
import type { LooseMessages, MessagesOptions } from '../messages/messages.js';
import type { CompiledCatalog } from '../model/compiled.js';
import { formsOf } from './tag-forms.js';

/**
 * The locales that share one change to a module's data. Objects merge by key and lists by index, `null` removes a key,
 * and the rest replaces. Users keep these in compiled modules, so never change what they mean.
 */
export type RegionPatch = readonly [tags: readonly string[], change: object];

/** The numbers and dates of the regions of one language, for any text of a bundle. Only the compiler makes it. */
export interface Regions {
  /** Takes the place of the module's own data, before a patch applies. */
  readonly data?: object;
  readonly patches: readonly RegionPatch[];
  /** Where a region needs code that the module may lack, as Thailand does for its calendar. */
  readonly engines?: Engines;
}

/** The messages of one file, with the changes for the usual region of its locale. */
export interface PatchedCatalog {
  readonly compiled: CompiledCatalog;
  readonly usual: readonly RegionPatch[];
}

export interface RegionalOptions extends MessagesOptions {
  /** Without it, a locale's module has the formats of its own locale and of its usual region. */
  readonly regions?: Regions | undefined;
}

/** For generated modules: the messages of one file, with the formats that are nearest to `options.locale`. */
export function createRegionalCatalog(
  compiled: CompiledCatalog,
  usual: readonly RegionPatch[],
  options: RegionalOptions = {},
  engines: Engines = {},
): LooseMessages {
  checkOptions(compiled, 'compiled');
  checkOptions(options);
  const { regions } = options;
  checkType(regions === undefined || Array.isArray(regions?.patches), 'regions', 'what the compiler has made', regions);
  return inRegion({ compiled, usual }, options, engines);
}

export function inRegion(
  { compiled, usual }: PatchedCatalog,
  options: RegionalOptions,
  engines: Engines,
): LooseMessages {
  const { locale = compiled.locale, regions = { patches: [] }, ...others } = options;
  const own: Regions = { patches: [[[compiled.locale], {}], ...usual] };

  for (const form of formsOf(locale)) {
    for (const table of [own, regions]) {
      for (const [tags, change] of table.patches) {
        const tag = tags.find((each) => each.toLowerCase() === form);
        if (tag === undefined) continue;
        const regional = applyChange({ ...compiled, ...table.data, locale: tag }, change) as CompiledCatalog;
        return createCatalog(regional, others, { ...engines, ...table.engines });
      }
    }
  }
  return createCatalog(compiled, others, engines);
}

function applyChange(base: unknown, change: unknown): unknown {
  if (typeof change !== 'object' || Array.isArray(change)) return change;
  const changed = Object.assign(Array.isArray(base) ? [] : {}, base) as Record<string, unknown>;
  for (const [key, value] of Object.entries(change!)) {
    if (value === null) delete changed[key];
    else changed[key] = applyChange(changed[key], value);
  }
  return changed;
}
