// The index of a bundle that was compiled with `regions`. The compiler has worked out Java's chain and CLDR's nearest
// locales, so that a page needs no parser of tags. Tags are in lower case here.
import { checkOptions } from '@x/base';
import { type LocaleLike, resolveTag } from '@x/locale';
import type { Engines } from '../messages/catalog.js';
import { checkVersion, type LooseMessages, VERSIONS } from '../messages/messages.js';
import type { LoadOptions, LocaleRequest } from './load.js';
import { inRegion, type PatchedCatalog, type Regions } from './regional-catalog.js';
import { formsOf, type TagForms } from './tag-forms.js';
import type { withoutBaseFile } from './without-base-file.js';

/** By a form of a tag, the index of an offer or `null` for none. The tag of an offer is listed only if it gets another. */
export type Choices = Readonly<Record<string, number | null>>;

export interface RegionalOffer {
  readonly tag: string;
  /** The other tags that the module serves as well without the regions of their language. */
  readonly usual?: readonly string[];
  readonly text: () => Promise<RegionalText>;
}

/** What a locale's module exports for its index. Where it is data alone, a bundler gives it a chunk that imports nothing. */
export interface RegionalText extends PatchedCatalog {
  /** Only where it needs code that the index lacks. */
  readonly engines?: () => Engines;
}

export interface RegionalIndex {
  readonly version: number;
  readonly baseName: string;
  readonly offers: readonly RegionalOffer[];
  /** For one locale: the text that Java would find. */
  readonly chain: Choices;
  /** For a list of preferences. `language-*` is for when any script will do. */
  readonly nearest: Choices;
  /** By language. One is absent if its offers hold all its formats. */
  readonly regions: Readonly<Record<string, () => Promise<{ default: Regions }>>>;
  /** The index of the offer that serves when no other does. */
  readonly default?: number;
  /** Where there is no `default`. */
  readonly otherwise?: typeof withoutBaseFile;
}

interface Match {
  readonly offer: RegionalOffer | undefined;
  readonly wish?: TagForms;
}

/**
 * For generated modules. Imports a text and, side by side with it, the regions of a language if it takes them.
 * `engines` are those of the base text.
 */
export async function loadRegional(
  index: RegionalIndex,
  locale: LocaleRequest = resolveTag(),
  options: LoadOptions = {},
  engines: Engines = {},
): Promise<LooseMessages> {
  checkVersion('index', index, VERSIONS);
  checkOptions(options);
  const isList = Array.isArray(locale);
  const asked = (isList ? locale : [locale]) as readonly LocaleLike[];
  const wishes = (options.fallbackLocale === undefined ? asked : [...asked, options.fallbackLocale]).map(formsOf);
  const match = isList ? matchPreferences(index, wishes) : matchFirst(index, index.chain, wishes);
  const offer = match?.offer ?? index.offers[index.default ?? -1];
  if (!offer) return index.otherwise!(index, asked[0] ?? resolveTag(), options);

  // As in Java, a locale keeps its formats though its text is from elsewhere. A list does so only for the base text.
  const keepsFormats = !isList || offer === index.offers[index.default ?? -1];
  const nearest = wishes.find((each) => each === match?.wish || (keepsFormats && regionsOf(index, each)));
  // An offer with a keyword, such as fa-u-ca-gregory, has chosen the formats for all regions of its language.
  const wish = offer.tag.includes('-u-') && formsOf(offer.tag)[4] === nearest?.[4] ? undefined : nearest;
  const isHeld = !wish || offer.tag === wish[0] || offer.usual?.includes(wish[1]);
  const [text, regions] = await Promise.all([offer.text(), isHeld ? undefined : regionsOf(index, wish)?.()]);
  return inRegion(text, { ...options, locale: wish?.[0], regions: regions?.default }, text.engines?.() ?? engines);
}

/** The offer of the first form that the table or an offer has. */
export function lookUpOffer(tags: readonly string[], choices: Choices, forms: readonly string[]): number | null {
  const form = forms.find((each) => Object.hasOwn(choices, each) || tags.includes(each));
  if (form === undefined) return null;
  return Object.hasOwn(choices, form) ? choices[form]! : tags.indexOf(form);
}

/** The first language that is on offer, and in another script only if none is in its own. */
function matchPreferences(index: RegionalIndex, wishes: readonly TagForms[]): Match | undefined {
  const inAnyScript = (wish: TagForms): string[] => [`${wish[4]}-*`, wish[4]];
  return matchFirst(index, index.nearest, wishes) ?? matchFirst(index, index.nearest, wishes, inAnyScript);
}

function matchFirst(
  { offers }: RegionalIndex,
  choices: Choices,
  wishes: readonly TagForms[],
  formsToTry = (wish: TagForms): readonly string[] => wish,
): Match | undefined {
  const tags = offers.map(({ tag }) => tag);
  const matches = wishes.map((wish) => ({ wish, offer: offers[lookUpOffer(tags, choices, formsToTry(wish)) ?? -1] }));
  return matches.find(({ offer }) => offer);
}

function regionsOf({ regions }: RegionalIndex, wish: TagForms): RegionalIndex['regions'][string] | undefined {
  return Object.hasOwn(regions, wish[4]) ? regions[wish[4]] : undefined;
}
