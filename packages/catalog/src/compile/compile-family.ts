import { openSource } from '../data/source.js';
import { fileError } from '../disk/errors.js';
import { HEADER } from '../disk/header.js';
import type { Family } from '../find/families.js';
import type { Settings } from '../options/options.js';
import { settingsForBundle } from '../options/overrides.js';
import { checkMessageSource, findGaps, type Gaps, listChosenKeys, listDeclaredKeys } from '../plan/keys.js';
import { readLayers } from '../plan/layers.js';
import { dataOfLocale } from '../plan/locale-data.js';
import { Needs } from '../plan/needs.js';
import { type LocalePlan, planFile, planOffering } from '../plan/offers.js';
import { RegionPlan } from '../plan/regions.js';
import { addUp, type KeptGoing } from '../plan/verdict.js';
import type { DeclarationLine } from '../print/declaration-file.js';
import { declareIndexExports, declareKeys, declareLocaleExports } from '../print/declarations.js';
import type { Content } from '../print/engines.js';
import { printIndexModule } from '../print/index-module.js';
import { compileLocales, listContents, type LocaleModule, printLocaleModule } from '../print/locale-module.js';
import { printRegionsModule } from '../print/regions-module.js';
import type { Finding } from '../report/finding.js';

/** One bundle, checked. Unless it has errors, its modules can be printed, for files or for a bundler. */
export interface CompiledFamily {
  readonly errors: readonly Finding[];
  readonly warnings: readonly Finding[];
  readonly keptGoing: KeptGoing;
  /** The files besides the bundle's own that its modules are made from. */
  readonly watched: readonly string[];
  /** Which keys the sources use now. Where that changes, the bundle must be compiled again. */
  describeChoice(): string;
  /** The modules that the index imports: `root`, `de`, `en_US`. An offered locale need not have a file. */
  listModules(): string[];
  /** The languages that have a module with the formats of their regions. Absent without the option `regions`. */
  listRegionalLanguages(): string[] | undefined;
  /** `specifierOf` says where the module of each name is, or that of a language's regions. `note` is a comment for the top. */
  printIndex(specifierOf: (name: string, kind: 'locale' | 'regions') => string, note?: string): string;
  printRegions(language: string): string;
  /** One of `listModules`, or the module of any file, whose name is its suffix or `root`. */
  printLocale(name: string): string;
  declareIndex(): DeclarationLine[];
  declareLocale(): DeclarationLine[];
  /** What follows the keys in `declareLocale`. */
  declareLocaleExports(): string[];
}

/** `projectLocales` gives those of all bundles, whose formats this one gets too with the option `regions`. */
export function compileFamily(
  family: Family,
  projectSettings: Settings,
  projectLocales: () => readonly string[],
): CompiledFamily {
  const { baseName } = family;
  const settings = settingsForBundle(family, projectSettings);
  const { data } = settings;
  const hasData = data !== undefined;
  checkMessageSource(settings, projectSettings);
  const { layers, verdicts } = readLayers(family, projectSettings);
  const offering = planOffering(layers, settings);
  const offered = offering.offers.filter(({ file }) => settings.locales !== undefined || file !== '');
  const locales = [...new Set(settings.locales ?? [])];
  for (const { locale } of offered) if (!locales.includes(locale)) locales.push(locale);

  // Where formats are left to the host and no locales are named, each region has its own anyway.
  const hasRegions = settings.regions !== false && offering.isFixed;
  let regionPlan: RegionPlan | undefined;
  const regions = (): RegionPlan => (regionPlan ??= new RegionPlan(offering, settings, projectLocales));

  const compile = (plans: readonly LocalePlan[]): LocaleModule[] => {
    const tags = plans.map(({ dataLocale }) => dataLocale);
    const sourceOf = hasData ? openSource(data, tags, settings.regions === true) : undefined;
    return compileLocales(plans, (plan, needs) =>
      hasRegions
        ? regions().dataOfOffer(plan, needs)
        : { data: dataOfLocale(plan.dataLocale, needs, sourceOf, settings.fields) },
    );
  };
  let offeredModules: LocaleModule[] | undefined;
  const modules = (): LocaleModule[] => (offeredModules ??= compile(offering.offers));
  const nameOf = (plan: LocalePlan): string => (hasRegions ? plan.name : sharedName(plan, modules(), settings));
  const held = (): Content[] => {
    const base = modules()[offering.default ?? 0];
    return base ? listContents(base) : [];
  };
  let joinedNeeds: Needs | undefined;
  const allNeeds = (): Needs => (joinedNeeds ??= joinNeeds(modules()));
  let foundGaps: Gaps | undefined;
  const gaps = (): Gaps => (foundGaps ??= findGaps(layers, settings));

  return {
    errors: verdicts.flatMap(({ errors }) => errors),
    warnings: verdicts.flatMap(({ warnings }) => warnings),
    keptGoing: addUp(verdicts.map(({ keptGoing }) => keptGoing)),
    watched: [
      ...(data === undefined || data === 'cldr' ? [] : [data]),
      ...(family.fallbacks ?? []).flatMap(({ members }) => members.map(({ path }) => path)),
    ],
    describeChoice() {
      if (!settings.usedIn) return '';
      checkMessageSource(settings, projectSettings);
      return JSON.stringify(listChosenKeys(layers));
    },
    listModules: () => [...new Set(offering.offers.map(nameOf))],
    listRegionalLanguages: () => (hasRegions ? regions().listLanguages(allNeeds()) : undefined),
    printIndex(specifierOf, note = '') {
      const languages = hasRegions ? regions().listLanguages(allNeeds()) : [];
      const loaded = languages.filter((language) => regions().isLoaded(language));
      const plan = hasRegions ? { choices: regions().choices, languages: loaded, held: held() } : undefined;
      const regional = languages.map((language) => {
        return { ...regions().dataOfLanguage(language, allNeeds()), needs: allNeeds(), hasMarkup: false };
      });
      const contents = [...modules(), ...regional].flatMap(listContents);
      const code = printIndexModule(
        { baseName, offering, locales, contents, hasData, regions: plan },
        {
          ofLocale: (offer) => specifierOf(nameOf(offer), 'locale'),
          ofRegions: (name) => specifierOf(name, 'regions'),
        },
      );
      return HEADER + note + code;
    },
    printRegions(language) {
      const ofTexts = modules().map((module) => module.data);
      return printRegionsModule(regions().dataOfLanguage(language, allNeeds()), allNeeds(), ofTexts, hasData);
    },
    printLocale(name) {
      const module = modules().find(({ plan }) => plan.name === name);
      const facts = { baseName, hasData, gaps: gaps(), held: held() };
      if (module) return printLocaleModule(module, facts);
      const layer = layers.find(({ suffix }) => (suffix || 'root') === name);
      if (!layer) throw fileError('NO_BUNDLES', `The bundle ${baseName} has no readable file for ${name}`);
      return printLocaleModule(compile([planFile(layer, layers, settings)])[0]!, facts);
    },
    declareIndex: () => [...declareKeys(listDeclaredKeys(layers, settings)), ...declareIndexExports(locales)],
    declareLocale: () => [
      ...declareKeys(listDeclaredKeys(layers, settings)),
      ...declareLocaleExports(hasData, hasRegions),
    ],
    declareLocaleExports: () => declareLocaleExports(hasData, hasRegions),
  };
}

function joinNeeds(modules: readonly LocaleModule[]): Needs {
  const joined = new Needs();
  for (const { needs } of modules) joined.add(needs);
  return joined;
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
