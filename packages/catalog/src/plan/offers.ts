import type { Offer, Offering } from '@x/catalog-runtime/internal';
import { fieldsOf } from '@x/locale/internal';
import { chainOf, tagOf } from '../find/chain.js';
import type { Family, Member } from '../find/families.js';
import { PSEUDO_LOCALE, type Settings } from '../options/options.js';
import { settingsForBundle } from '../options/overrides.js';
import { counted, listOf } from '../report/wording.js';
import type { Layer } from './layers.js';
import { languagesOf, listNearestOffers } from './nearest.js';

/** What goes into the module of one locale. */
export interface LocalePlan extends Offer {
  /** The module's, without an ending: `root`, `de`, `en_US`. */
  readonly name: string;
  /** The nearest first. */
  readonly chain: readonly Layer[];
  /** The language tag whose numbers, dates and plurals the module has. */
  readonly dataLocale: string;
  readonly isPseudo: boolean;
}

const PSEUDO_SUFFIX = 'en_XA';

/** The locales of a bundle: those of the `locales` option, or else those of its files. */
export function planOffering(layers: readonly Layer[], settings: Settings): Offering<LocalePlan> {
  const { locales, data, pseudoLocale } = settings;
  const files = layers.map(({ suffix }) => suffix);
  const offers = locales ? planOffered(locales, layers, settings) : planFiles(layers, settings);
  if (pseudoLocale && !offers.some(({ locale }) => locale === PSEUDO_LOCALE)) {
    offers.push(planPseudo(layers, settings, offers));
    files.push(PSEUDO_SUFFIX);
  }

  const base = offers.findIndex(({ file }) => file === '');
  return {
    files,
    offers,
    nearest: listNearestOffers(offers.map(({ locale }) => (locale === PSEUDO_LOCALE ? '' : locale))),
    isFixed: locales !== undefined || data !== undefined,
    default: base >= 0 ? base : defaultWithoutBase(offers, settings),
  };
}

/** With `regions`, `Messages_en` stands for an absent base file, as on a JVM whose default locale is the base locale. */
function defaultWithoutBase(
  offers: readonly LocalePlan[],
  { locales, regions, baseLocale }: Settings,
): number | undefined {
  if (locales) return 0;
  const index = offers.findIndex(({ locale }) => locale === baseLocale.toLanguageTag());
  return regions !== false && index >= 0 ? index : undefined;
}

/** The locales whose data some bundles need, as far as the names of their files tell. */
export function listDataLocales(families: readonly Family[], settings: Settings): string[] {
  return [...new Set(families.flatMap((family) => dataLocalesOf(family.members, settingsForBundle(family, settings))))];
}

function dataLocalesOf(members: readonly Member[], settings: Settings): string[] {
  const found = members.filter(({ isMisspelt }) => !isMisspelt);
  const offered = settings.locales ?? found.map(({ suffix }) => localeOfFile(suffix, settings));
  return [...offered, ...selectRegions(settings.regions, offered)];
}

/** Where the option `regions` is a list, its items that are in the language of one of `offered`. */
export function selectRegions(regions: Settings['regions'], offered: readonly string[]): string[] {
  if (typeof regions === 'boolean') return [];
  const languages = languagesOf(offered);
  return regions.filter((tag) => languages.includes(fieldsOf(tag).language));
}

export function planFile(layer: Layer, layers: readonly Layer[], settings: Settings): LocalePlan {
  const { suffix } = layer;
  const locale = localeOfFile(suffix, settings);
  const chain = [layer, ...chainOf(suffix, layers).filter((other) => other !== layer)];
  return { name: suffix || 'root', locale, file: suffix, chain, dataLocale: locale, isPseudo: false };
}

function localeOfFile(suffix: string, { baseLocale }: Settings): string {
  return suffix ? tagOf(suffix) : baseLocale.toLanguageTag();
}

/** The base file comes last, so that `Messages_en` wins over it for English. */
function planFiles(layers: readonly Layer[], settings: Settings): LocalePlan[] {
  const plans = layers.map((layer) => planFile(layer, layers, settings));
  return plans.sort((a, b) => Number(a.file === '') - Number(b.file === ''));
}

/** Those in the base file's language come first, as the first with its text is the default. */
function planOffered(locales: readonly string[], layers: readonly Layer[], { baseLocale }: Settings): LocalePlan[] {
  const plans = locales.map((locale): LocalePlan => {
    const chain = chainOf(locale, layers);
    const name = locale.replaceAll('-', '_');
    return { name, locale, file: chain[0]?.suffix ?? '', chain, dataLocale: locale, isPseudo: false };
  });
  const isBase = ({ locale }: LocalePlan): boolean => fieldsOf(locale).language === baseLocale.getLanguage();
  return [...plans.filter(isBase), ...plans.filter((plan) => !isBase(plan))];
}

/** It borrows its text and its data from the base locale, or from the offer that stands for that. */
function planPseudo(layers: readonly Layer[], { baseLocale }: Settings, offers: readonly LocalePlan[]): LocalePlan {
  const base = baseLocale.toLanguageTag();
  const lender =
    offers.find(({ locale }) => locale === base) ??
    offers.find(({ locale }) => fieldsOf(locale).language === baseLocale.getLanguage());
  const own = layers.find(({ suffix }) => suffix === PSEUDO_SUFFIX);
  return {
    name: PSEUDO_SUFFIX,
    locale: PSEUDO_LOCALE,
    file: PSEUDO_SUFFIX,
    chain: chainOf(own ? PSEUDO_SUFFIX : (lender?.locale ?? base), layers),
    dataLocale: lender?.locale ?? base,
    isPseudo: own === undefined,
  };
}

/** The paths of the files whose text no locale on offer has, as `locales` does not name theirs. */
export function listUnoffered(members: readonly Member[], { locales }: Settings): string[] {
  if (locales === undefined) return [];
  const reached = new Set(locales.flatMap((locale) => chainOf(locale, members)).map(({ suffix }) => suffix));
  const isLeftOut = ({ suffix, isMisspelt }: Member): boolean =>
    !reached.has(suffix) && suffix !== PSEUDO_SUFFIX && !isMisspelt;
  return members.filter(isLeftOut).map(({ path }) => path);
}

export function describeUnoffered(paths: readonly string[]): string {
  return `Left out ${counted(paths.length, 'file')} that no locale of the option locales reads: ${listOf(paths)}`;
}
