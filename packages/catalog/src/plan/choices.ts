// The tables by which `loadRegional` chooses a text. They are read off the choosers that other indexes run in the page.
import { memoize } from '@x/base';
import {
  type Choices,
  chooseForLocale,
  formsOf,
  lookUpOffer,
  type Offer,
  type Offering,
} from '@x/catalog-runtime/internal';
import { languagesOf, wishesIn } from './nearest.js';

export interface ChoiceTables {
  readonly tags: readonly string[];
  readonly chain: Choices;
  readonly nearest: Choices;
}

export function tabulateChoices(offering: Offering): ChoiceTables {
  const tags = offering.offers.map(({ locale }) => formsOf(locale)[0]);
  const languages = languagesOf(offering.offers.map(({ locale }) => locale));
  const nearest = Object.entries(offering.nearest).map(([form, offer]) => [form.toLowerCase(), offer] as const);
  return {
    tags,
    chain: Object.fromEntries(languages.flatMap((language) => chainIn(language, offering))),
    nearest: Object.fromEntries(nearest.filter(([form]) => !tags.includes(form))),
  };
}

/** A language fares alike in most bundles of a project, whatever other languages they have. */
function chainIn(language: string, offering: Offering): [form: string, offer: number | null][] {
  const kin = languagesOf([language]);
  const isKin = (tag: string): boolean => kin.includes(formsOf(tag)[4]);
  const offers = offering.offers.filter(({ locale }) => isKin(locale));
  const base = offering.offers.find(({ file }) => file === '');
  const deciding = [
    language,
    offering.files.filter(isKin),
    offers.map(({ locale, file }) => [locale, file]),
    base?.locale,
  ];
  const chain = tabulateChain(JSON.stringify(deciding), language, offers, offering);
  return Object.entries(chain).map(([form, at]) => [form, at === null ? null : offering.offers.indexOf(offers[at]!)]);
}

/** Lists just the tags that their shorter forms do not imply. The indexes are of `offers`, which a language can get. */
const tabulateChain = /* @__PURE__ */ memoize(
  (_key, language: string, offers: readonly Offer[], offering: Offering): Choices => {
    const chain: Record<string, number | null> = {};
    const tags = offers.map(({ locale }) => formsOf(locale)[0]);
    const withoutDefault = { ...offering, default: undefined };
    const base = offering.offers.find(({ file }) => file === '');
    // No fallback locale comes before the base file in its own language.
    const otherwise = base && formsOf(base.locale)[4] === language ? base : undefined;
    for (const wish of listWishes(language, offering)) {
      const offer = chooseForLocale(withoutDefault, wish, undefined)?.offer ?? otherwise;
      const index = offer ? offers.indexOf(offer) : null;
      if (lookUpOffer(tags, chain, formsOf(wish)) !== index) chain[formsOf(wish)[0]] = index;
    }
    return chain;
  },
  1_024,
);

/** The locales of a language that may fare differently, from the shortest tag to the longest. */
function listWishes(language: string, { files, offers }: Offering): string[] {
  const named = [...files, ...offers.map(({ locale }) => locale)].filter((tag) => formsOf(tag)[4] === language);
  const known = [...wishesIn(language), ...named];
  const scripts = new Set(known.map((tag) => formsOf(tag)[2]));
  const regions = new Set(known.map((tag) => formsOf(tag)[3].slice(language.length)));
  // zh-Hans-TW is no locale of CLDR, and finds another file than zh-TW.
  const mixed = [...scripts].flatMap((start) => [...regions].map((end) => start + end));
  const lengthOf = (wish: string): number => formsOf(wish)[0].split('-').length;
  return [...new Set([...known, ...mixed])].sort((a, b) => lengthOf(a) - lengthOf(b));
}
