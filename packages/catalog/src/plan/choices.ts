// The tables by which `loadRegional` chooses a text. They are read off the choosers that other indexes run in the page.
import { memoize } from '@x/base';
import { type Choices, chooseForLocale, formsOf, lookUpOffer, type Offering } from '@x/catalog-runtime/internal';
import { languagesOf, wishesIn } from './nearest.js';

export interface ChoiceTables {
  readonly tags: readonly string[];
  readonly chain: Choices;
  readonly nearest: Choices;
}

export function tabulateChoices(offering: Offering): ChoiceTables {
  const offers = offering.offers.map(({ locale, file }) => [locale, file]);
  return tablesOf(JSON.stringify([offering.files, offers, offering.default]), offering);
}

// Most bundles of a project have the same files.
const tablesOf = /* @__PURE__ */ memoize((_key, offering: Offering): ChoiceTables => {
  const tags = offering.offers.map(({ locale }) => formsOf(locale)[0]);
  const nearest = Object.entries(offering.nearest).map(([form, offer]) => [form.toLowerCase(), offer] as const);
  return {
    tags,
    chain: tabulateChain(offering, tags),
    nearest: Object.fromEntries(nearest.filter(([form]) => !tags.includes(form))),
  };
}, 1_024);

/** Lists just the tags that their shorter forms do not imply. */
function tabulateChain(offering: Offering, tags: readonly string[]): Choices {
  const chain: Record<string, number | null> = {};
  const withoutDefault = { ...offering, default: undefined };
  const base = offering.offers[offering.default ?? -1];
  for (const wish of listWishes(offering)) {
    const forms = formsOf(wish);
    // No fallback locale comes before the base file in its own language.
    const isBaseLanguage = base?.file === '' && formsOf(base.locale)[4] === forms[4];
    const offer = chooseForLocale(withoutDefault, wish, undefined)?.offer ?? (isBaseLanguage ? base : undefined);
    const index = offer ? offering.offers.indexOf(offer) : null;
    if (lookUpOffer(tags, chain, forms) !== index) chain[forms[0]] = index;
  }
  return chain;
}

/** The locales that may fare differently, from the shortest tag to the longest. */
function listWishes(offering: Offering): string[] {
  const offered = offering.offers.map(({ locale }) => locale);
  const named = [...offering.files.filter((suffix) => suffix !== ''), ...offered];
  const wishes = languagesOf(offered).flatMap((language) => {
    const known = [...wishesIn(language), ...named.filter((tag) => formsOf(tag)[4] === language)];
    const scripts = new Set(known.map((tag) => formsOf(tag)[2]));
    const regions = new Set(known.map((tag) => formsOf(tag)[3].slice(language.length)));
    // zh-Hans-TW is no locale of CLDR, and finds another file than zh-TW.
    const mixed = [...scripts].flatMap((start) => [...regions].map((end) => start + end));
    return [...known, ...mixed];
  });
  const lengthOf = (wish: string): number => formsOf(wish)[0].split('-').length;
  return [...new Set(wishes)].sort((a, b) => lengthOf(a) - lengthOf(b));
}
