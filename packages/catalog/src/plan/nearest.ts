import { memoize } from '@x/base';
import { lookUpNearest, type NearestOffers } from '@x/catalog-runtime/internal';
import { availableLocales, resolveTag } from '@x/locale';
import { ancestorsOf, fieldsOf } from '@x/locale/internal';

/** Codes that browsers and bundles use for one another. Nynorsk readers read Bokmål too. */
const ALSO_READS: Readonly<Record<string, readonly string[]>> = {
  no: ['nb', 'nn'],
  nb: ['no', 'nn'],
  nn: ['no', 'nb'],
  fil: ['tl'],
  tl: ['fil'],
};

/**
 * Works out which offer suits each of CLDR's locales best, and lists just those that a shorter tag does not imply.
 * `tags` has the offers' tags in their order, with `''` for one that only its own tag gets.
 */
export function listNearestOffers(tags: readonly string[]): NearestOffers {
  const offered = tags.map((tag) => tag && languageOf(tag));
  const entries = languagesOf(tags.filter(Boolean)).flatMap((language) => {
    const spoken = [language, ...kinOf(language)].find((each) => offered.includes(each));
    const candidates = tags.filter((_, index) => offered[index] === spoken);
    const nearest = nearestIn(`${language} ${candidates.join()}`, language, candidates);
    return Object.entries(nearest).map(
      ([form, at]) => [form, at === null ? null : tags.indexOf(candidates[at]!)] as const,
    );
  });
  return Object.fromEntries(entries);
}

/** The indexes are of `candidates`. Most bundles of a project offer the same ones in a language. */
const nearestIn = /* @__PURE__ */ memoize((_key, language: string, candidates: readonly string[]): NearestOffers => {
  const nearest: Record<string, number | null> = {};
  for (const wish of wishesIn(language)) {
    const fields = fieldsOf(wish);
    const inScript = candidates.filter((tag) => likely(tag).script === likely(wish).script);
    const best = inScript.length > 0 ? candidates.indexOf(bestFor(wish, inScript)) : null;
    // A script wins over a region, so zh-Hans is needed for zh-Hans-TW although zh says the same.
    const isScript = fields.script !== '' && fields.country === '';
    if (isScript || lookUpNearest(nearest, fields) !== best) nearest[wish] = best;
  }
  if (nearest[language] === null) nearest[`${language}-*`] = candidates.indexOf(bestFor(language, candidates));
  return nearest;
}, 1_024);

const languageOf = /* @__PURE__ */ memoize((tag: string): string => fieldsOf(tag).language, 1_024);

/** The languages of some tags, and those that browsers and bundles use for them. */
export function languagesOf(tags: readonly string[]): string[] {
  const languages = tags.map((tag) => languageOf(tag)).filter((language) => language !== '');
  return [...new Set(languages.flatMap((language) => [language, ...kinOf(language)]))];
}

function kinOf(language: string): readonly string[] {
  return Object.hasOwn(ALSO_READS, language) ? ALSO_READS[language]! : [];
}

/** The language, and then its locales from the shortest tag to the longest. */
export const wishesIn: (language: string) => readonly string[] = /* @__PURE__ */ memoize((language) => {
  const tags = knownTags('').filter((tag) => tag.startsWith(`${language}-`));
  return [language, ...tags.sort((a, b) => a.split('-').length - b.split('-').length)];
});

const knownTags = /* @__PURE__ */ memoize(() => availableLocales().map((locale) => locale.toLanguageTag()));

/**
 * The wish's own locale or its nearest ancestor in CLDR, or else the locale that branches off last: `en-AU` gets
 * `en-GB` by way of `en-001`. On one branch, the language's usual region comes first, and then none.
 */
function bestFor(wish: string, candidates: readonly string[]): string {
  const home = likely(fieldsOf(wish).language).region;
  for (const ancestor of ancestorsOf(resolveTag(wish))) {
    const related = candidates.filter((tag) => ancestorsOf(resolveTag(tag)).includes(ancestor));
    const best =
      related.find((tag) => tag.toLowerCase() === ancestor) ??
      related.find((tag) => fieldsOf(tag).country === home) ??
      related.find((tag) => fieldsOf(tag).country === '') ??
      related[0];
    if (best !== undefined) return best;
  }
  return candidates[0]!;
}

/** The script and the region that a tag has or implies. */
export const likely: (tag: string) => Pick<Intl.Locale, 'script' | 'region'> = /* @__PURE__ */ memoize((tag) => {
  const { language, script, country } = fieldsOf(tag);
  const full = new Intl.Locale([language || 'und', script, country].filter(Boolean).join('-')).maximize();
  return { script: full.script, region: full.region };
}, 2_048);
