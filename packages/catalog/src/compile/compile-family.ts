import { baseOf } from '../check/family.js';
import { openSource } from '../data/source.js';
import { fileError } from '../disk/errors.js';
import type { Family } from '../find/families.js';
import type { Finding } from '../report/finding.js';
import type { Settings } from '../options/options.js';
import { settingsForBundle } from '../options/overrides.js';
import { type DeclaredKey, declareIndexExports, declareKeys, declareLocaleExports } from '../print/declarations.js';
import { printIndexModule } from '../print/index-module.js';
import { type Layer, readLayers } from '../plan/layers.js';
import { compileLocales, type LocaleModule, printLocaleModule } from '../print/locale-module.js';
import { type LocalePlan, planFile, planOffering } from '../plan/offers.js';
import { signatureOf } from '../plan/signatures.js';
import { HEADER } from '../print/source-text.js';
import { addUp, type KeptGoing } from '../plan/verdict.js';

export { RUNTIME_ENTRIES } from '../print/engines.js';

/** One bundle, checked. Unless it has errors, its modules can be printed, for files or for a bundler. */
export interface CompiledFamily {
  readonly errors: readonly Finding[];
  readonly warnings: readonly Finding[];
  readonly keptGoing: KeptGoing;
  /** The files besides the bundle's own that its modules are made from. */
  readonly watched: readonly string[];
  /** The modules that the index imports: `root`, `de`, `en_US`. An offered locale need not have a file. */
  listModules(): string[];
  /** `specifierOf` says where the module of each name is. `note` is a comment for the top. */
  printIndex(specifierOf: (name: string) => string, note?: string): string;
  /** One of `listModules`, or the module of any file, whose name is its suffix or `root`. */
  printLocale(name: string): string;
  declareIndex(): string[];
  declareLocale(): string[];
}

export function compileFamily(family: Family, projectSettings: Settings): CompiledFamily {
  const { baseName } = family;
  const settings = settingsForBundle(family, projectSettings);
  const { data } = settings;
  const hasData = data !== undefined;
  const { layers, verdicts } = readLayers(family, projectSettings);
  const offering = planOffering(layers, settings);
  const offered = offering.offers.filter(({ file }) => settings.locales !== undefined || file !== '');
  const locales = [...new Set(settings.locales ?? [])];
  for (const { locale } of offered) if (!locales.includes(locale)) locales.push(locale);

  const compile = (plans: readonly LocalePlan[]): LocaleModule[] => {
    const tags = plans.map(({ dataLocale }) => dataLocale);
    return compileLocales(plans, hasData ? openSource(data, tags) : undefined, settings.fields);
  };
  let offeredModules: LocaleModule[] | undefined;
  const modules = (): LocaleModule[] => (offeredModules ??= compile(offering.offers));
  const nameOf = (plan: LocalePlan): string => sharedName(plan, modules(), settings);

  return {
    errors: verdicts.flatMap(({ errors }) => errors),
    warnings: verdicts.flatMap(({ warnings }) => warnings),
    keptGoing: addUp(verdicts.map(({ keptGoing }) => keptGoing)),
    watched: data === undefined || data === 'cldr' ? [] : [data],
    listModules: () => [...new Set(offering.offers.map(nameOf))],
    printIndex(specifierOf, note = '') {
      const index = { baseName, offering, locales, contents: modules(), hasData };
      return HEADER + note + printIndexModule(index, (plan) => specifierOf(nameOf(plan)));
    },
    printLocale(name) {
      const module = modules().find(({ plan }) => plan.name === name);
      if (module) return printLocaleModule(module, baseName, hasData);
      const layer = layers.find(({ suffix }) => (suffix || 'root') === name);
      if (!layer) throw fileError('NO_BUNDLES', `The bundle ${baseName} has no readable file for ${name}`);
      return printLocaleModule(compile([planFile(layer, layers, settings)])[0]!, baseName, hasData);
    },
    declareIndex: () => [...declareKeys(listKeys(layers, settings)), ...declareIndexExports(locales)],
    declareLocale: () => [...declareKeys(listKeys(layers, settings)), ...declareLocaleExports(hasData)],
  };
}

/**
 * An offered locale with no file and no data shares the module of the first that has the base text. A large project
 * has thousands of them.
 */
function sharedName(plan: LocalePlan, modules: readonly LocaleModule[], { baseLocale }: Settings): string {
  if (plan.file !== '' || plan.locale.split('-')[0] === baseLocale.getLanguage()) return plan.name;
  const first = modules.find((module) => module.plan.file === '')!;
  return Object.keys(first.data).length === 0 ? first.plan.name : plan.name;
}

/** Where there is a base file, a key that it lacks is a mistake, unless the project keeps going. */
function listKeys(layers: readonly Layer[], settings: Settings): DeclaredKey[] {
  const base = baseOf(layers, settings);
  const owners = base && !settings.keepGoing ? [base] : [...(base ? [base] : []), ...layers];
  const keys = new Set<string>();
  for (const { texts } of owners) for (const [key, text] of texts) if (text.settings.includesKey(key)) keys.add(key);
  return [...keys].map((key) => {
    const text = base?.texts.get(key);
    const texts = layers.map((layer) => layer.texts.get(key)).filter((each) => each !== undefined);
    const plainDates = texts.every((each) => each.settings.plainDates);
    return { key, text: text?.raw, signature: signatureOf(text, texts), plainDates };
  });
}
