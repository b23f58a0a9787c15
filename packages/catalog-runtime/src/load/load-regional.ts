// The index of a bundle that was compiled with `regions`. The compiler has worked out Java's chain and CLDR's nearest
// locales, so that a page needs no parser of tags. Tags are in lower case here.
import { checkOptions } from '@x/base';
import { type LocaleLike, resolveTag } from '@x/locale';
import { MissingResourceError } from '@x/resource-bundle';
import { buildMessages, checkVersion, type LooseMessages, VERSIONS } from '../messages/messages.js';
import type { LoadOptions, LocaleRequest } from './load.js';
import type { RegionalOptions, Regions } from './regional-catalog.js';
import { formsOf, type TagForms } from './tag-forms.js';

/** By a form of a tag, the index of an offer or `null` for none. The tag of an offer is listed only if it gets another. */
export type Choices = Readonly<Record<string, number | null>>;

export interface RegionalOffer {
  readonly tag: string;
  /** The other tags that the module serves as well without the regions of their language. */
  readonly usual?: readonly string[];
  readonly module: () => Promise<{ default(options: RegionalOptions): LooseMessages }>;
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
}

interface Match {
  readonly offer: RegionalOffer | undefined;
  readonly wish?: TagForms;
}

/** For generated modules. Imports a text and, side by side with it, the regions of a language if it takes them. */
export async function loadRegional(
  index: RegionalIndex,
  locale: LocaleRequest = resolveTag(),
  options: LoadOptions = {},
): Promise<LooseMessages> {
  checkVersion('index', index, VERSIONS);
  checkOptions(options);
  const isList = Array.isArray(locale);
  const asked = (isList ? locale : [locale]) as readonly LocaleLike[];
  const wishes = (options.fallbackLocale === undefined ? asked : [...asked, options.fallbackLocale]).map(formsOf);
  const match = isList ? matchPreferences(index, wishes) : matchFirst(index, index.chain, wishes);
  const offer = match?.offer ?? index.offers[index.default ?? -1];
  if (!offer) return withoutFile(index, asked[0] ?? resolveTag(), options);

  // As in Java, a locale keeps its formats though its text is from elsewhere. A list does so only for the base text.
  const keepsFormats = !isList || offer === index.offers[index.default ?? -1];
  const wish = wishes.find((each) => each === match?.wish || (keepsFormats && regionsOf(index, each)));
  const isHeld = !wish || offer.tag === wish[0] || offer.usual?.includes(wish[1]);
  const [text, regions] = await Promise.all([offer.module(), isHeld ? undefined : regionsOf(index, wish)?.()]);
  return text.default({ ...options, locale: wish?.[0], regions: regions?.default });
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

/** Where the English text is the key, as in Jenkins's views, there is no base file and every key is missing. */
function withoutFile({ version, baseName }: RegionalIndex, locale: LocaleLike, options: LoadOptions): LooseMessages {
  const messages = buildMessages({ version, baseName, messages: [] }, { ...options, locale });
  if (!options.onMissing) throw new MissingResourceError({ baseName, locale: messages.locale });
  return messages;
}
