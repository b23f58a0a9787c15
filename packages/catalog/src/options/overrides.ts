import { dirname, join } from 'node:path';
import { type CatalogOptions, type Settings, toPlainSettings } from './options.js';

interface File {
  readonly path: string;
  readonly baseName: string;
  /** The bundle that this one is a style of, in Wicket. What names that one reaches this one too. */
  readonly styleOf?: string | undefined;
  /** The folder of its bundle, if that is not its own. */
  readonly home?: string | undefined;
}

/** One object for each set of overrides, so that callers may cache by it. */
const made = /* @__PURE__ */ new WeakMap<Settings, Map<string, Settings>>();

/**
 * The settings of one file. A glob that names a bundle, or its base file, reaches the translations too, as they must
 * be read in the same syntax. Only `encoding` and `off` stay with the base file when a glob names just that.
 */
export function settingsFor({ path, baseName, styleOf, home = dirname(path) }: File, settings: Settings): Settings {
  if (settings.overrides.length === 0) return settings;
  const bundles = [baseName, ...(styleOf ? [styleOf] : [])].map((name) => join(home, name));
  const reaches = settings.overrides.map(({ matches }) => {
    if (matches(path) || bundles.some((bundle) => matches(bundle))) return 'file';
    return bundles.some((bundle) => matches(`${bundle}.properties`)) ? 'base' : 'none';
  });

  const cache = made.get(settings) ?? new Map<string, Settings>();
  made.set(settings, cache);
  const key = reaches.join();
  if (!cache.has(key)) {
    let { options } = settings;
    for (const [index, override] of settings.overrides.entries()) {
      if (reaches[index] === 'file') options = mergeOptions(options, override.options);
      if (reaches[index] === 'base') options = mergeOptions(options, forTranslations(override.options));
    }
    cache.set(key, toPlainSettings(options, settings.sources));
  }
  return cache.get(key)!;
}

/** The settings of a whole bundle, such as its base locale and the locales on offer: those of its base file. */
export function settingsForBundle(bundle: Omit<File, 'path'> & { folder: string }, settings: Settings): Settings {
  const { folder, baseName, styleOf } = bundle;
  return settingsFor({ path: join(folder, `${baseName}.properties`), baseName, styleOf }, settings);
}

/** What `later` gives wins, except for the lists that only add exceptions, which are joined. */
export function mergeOptions(earlier: CatalogOptions, later: CatalogOptions): CatalogOptions {
  const given = Object.entries(later).filter(([, value]) => value !== undefined);
  return {
    ...earlier,
    ...Object.fromEntries(given),
    exclude: joined(earlier.exclude, later.exclude),
    off: joined(earlier.off, later.off),
    customTypes: joined(earlier.customTypes, later.customTypes),
    markup: {
      elements: joined(earlier.markup?.elements, later.markup?.elements),
      attributes: joined(earlier.markup?.attributes, later.markup?.attributes),
    },
  };
}

function forTranslations(options: CatalogOptions): CatalogOptions {
  return { ...options, encoding: undefined, off: undefined };
}

function joined<Item>(a: readonly Item[] = [], b: readonly Item[] = []): Item[] {
  return [...a, ...b];
}
