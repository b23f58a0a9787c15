import type { LocaleLike } from '@x/locale';
import { fieldsOf, languageTagOf, listSuffixes } from '@x/locale/internal';

type LocaleFields = ReturnType<typeof fieldsOf>;

/** A locale that a bundle has a module for. */
export interface Offer {
  /** A language tag. */
  readonly locale: string;
  /** The suffix of the first file in the locale's chain, such as `pt_BR`. That of the base file is `''`. */
  readonly file: string;
}

/**
 * For a tag of the form `language[-Script][-REGION]`, the index of the offer that suits it best, or `null` if every
 * offer in its language has another script. `language-*` is for when any script will do. A tag that is not listed
 * fares as its shorter forms do.
 */
export type NearestOffers = Readonly<Record<string, number | null>>;

/** What the choice of a locale depends on. The compiler has done all that needs CLDR's tables. */
export interface Offering<Each extends Offer = Offer> {
  /** The suffixes of all the bundle's files, offered or not. */
  readonly files: readonly string[];
  /** Of those with one `file`, the first stands for the rest. */
  readonly offers: readonly Each[];
  readonly nearest: NearestOffers;
  /** True if numbers and dates can follow only an offer's own locale, and not the one that was asked for. */
  readonly isFixed: boolean;
  /** The index of the offer that serves when no other does. */
  readonly default?: number | undefined;
}

export interface Choice<Each extends Offer> {
  readonly offer: Each;
  /** The language tag to format in. */
  readonly locale: string;
}

/** One locale gets the text that Java would find for it. */
export function chooseForLocale<Each extends Offer>(
  offering: Offering<Each>,
  locale: LocaleLike,
  fallback: LocaleLike | undefined,
): Choice<Each> | undefined {
  const follow = offering.isFixed ? followToOffer : followToFile;
  const offer =
    follow(offering, locale) ??
    (fallback === undefined ? undefined : follow(offering, fallback)) ??
    defaultOf(offering);
  return offer && { offer, locale: offering.isFixed ? offer.locale : languageTagOf(locale) };
}

/** A list gets the first of its languages that is on offer, and in another script only if none is in its own. */
export function chooseForPreferences<Each extends Offer>(
  offering: Offering<Each>,
  preferences: readonly LocaleLike[],
  fallback: LocaleLike | undefined,
): Choice<Each> | undefined {
  const wishes = fallback === undefined ? preferences : [...preferences, fallback];
  for (const find of [nearestOffer, offerInAnyScript]) {
    for (const wish of wishes) {
      const offer = find(offering, wish);
      if (!offer) continue;
      // Swiss users keep their numbers and dates where the text is from Messages_de.
      const keepsWish = !offering.isFixed && offer.file === fileOf(offering, wish);
      return { offer, locale: keepsWish ? languageTagOf(wish) : offer.locale };
    }
  }
  const offer = defaultOf(offering);
  return offer && { offer, locale: offer.locale };
}

/** The entry of the tag, or else that of its longest form which has one. */
export function lookUpNearest(nearest: NearestOffers, fields: LocaleFields): number | null | undefined {
  const { language, script, country } = fields;
  const forms = [`${language}-${script}-${country}`, `${language}-${script}`, `${language}-${country}`, language];
  const listed = forms.find((form) => Object.hasOwn(nearest, form));
  return listed === undefined ? undefined : nearest[listed];
}

function followToFile<Each extends Offer>(offering: Offering<Each>, locale: LocaleLike): Each | undefined {
  const file = fileOf(offering, locale);
  return file === '' ? undefined : offering.offers.find((offer) => offer.file === file);
}

/** The nearest of the offers that have the text which Java would find, and without one the nearest of all. */
function followToOffer<Each extends Offer>(offering: Offering<Each>, locale: LocaleLike): Each | undefined {
  const file = fileOf(offering, locale);
  const nearest = nearestOffer(offering, locale) ?? offerInAnyScript(offering, locale);
  const first = offering.offers.find((offer) => offer.file === file);
  if (!first || nearest?.file === file) return nearest;
  // As in Java, the fallback locale comes before the base file.
  return file === '' ? undefined : first;
}

function fileOf({ files }: Offering, locale: LocaleLike): string {
  const suffixes = listSuffixes(locale).flat();
  return suffixes.find((suffix) => files.includes(suffix)) ?? '';
}

function nearestOffer<Each extends Offer>({ offers, nearest }: Offering<Each>, locale: LocaleLike): Each | undefined {
  const tag = languageTagOf(locale);
  return offers.find((offer) => offer.locale === tag) ?? offers[lookUpNearest(nearest, fieldsOf(locale)) ?? -1];
}

function offerInAnyScript<Each extends Offer>(offering: Offering<Each>, locale: LocaleLike): Each | undefined {
  const { language } = fieldsOf(locale);
  return offering.offers[offering.nearest[`${language}-*`] ?? offering.nearest[language] ?? -1];
}

function defaultOf<Each extends Offer>(offering: Offering<Each>): Each | undefined {
  return offering.offers[offering.default ?? -1];
}
